import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { withoutRenewalsAfter } from '../loans/close-loan';
import { dueAfter, dueBy, nextReview } from '../loans/due-dates';
import { aboutLoan, type Loan } from '../loans/loan';
import { accruingFine } from '../money/fines';
import { chargeLoan, lowerLoanCharges } from '../money/post';
import { branchOf, dateAt, type Policy } from '../policy/policy';
import { phrase } from '../text/sentences';
import { later, type Instant, type LocalDate } from '../time/dates';
import type { MemberReport } from './report';
import type { CopyPast } from './sightings';

/** The loan after a renewal at that time. A device's own due date stands, if it gave one. */
export function renewedAt(policy: Policy, loan: Loan, at: Instant, givenDueOn?: LocalDate): Loan {
  const branch = branchOf(policy, loan.branchId);
  const from = later(dateAt(policy, loan.branchId, at), loan.dueOn);
  const given = dueBy(branch, givenDueOn);
  const due =
    given && given.dueOn > loan.dueOn ? given : dueAfter(branch, from, loan.terms.loanDays);
  const fine = accruingFine(policy, loan, at);
  const renewal = { at, previousDueOn: loan.dueOn, previousDueAt: loan.dueAt, fine };
  return {
    ...loan,
    ...due,
    renewals: [...loan.renewals, renewal],
    finePosted: loan.finePosted + fine,
  };
}

/** Stores a loan whose renewals were worked out again, and brings its fines into line. */
function storeRenewed(draft: Draft, before: Loan, after: Loan, at: Instant): Loan {
  const reviewAt = after.status === 'open' ? nextReview(draft.policy, after, at) : null;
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
    .reduce((renewed, { at }) => renewedAt(policy, renewed, at), loan);
}

export function catchUpOnRenewals(draft: Draft, past: CopyPast, open: Loan): Loan {
  const renewed = withRenewalsAskedFor(draft.policy, past, open);
  const last = renewed.renewals.at(-1);
  return last ? storeRenewed(draft, open, renewed, last.at) : open;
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

  const inItsPlace = renewedAt(policy, withoutRenewalsAfter(loan, at), at, report.dueOn);
  const renewed = loan.renewals
    .filter((renewal) => renewal.at > at)
    .reduce((sofar, renewal) => renewedAt(policy, sofar, renewal.at), inItsPlace);
  const finePosted = finedUntil
    ? Math.min(loan.finePosted, renewed.finePosted + accruingFine(policy, renewed, finedUntil))
    : renewed.finePosted;

  const { dueOn, dueAt } = renewed;
  const fine = inItsPlace.renewals.at(-1)?.fine;
  const data = { dueOn, dueAt, fine, automatic: false, backdatedTo: at, offline: true };
  draft.emit({ type: 'loan.renewed', ...aboutLoan(loan), data });
  return storeRenewed(draft, loan, { ...renewed, finePosted }, at);
}
