import type { Draft } from '../decision/draft';
import { firstOpenDay, type Branch } from '../policy/branch';
import type { ClosedDays } from '../policy/closed-days';
import { branchOf } from '../policy/policy';
import { addMillis, endOfDay, type LocalDate } from '../time/dates';
import { nextReview, type Due } from './due-dates';
import { aboutLoan, type Loan, type Renewal } from './loan';

function dueInstead(branch: Branch, date: LocalDate, isClosed: ClosedDays): Due | undefined {
  const dueOn = isClosed(date) ? firstOpenDay(branch, date) : null;
  return dueOn === null ? undefined : { dueOn, dueAt: endOfDay(dueOn, branch.timeZone) };
}

/** A backdated return or an undo can bring back the date that a renewal replaced. */
function moveEarlierDueDates(draft: Draft, loan: Loan, isClosed: ClosedDays): void {
  const branch = branchOf(draft.policy, loan.branchId);
  const renewals = loan.renewals.map((renewal): Renewal => {
    const due = dueInstead(branch, renewal.previousDueOn, isClosed);
    return due ? { ...renewal, previousDueOn: due.dueOn, previousDueAt: due.dueAt } : renewal;
  });
  if (renewals.some((renewal, index) => renewal !== loan.renewals[index])) {
    draft.loans.update(loan.id, { renewals });
  }
}

/** Moves an open loan's due date off a closed day, to the next open one. It spends no renewal. */
export function moveDueDate(draft: Draft, loanId: string, isClosed: ClosedDays): boolean {
  const { policy, now } = draft;
  const loan = draft.loans.get(loanId);
  const hasRunOut = loan.digital && now > loan.dueAt;
  if (loan.status !== 'open' || hasRunOut) return false;
  moveEarlierDueDates(draft, loan, isClosed);
  const due = dueInstead(branchOf(policy, loan.branchId), loan.dueOn, isClosed);
  if (!due) return false;

  // What a schedule that is behind still owes the loan, it owes under the new date.
  const { reviewAt } = loan;
  const reviewedTo = reviewAt !== null && reviewAt <= now ? addMillis(reviewAt, -1) : now;
  draft.loans.update(loanId, {
    ...due,
    reviewAt: nextReview(policy, { ...loan, ...due }, reviewedTo),
  });
  draft.emit({
    type: 'loan.due_date_moved',
    ...aboutLoan(loan),
    data: { previousDueOn: loan.dueOn, ...due },
  });
  return true;
}
