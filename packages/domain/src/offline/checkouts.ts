import type { Draft } from '../decision/draft';
import { enforce, refusal, Refused } from '../decision/refusal';
import { requeueAtFront } from '../holds/routing';
import { checkOut, type CheckoutOutcome } from '../loans/checkout';
import { COPY_ON_LOAN, handledSince } from '../loans/checkout-rules';
import { closeLoan } from '../loans/close-loan';
import { dueBy } from '../loans/due-dates';
import { settleFoundCopy } from '../loans/lost';
import { loanFor } from '../loans/open-loan';
import { CARD_REPLACED, memberFacts, memberIsActive } from '../members/member-rules';
import { branchOf } from '../policy/policy';
import { phrase } from '../text/sentences';
import type { Instant } from '../time/dates';
import { endLoanAt } from './end-at';
import { recordPastLoan } from './past-loan';
import { beganOnDayOf, catchUpOnRenewals, recordRenewal } from './renewals';
import type { MemberReport, Trust } from './report';
import { noteScanAgain } from './scan-again';
import type { CopyPast } from './sightings';

const WHILE_OFFLINE = { reason: phrase('Done while the device was offline') };
const MISSING_SINCE = refusal(
  'COPY_MISSING_SINCE',
  'This copy was declared lost or withdrawn after that.',
);

/** Staff say that it left with the member, so whatever else the records had it doing gives way. */
function freeCopy(draft: Draft, { copyId, memberId, branchId, at }: MemberReport): void {
  const ending = { at, branchId, offline: true };
  const open = draft.openLoanOn(copyId);
  if (open) closeLoan(draft, open, ending);
  settleFoundCopy(draft, copyId, ending);
  const hold = draft.holdOn(copyId);
  if (hold && hold.memberId !== memberId) requeueAtFront(draft, hold.id);
  draft.copies.update(copyId, { status: 'available' });
}

/** Nothing has scanned the copy since, so the member has it now. */
function recordOpenLoan(
  draft: Draft,
  past: CopyPast,
  report: MemberReport,
  { override, returnFirst, noBlock, confirmed }: Trust,
): CheckoutOutcome {
  if (confirmed) freeCopy(draft, report);
  // Whoever showed a lost card may not be its member.
  else if (noBlock && report.cardReplaced) enforce([CARD_REPLACED]);
  const isFact = noBlock || confirmed;
  const { loan } = checkOut(draft, {
    ...report,
    override: override ?? (isFact ? WHILE_OFFLINE : undefined),
    returnFirst: returnFirst || noBlock,
    alreadyLeft: isFact ? { dueOn: report.dueOn } : undefined,
  });
  if (!confirmed && past.between('missing', report.at).length > 0) enforce([MISSING_SINCE]);
  return { loan: catchUpOnRenewals(draft, past, loan), alreadyOnLoan: false };
}

/** Limits and blocks are past mattering once the copy is back. Whose loan it was is not. */
function requireBorrower(draft: Draft, report: MemberReport, trust: Trust): void {
  const facts = memberFacts(draft, report.memberId, report.branchId);
  const closed = facts.member.status === 'closed' ? memberIsActive(facts) : undefined;
  const replaced = report.cardReplaced && !trust.confirmed;
  enforce([...(closed ? [closed] : []), ...(replaced ? [CARD_REPLACED] : [])]);
}

function firstAfter(at: Instant, times: (Instant | null | undefined)[]): Instant {
  const later = times.filter((time): time is Instant => Boolean(time && time > at));
  return later.toSorted()[0] ?? at;
}

/** The copy has been scanned since, so the loan is over. It ends at the next thing known. */
function recordEndedLoan(
  draft: Draft,
  past: CopyPast,
  report: MemberReport,
  trust: Trust,
): CheckoutOutcome {
  const { memberId, copyId, branchId, at } = report;
  const due = dueBy(branchOf(draft.policy, branchId), report.dueOn);
  const wanted = { memberId, copyId, branchId, at, due };
  const [next] = past.loansAfter(at);
  const backAt = past.between('in', at)[0]?.at;
  const endedAt = firstAfter(at, [backAt, next?.lentAt, draft.copies.get(copyId).lastSeenAt]);

  if (endedAt !== backAt && !trust.confirmed) {
    // One checkout heard of twice: its answer was lost, or the member asked the desk as well.
    const { dueOn } = loanFor(draft, { ...wanted, limit: null });
    const firstDueOn = next?.renewals[0]?.previousDueOn ?? next?.dueOn;
    if (next?.memberId === memberId && firstDueOn === dueOn) {
      return { loan: next, alreadyOnLoan: true };
    }
    throw new Refused([handledSince(endedAt)]);
  }
  if (!trust.confirmed && past.between('missing', at, endedAt).length > 0) enforce([MISSING_SINCE]);
  requireBorrower(draft, report, trust);
  return { loan: recordPastLoan(draft, past, { ...wanted, endedAt }, trust), alreadyOnLoan: false };
}

export function recordCheckout(
  draft: Draft,
  past: CopyPast,
  report: MemberReport,
  trust: Trust,
): CheckoutOutcome {
  const { memberId, at } = report;
  const then = past.loanAt(at);
  if (then?.memberId === memberId && !past.lostAt(then)) {
    noteScanAgain(draft, then, at);
    const renews = report.renews && !beganOnDayOf(draft.policy, then, at);
    return { loan: renews ? recordRenewal(draft, past, report) : then, alreadyOnLoan: true };
  }
  if (!past.wasHandledAfter(at)) return recordOpenLoan(draft, past, report, trust);

  if (then) {
    if (!trust.returnFirst && !trust.noBlock && !trust.confirmed) enforce([COPY_ON_LOAN]);
    endLoanAt(draft, past, then, report, trust);
  }
  return recordEndedLoan(draft, past, report, trust);
}
