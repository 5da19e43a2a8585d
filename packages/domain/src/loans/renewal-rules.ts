import type { Draft } from '../decision/draft';
import {
  brokenRules,
  overridableRefusal,
  refusal,
  type Refusal,
  type Rule,
} from '../decision/refusal';
import { isNeededForHold } from '../holds/queue';
import {
  debtIsWithinLimit,
  memberFacts,
  memberIsActive,
  membershipIsCurrent,
  type MemberFacts,
} from '../members/member-rules';
import { isNeverOpen } from '../policy/branch';
import { branchOf, dateAt, type Policy } from '../policy/policy';
import { say } from '../text/sentences';
import { addDays, later, type Instant } from '../time/dates';
import { dueAfterRenewal, neverOpenRefusal } from './due-dates';
import { borrowerOf, type Loan } from './loan';

interface RenewalFacts extends MemberFacts {
  loan: Loan;
  neededForHold: boolean;
}

function hasRenewalsLeft(loan: Loan): boolean {
  return loan.renewals.length < loan.terms.maxRenewals;
}

function renewalsAreLeft({ loan }: RenewalFacts): Refusal | undefined {
  if (hasRenewalsLeft(loan)) return;
  return overridableRefusal(
    'RENEWAL_LIMIT_REACHED',
    'This loan has no renewals left. Please return it by its due date.',
    { limit: loan.terms.maxRenewals },
  );
}

function nobodyIsWaiting({ neededForHold }: RenewalFacts): Refusal | undefined {
  if (!neededForHold) return;
  return refusal('NEEDED_FOR_HOLD', 'Someone is waiting for this. Please return it when due.');
}

function branchHasAnOpenDay({ policy, loan }: RenewalFacts): Refusal | undefined {
  const branch = branchOf(policy, loan.branchId);
  return isNeverOpen(branch) ? neverOpenRefusal(branch) : undefined;
}

function renewalGainsTime({ policy, loan, at }: RenewalFacts): Refusal | undefined {
  if (isNeverOpen(branchOf(policy, loan.branchId))) return;
  if (dueAfterRenewal(policy, loan, at).dueOn > loan.dueOn) return;
  const renewableOn = addDays(loan.dueOn, 1);
  return refusal(
    'RENEWAL_GAINS_NOTHING',
    say('Renewing now would give no more time. You can renew it from {renewableOn}.', {
      renewableOn,
    }),
    { renewableOn },
  );
}

export function wasRenewedToday(policy: Policy, loan: Loan, at: Instant): boolean {
  const last = loan.renewals.at(-1);
  // An imported loan's renewals are only a count: they are dated at its start and moved nothing.
  if (!last || (last.at === loan.lentAt && last.previousDueOn === loan.dueOn)) return false;
  return dateAt(policy, loan.branchId, last.at) === dateAt(policy, loan.branchId, at);
}

/** One rule for both waits, so that the member is given one date, on which neither applies. */
function itIsTimeToRenew({ policy, loan, at }: RenewalFacts): Refusal | undefined {
  if (!hasRenewalsLeft(loan)) return;
  const { renewWithinDays } = policy.settings;
  const today = dateAt(policy, loan.branchId, at);
  const earliest = renewWithinDays === null ? today : addDays(loan.dueOn, -renewWithinDays);

  if (wasRenewedToday(policy, loan, at)) {
    const when = { renewableOn: later(earliest, addDays(today, 1)) };
    const message = say('This was renewed today. You can renew it again from {renewableOn}.', when);
    return refusal('RENEWED_TODAY', message, when);
  }
  if (earliest <= today) return;
  const when = { renewableOn: earliest };
  const message = say('It is too early to renew this. You can from {renewableOn}.', when);
  return refusal('RENEWAL_TOO_EARLY', message, when);
}

const RENEWAL_RULES: Rule<RenewalFacts>[] = [
  renewalsAreLeft,
  nobodyIsWaiting,
  memberIsActive,
  membershipIsCurrent,
  debtIsWithinLimit,
  branchHasAnOpenDay,
];

/** These keep a member from wasting a renewal. */
const SELF_SERVICE_RULES: Rule<RenewalFacts>[] = [
  ...RENEWAL_RULES,
  renewalGainsTime,
  itIsTimeToRenew,
];

export interface RenewalOccasion {
  /** When it is asked for, if not now. */
  at?: Instant;
  /** The member asks, not staff or the schedule. */
  selfService?: boolean;
}

export function renewalRefusals(
  draft: Draft,
  loan: Loan,
  { at = draft.now, selfService }: RenewalOccasion = {},
): Refusal[] {
  return brokenRules(selfService ? SELF_SERVICE_RULES : RENEWAL_RULES, {
    ...memberFacts(draft, borrowerOf(loan), loan.branchId, at),
    loan,
    neededForHold: isNeededForHold(draft, loan.copyId),
  });
}
