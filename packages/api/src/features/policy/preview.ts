import {
  addDays,
  branchOf,
  dateAt,
  daysLate,
  dueAfter,
  fineFor,
  FORMATS,
  phrase,
  termsFor,
  tierOf,
  type Due,
  type LoanTerms,
  type LocalDate,
  type Money,
  type Policy,
} from '@carrel/domain';
import { z } from 'zod';
import { date, given, id, type Input, type View } from '../../kernel';
import { BLANK_RULE, ruleFields } from './rules';
import { settingsFields } from './settings';
import { tierFields } from './tiers';

export const previewInput = z.object({
  tierId: id.optional(),
  format: z.enum(FORMATS).default('hardcover'),
  branchId: id.optional(),
  lentOn: date.optional(),
  /** Calendar days after the due date on which the copy comes back. */
  returnedAfterDays: z.int().min(0).max(3650).default(0),
  /** Unsaved edits to try. `tier` applies to `tierId`; a `rule` with no id is a new one. */
  settings: settingsFields.optional(),
  tier: tierFields.partial().optional(),
  rule: ruleFields.extend({ id: id.optional() }).optional(),
});

export interface LoanPreview extends Due {
  terms: LoanTerms;
  lentOn: LocalDate;
  returnedOn: LocalDate;
  daysLate: number;
  fine: Money;
}

function withEdits(policy: Policy, input: Input<typeof previewInput>): Policy {
  const tier = { ...tierOf(policy, input.tierId), ...given(input.tier ?? {}) };
  const saved = policy.rules.find((rule) => rule.id === input.rule?.id);
  const base = saved ?? { ...BLANK_RULE, id: 'new', name: phrase('New rule') };
  const edited = input.rule ? [{ ...base, ...given(input.rule) }] : [];
  return {
    ...policy,
    settings: { ...policy.settings, ...given(input.settings ?? {}) },
    tiers: policy.tiers.map((each) => (each.id === tier.id ? tier : each)),
    rules: [...policy.rules.filter((rule) => rule !== saved), ...edited],
  };
}

export function previewLoan(view: View, input: Input<typeof previewInput>): LoanPreview {
  const policy = withEdits(view.policy, input);
  const branch = branchOf(policy, input.branchId);
  const tierId = tierOf(policy, input.tierId).id;
  const terms = termsFor(policy, { tierId, format: input.format, branchId: branch.id });
  const lentOn = input.lentOn ?? dateAt(policy, branch.id, view.now);
  const due = dueAfter(branch, lentOn, terms.loanDays);
  const returnedOn = addDays(due.dueOn, input.returnedAfterDays);
  const late = daysLate(terms, branch, due.dueOn, returnedOn);
  return { terms, lentOn, ...due, returnedOn, daysLate: late, fine: fineFor(terms, late) };
}
