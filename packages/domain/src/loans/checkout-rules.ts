import type { Copy, CopyStatus } from '../catalog/copy';
import { overridableRefusal, refusal, type Refusal, type Rule } from '../decision/refusal';
import type { Hold } from '../holds/hold';
import {
  CARD_REPLACED,
  debtIsWithinLimit,
  memberIsActive,
  membershipIsCurrent,
  type MemberFacts,
} from '../members/member-rules';
import { firstOpenDay } from '../policy/branch';
import { branchOf, dateAt, tierOf } from '../policy/policy';
import { ruleCovers, rulesFor } from '../policy/terms';
import { phrase, say } from '../text/sentences';
import type { Instant } from '../time/dates';
import { neverOpenRefusal } from './due-dates';

export interface CheckoutFacts extends MemberFacts {
  branchId: string;
  copy: Copy;
  cardReplaced: boolean;
  /** The hold that has a claim on this copy. */
  claim: Hold | undefined;
  /** The desk is returning it from its last borrower in the same step. */
  returnFirst: boolean;
  /** It happened earlier, on a device that was offline. */
  backdated: boolean;
}

function cardIsCurrent({ cardReplaced }: CheckoutFacts): Refusal | undefined {
  return cardReplaced ? CARD_REPLACED : undefined;
}

export function loanLimitHasRoom(facts: MemberFacts): Refusal | undefined {
  const limit = tierOf(facts.policy, facts.member.tierId).maxLoans;
  if (facts.openLoans.length < limit) return;
  return overridableRefusal(
    'LOAN_LIMIT_REACHED',
    say('This account may have {limit} on loan at a time. Please return something first.', {
      limit,
    }),
    { limit },
  );
}

function ruleLimitHasRoom(facts: CheckoutFacts): Refusal | undefined {
  const { policy, member, copy, branchId, openLoans } = facts;
  const { tierId } = member;
  const rules = rulesFor(policy, { tierId, format: copy.format, branchId });
  const rule = rules.findLast(({ maxLoans }) => maxLoans !== null);
  if (!rule || rule.maxLoans === null) return;
  const covered = openLoans.filter((loan) => ruleCovers(rule, { ...loan, tierId }));
  if (covered.length < rule.maxLoans) return;
  return overridableRefusal(
    'RULE_LIMIT_REACHED',
    say('This account may have {limit} of this kind at a time. Please return one first.', {
      limit: rule.maxLoans,
    }),
    { limit: rule.maxLoans, rule: rule.name },
  );
}

function copyIsNotReference({ copy }: CheckoutFacts): Refusal | undefined {
  if (!copy.referenceOnly) return;
  return refusal('COPY_REFERENCE_ONLY', 'This copy is for use in the library only.');
}

function copyIsNotRare({ copy }: CheckoutFacts): Refusal | undefined {
  if (!copy.rare) return;
  return overridableRefusal('COPY_RARE', 'This copy is rare. Please ask at the desk.');
}

function copyIsNotHeldForAnother({ claim, member }: CheckoutFacts): Refusal | undefined {
  if (!claim || claim.memberId === member.id) return;
  return refusal(
    'COPY_HELD_FOR_ANOTHER',
    'This copy is reserved for someone else. Please hand it in at the desk.',
  );
}

const OUT_OF_CIRCULATION: Partial<Record<CopyStatus, string>> = {
  in_transit: phrase('This copy is on its way to another branch. Please take it to the desk.'),
  under_repair: phrase('This copy is under repair. Please take it to the desk.'),
  lost: phrase('This copy is recorded as lost. Please take it to the desk.'),
  withdrawn: phrase('This copy is withdrawn. Please take it to the desk.'),
};

export const COPY_ON_LOAN: Refusal = refusal(
  'COPY_ON_LOAN',
  'This copy is still on loan to someone else. Please take it to the desk.',
);

function copyIsAvailable({ copy, claim, returnFirst }: CheckoutFacts): Refusal | undefined {
  if (copy.status === 'on_loan' && !returnFirst) return COPY_ON_LOAN;
  const message = OUT_OF_CIRCULATION[copy.status];
  if (!message || claim) return;
  return refusal('COPY_NOT_AVAILABLE', message, { status: copy.status });
}

export function handledSince(lastSeenAt: Instant): Refusal {
  return refusal('COPY_HANDLED_SINCE', 'This copy has been scanned elsewhere since then.', {
    lastSeenAt,
  });
}

function copyWasNotHandledSince({ copy, at, backdated }: CheckoutFacts): Refusal | undefined {
  if (!backdated || copy.lastSeenAt === null || copy.lastSeenAt <= at) return;
  return handledSince(copy.lastSeenAt);
}

function branchHasAnOpenDay({ policy, branchId, at }: CheckoutFacts): Refusal | undefined {
  const branch = branchOf(policy, branchId);
  return firstOpenDay(branch, dateAt(policy, branchId, at)) ? undefined : neverOpenRefusal(branch);
}

export const CHECKOUT_RULES: Rule<CheckoutFacts>[] = [
  memberIsActive,
  membershipIsCurrent,
  cardIsCurrent,
  debtIsWithinLimit,
  loanLimitHasRoom,
  ruleLimitHasRoom,
  copyIsNotReference,
  copyIsNotRare,
  copyIsAvailable,
  copyIsNotHeldForAnother,
  copyWasNotHandledSince,
  branchHasAnOpenDay,
];
