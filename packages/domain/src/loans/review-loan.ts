import type { Draft } from '../decision/draft';
import { routeCopy } from '../holds/routing';
import { isNeverOpen } from '../policy/branch';
import { closedSince, isInClosure } from '../policy/closed-days';
import { branchOf, dateAt } from '../policy/policy';
import { endOfDay, type Instant } from '../time/dates';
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

/** Milestones start a day, so a review that is set for the end of one marks a reminder put off. */
function endOfDayAt({ policy }: Draft, { branchId }: Loan, at: Instant): Instant {
  return endOfDay(dateAt(policy, branchId, at), branchOf(policy, branchId).timeZone);
}

/** After downtime or a closure only the latest goes out: the earlier ones are no longer true. */
function reminderOwed(draft: Draft, loan: Loan): Milestone | undefined {
  const { policy, now } = draft;
  const { reminderDaysBeforeDue, reminderDaysAfterDue } = policy.settings;
  const wasPutOff =
    loan.reviewAt !== null && loan.reviewAt === endOfDayAt(draft, loan, loan.reviewAt);
  const milestones = wasPutOff
    ? milestonesOf(policy, loan).filter(({ at }) => at <= now)
    : milestonesReached(draft, loan);
  return milestones.findLast(({ daysAfterDue }) =>
    now > loan.dueAt
      ? reminderDaysAfterDue.includes(daysAfterDue)
      : reminderDaysBeforeDue.includes(-daysAfterDue),
  );
}

/** Nobody is asked to bring back an overdue copy during a closure. Returns when to look again. */
function remind(draft: Draft, loan: Loan): Instant | null {
  const { policy, now } = draft;
  const branch = branchOf(policy, loan.branchId);
  const overdue = now > loan.dueAt;
  const reminder = reminderOwed(draft, loan);
  if (reminder && overdue && isInClosure(branch, dateAt(policy, branch.id, now))) {
    // Day by day, since the closure may be cut short.
    return endOfDayAt(draft, loan, now);
  }
  if (reminder && (loan.digital || !isNeverOpen(branch))) {
    draft.emit({
      type: overdue ? 'loan.became_overdue' : 'loan.came_near_due',
      ...aboutLoan(loan),
      data: { dueOn: loan.dueOn, days: Math.abs(reminder.daysAfterDue) },
    });
  }
  return nextReview(policy, loan, now);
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
  const reviewAt = remind(draft, loan);
  draft.loans.update(loanId, { reviewAt });
}
