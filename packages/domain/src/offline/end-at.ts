import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { closeLoan, timingOf, type ClosedLoan } from '../loans/close-loan';
import { aboutLoan, borrowerOf, type Loan } from '../loans/loan';
import { moveEnd } from '../loans/move-end';
import { openLoan } from '../loans/open-loan';
import type { Instant } from '../time/dates';
import { recordPastLoan } from './past-loan';
import { catchUpOnRenewals } from './renewals';
import type { Report, Trust } from './report';
import type { CopyPast } from './sightings';

function endEarlier(draft: Draft, past: CopyPast, loan: Loan, report: Report): ClosedLoan {
  const { at, branchId } = report;
  const ending = { at, branchId, offline: true };
  const closed = moveEnd(draft, loan, { ...ending, lostAt: past.lostAt(loan) });
  const data = { fine: closed.fine, ...timingOf(draft, ending) };
  draft.emit({ type: 'loan.return_backdated', ...aboutLoan(loan), branchId, data });
  return closed;
}

function lendAgain(draft: Draft, past: CopyPast, loan: Loan, at: Instant, trust: Trust): void {
  const { copyId, branchId, endedAt } = loan;
  const wanted = { memberId: borrowerOf(loan), copyId, branchId, at };
  if (endedAt !== null) {
    recordPastLoan(draft, past, { ...wanted, endedAt }, trust);
    return;
  }
  const opened = openLoan(draft, { ...wanted, limit: null });
  const { dueOn, dueAt } = catchUpOnRenewals(draft, past, opened);
  draft.emit({ type: 'loan.opened', ...aboutLoan(opened), data: { dueOn, dueAt } });
}

/**
 * Ends the loan on which the copy was out at the time of a late report. If its member scanned the
 * copy again after that, they borrowed it again: the rest becomes a loan of its own.
 */
export function endLoanAt(
  draft: Draft,
  past: CopyPast,
  loan: Loan,
  report: Report,
  trust: Trust,
): ClosedLoan {
  const { at, branchId } = report;
  const [again] = past.between('kept', at, loan.endedAt);
  if (again && past.lostAt(loan)) {
    refuse('LOST_SINCE', 'This copy was lent again after that, and then declared lost.');
  }
  const closed =
    loan.status === 'open'
      ? closeLoan(draft, loan, { at, branchId, offline: true })
      : endEarlier(draft, past, loan, report);

  if (loan.memberId !== null) {
    if (again) lendAgain(draft, past, loan, again.at, trust);
  } else if (closed.loan.finePosted < loan.finePosted || past.lostAt(loan)) {
    refuseUncredited(trust);
  }
  return closed;
}

function refuseUncredited({ confirmed }: Trust): void {
  if (confirmed) return;
  refuse(
    'BORROWER_FORGOTTEN',
    'Its borrower was charged too much, but the loan is no longer in their history. Correct the charge on their account if they ask.',
  );
}
