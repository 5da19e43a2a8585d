import type { Draft } from '../decision/draft';
import { routeCopy } from '../holds/routing';
import { isNeverOpen } from '../policy/branch';
import { closedSince } from '../policy/closed-days';
import { branchOf, dateAt } from '../policy/policy';
import { closeLoan } from './close-loan';
import { milestonesOf, nextReview, type Milestone } from './due-dates';
import { aboutLoan, type Loan } from './loan';
import { moveDueDate } from './move-due-date';
import { extendLoan } from './renewal';
import { renewalRefusals } from './renewal-rules';

function milestonesReached(draft: Draft, loan: Loan): Milestone[] {
  const { reviewAt } = loan;
  if (reviewAt === null) return [];
  return milestonesOf(draft.policy, loan).filter(({ at }) => at >= reviewAt && at <= draft.now);
}

/** Closing a day moves its due dates, but an import or a device can bring in another. */
function keepOffClosedDays(draft: Draft, loan: Loan): void {
  const hasFallenDue = loan.reviewAt === null || loan.reviewAt > loan.dueAt;
  if (hasFallenDue) return;
  const { policy, now } = draft;
  const isClosed = closedSince(branchOf(policy, loan.branchId), dateAt(policy, loan.branchId, now));
  moveDueDate(draft, loan.id, (date) => date === loan.dueOn && isClosed(date));
}

/** Tried once, on the due date, and counted from then however late the schedule runs. */
function renewAutomatically(draft: Draft, loan: Loan): boolean {
  if (!draft.policy.settings.autoRenew) return false;
  const dueDay = milestonesReached(draft, loan).find(({ daysAfterDue }) => daysAfterDue === 0);
  if (!dueDay || renewalRefusals(draft, loan, { at: dueDay.at }).length > 0) return false;
  extendLoan(draft, loan, { at: dueDay.at, automatic: true });
  return true;
}

/** After downtime only the latest reminder goes out: the earlier ones are no longer true. */
function remind(draft: Draft, loan: Loan): void {
  if (!loan.digital && isNeverOpen(branchOf(draft.policy, loan.branchId))) return;
  const { reminderDaysBeforeDue, reminderDaysAfterDue } = draft.policy.settings;
  const overdue = draft.now > loan.dueAt;
  const reminder = milestonesReached(draft, loan).findLast(({ daysAfterDue }) =>
    overdue
      ? reminderDaysAfterDue.includes(daysAfterDue)
      : reminderDaysBeforeDue.includes(-daysAfterDue),
  );
  if (!reminder) return;
  draft.emit({
    type: overdue ? 'loan.became_overdue' : 'loan.came_near_due',
    ...aboutLoan(loan),
    data: { dueOn: loan.dueOn, days: Math.abs(reminder.daysAfterDue) },
  });
}

/** Does all that the passing of time owes an open loan. A second call finds nothing left. */
export function reviewLoan(draft: Draft, loanId: string): void {
  keepOffClosedDays(draft, draft.loans.get(loanId));
  let loan = draft.loans.get(loanId);
  if (loan.status !== 'open') return;
  while (renewAutomatically(draft, loan)) loan = draft.loans.get(loanId);

  if (loan.digital && draft.now > loan.dueAt) {
    closeLoan(draft, loan, { at: loan.dueAt, branchId: loan.branchId });
    routeCopy(draft, loan.copyId);
    return;
  }
  remind(draft, loan);
  draft.loans.update(loanId, { reviewAt: nextReview(draft.policy, loan, draft.now) });
}
