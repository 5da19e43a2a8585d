import { newId } from '@carrel/db';
import { loanRules } from '@carrel/db/schema/policy';
import { branchOf, FORMATS, refuse, say, tierOf, type LoanRule, type Policy } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { command, given, id, money, text, type Input, type Tx } from '../../kernel';
import { policyChanged } from '../../records';
import { fineSteps, graceDays, itemLimit, loanDays } from './tiers';

export const ruleFields = z
  .object({
    name: text(60),
    tierId: id.nullable(),
    format: z.enum(FORMATS).nullable(),
    branchId: id.nullable(),
    maxLoans: itemLimit.nullable(),
    loanDays: loanDays.nullable(),
    maxRenewals: z.int().min(0).max(100).nullable(),
    finePerDay: money.nullable(),
    fineSteps,
    graceDays: graceDays.nullable(),
    fineCap: money.nullable(),
  })
  .partial();

export const BLANK_RULE: Omit<LoanRule, 'id' | 'name'> = {
  tierId: null,
  format: null,
  branchId: null,
  maxLoans: null,
  loanDays: null,
  maxRenewals: null,
  finePerDay: null,
  fineSteps: [],
  graceDays: null,
  fineCap: null,
};

export const createRuleInput = command({ ...ruleFields.shape, name: text(60) });
export const updateRuleInput = command({ ruleId: id, ...ruleFields.shape });

function ruleOf(policy: Policy, ruleId: string): LoanRule {
  const rule = policy.rules.find((each) => each.id === ruleId);
  return rule ?? refuse('RULE_NOT_FOUND', 'There is no such rule. It may have been removed.');
}

function requireSound(policy: Policy, rule: LoanRule): void {
  tierOf(policy, rule.tierId);
  branchOf(policy, rule.branchId);
  if (rule.fineSteps.length > 0 && rule.finePerDay === null) {
    refuse('INVALID_INPUT', 'A stepped fine needs its first rate too. Fill in the fine a day.');
  }
  const twin = policy.rules
    .filter((other) => other.id !== rule.id && other.tierId === rule.tierId)
    .find((other) => other.format === rule.format && other.branchId === rule.branchId);
  if (twin)
    refuse(
      'RULE_EXISTS',
      say('“{name}” covers the same loans. Edit that rule instead.', { name: twin.name }),
    );
}

export async function createRule(tx: Tx, fields: Input<typeof createRuleInput>): Promise<LoanRule> {
  const rule = { ...BLANK_RULE, ...given(fields), name: fields.name, id: newId() };
  requireSound(tx.policy, rule);
  await tx.db.insert(loanRules).values(rule);
  await policyChanged(tx, { type: 'rule.added', data: { id: rule.id, ...fields } });
  return rule;
}

export async function updateRule(
  tx: Tx,
  { ruleId, ...edit }: Input<typeof updateRuleInput>,
): Promise<LoanRule> {
  const rule = { ...ruleOf(tx.policy, ruleId), ...given(edit) };
  requireSound(tx.policy, rule);
  await tx.db.update(loanRules).set(rule).where(eq(loanRules.id, ruleId));
  await policyChanged(tx, { type: 'rule.updated', data: { id: ruleId, name: rule.name, ...edit } });
  return rule;
}

export async function removeRule(tx: Tx, { ruleId }: { ruleId: string }): Promise<void> {
  const { name } = ruleOf(tx.policy, ruleId);
  await tx.db.delete(loanRules).where(eq(loanRules.id, ruleId));
  await policyChanged(tx, { type: 'rule.removed', data: { id: ruleId, name } });
}
