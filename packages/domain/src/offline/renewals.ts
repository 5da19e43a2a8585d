import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { withoutRenewalsAfter } from '../loans/close-loan';
import { dueBy, type Due } from '../loans/due-dates';
import { aboutLoan, type Loan } from '../loans/loan';
import { renewedAt } from '../loans/renewal';
import { accruingFine } from '../money/fines';
import { chargeLoan, lowerLoanCharges } from '../money/post';
import { branchOf, dateAt, type Policy } from '../policy/policy';
import { phrase } from '../text/sentences';
import type { Instant, LocalDate } from '../time/dates';
import type { MemberReport } from './report';
import type { CopyPast } from './sightings';

/** A device's own due date stands, if it gave one that gains anything. */
function dueGiven(policy: Policy, loan: Loan, dueOn: LocalDate | undefined): Due | undefined {
  const given = dueBy(branchOf(policy, loan.branchId), dueOn);
  return given && given.dueOn > loan.dueOn ? given : undefined;
}

/** Stores a loan whose renewals were worked out again, and brings its fines into line. */
function storeRenewed(draft: Draft, before: Loan, after: Loan): Loan {
  const reviewAt = after.status === 'open' ? after.reviewAt : null;
  const loan = draft.loans.put({ ...after, reviewAt });
  const total = loan.finePosted;
  if (total >= before.finePosted) {
    chargeLoan(draft, loan, 'overdue', total - before.finePosted);
  } else {
    const note = phrase('Renewal recorded late');
    lowerLoanCharges(draft, loan, { category: 'overdue', total, note });
  }
  return loan;
}

/**
 * A loan that is recorded late gets the renewals that its member asked for meanwhile, which the
 * server took to be of their loan before.
 */
export function withRenewalsAskedFor(
  policy: Policy,
  past: CopyPast,
  loan: Loan,
  until?: Instant,
): Loan {
  return past
    .between('renewed', loan.lentAt, until)
    .filter(({ memberId }) => memberId === loan.memberId)
    .reduce(
      (sofar, { at, dueOn }) => renewedAt(policy, sofar, at, dueGiven(policy, sofar, dueOn)),
      loan,
    );
}

export function catchUpOnRenewals(draft: Draft, past: CopyPast, open: Loan): Loan {
  return storeRenewed(draft, open, withRenewalsAskedFor(draft.policy, past, open));
}

/** The device has told the member a new due date, so no rule of renewal stops the record of it. */
export function recordRenewal(draft: Draft, past: CopyPast, report: MemberReport): Loan {
  const { policy } = draft;
  const { at, memberId } = report;
  const loan = past.loanAt(at);
  const finedUntil = loan && (past.lostAt(loan) ?? loan.endedAt);
  if (loan?.memberId !== memberId || (finedUntil && finedUntil <= at)) {
    return refuse('LOAN_NOT_FOUND', 'There is no such loan on this account.');
  }
  if (at > loan.lentAt && loan.renewals.some((renewal) => renewal.at === at)) return loan;

  const asItStood = withoutRenewalsAfter(loan, at);
  const inItsPlace = renewedAt(policy, asItStood, at, dueGiven(policy, asItStood, report.dueOn));
  const renewed = loan.renewals
    .filter((renewal) => renewal.at > at)
    .reduce((sofar, renewal) => renewedAt(policy, sofar, renewal.at), inItsPlace);
  const finePosted = finedUntil
    ? Math.min(loan.finePosted, renewed.finePosted + accruingFine(policy, renewed, finedUntil))
    : renewed.finePosted;

  // A member is never given less time than they were last told.
  const { dueOn, dueAt } = renewed.dueOn > loan.dueOn ? renewed : loan;
  const fine = inItsPlace.renewals.at(-1)?.fine;
  const data = { dueOn, dueAt, fine, automatic: false, backdatedTo: at, offline: true };
  draft.emit({ type: 'loan.renewed', ...aboutLoan(loan), data });
  return storeRenewed(draft, loan, { ...renewed, dueOn, dueAt, finePosted });
}

/** A second scan on the day of a loan or renewal is a slip of the hand, and renews nothing. */
export function beganOnDayOf(policy: Policy, loan: Loan, at: Instant): boolean {
  const began = loan.renewals.findLast((renewal) => renewal.at <= at)?.at ?? loan.lentAt;
  return dateAt(policy, loan.branchId, began) === dateAt(policy, loan.branchId, at);
}
