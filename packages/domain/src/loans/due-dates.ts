import { refusal, Refused, type Refusal } from '../decision/refusal';
import { firstOpenDay, type Branch } from '../policy/branch';
import { branchOf, dateAt, type Policy } from '../policy/policy';
import { say } from '../text/sentences';
import { addDays, endOfDay, later, startOfDay, type Instant, type LocalDate } from '../time/dates';
import type { Loan } from './loan';

export interface Due {
  dueOn: LocalDate;
  dueAt: Instant;
}

export function neverOpenRefusal(branch: Branch): Refusal {
  return refusal(
    'BRANCH_NEVER_OPEN',
    say(
      '{name} is set to be closed every day, so nothing can fall due there. An administrator must set its opening hours.',
      { name: branch.name },
    ),
  );
}

/** So many days on, moved forward to an open day, at the end of that day. */
export function dueAfter(branch: Branch, from: LocalDate, loanDays: number): Due {
  const dueOn = firstOpenDay(branch, addDays(from, loanDays));
  if (dueOn === null) throw new Refused([neverOpenRefusal(branch)]);
  return { dueOn, dueAt: endOfDay(dueOn, branch.timeZone) };
}

/** A due date that was given from outside the rules, if one was. */
export function dueBy(branch: Branch, dueOn: LocalDate | undefined): Due | undefined {
  return dueOn === undefined ? undefined : { dueOn, dueAt: endOfDay(dueOn, branch.timeZone) };
}

/** The new period starts from the later of that day and the due date. */
export function dueAfterRenewal(policy: Policy, loan: Loan, at: Instant): Due {
  const from = later(dateAt(policy, loan.branchId, at), loan.dueOn);
  return dueAfter(branchOf(policy, loan.branchId), from, loan.terms.loanDays);
}

/** The start of a day on which the schedule looks at a loan. */
export interface Milestone {
  at: Instant;
  /** Negative before the due date. */
  daysAfterDue: number;
}

/** Reminder days, the due date (automatic renewal) and the day after (an ebook's return). */
export function milestonesOf(policy: Policy, loan: Pick<Loan, 'branchId' | 'dueOn'>): Milestone[] {
  const { reminderDaysBeforeDue, reminderDaysAfterDue } = policy.settings;
  const { timeZone } = branchOf(policy, loan.branchId);
  const days = new Set([...reminderDaysBeforeDue.map((n) => -n), 0, 1, ...reminderDaysAfterDue]);
  return [...days]
    .toSorted((first, second) => first - second)
    .map((daysAfterDue) => ({
      at: startOfDay(addDays(loan.dueOn, daysAfterDue), timeZone),
      daysAfterDue,
    }));
}

export function nextReview(
  policy: Policy,
  loan: Pick<Loan, 'branchId' | 'dueOn'>,
  after: Instant,
): Instant | null {
  return milestonesOf(policy, loan).find(({ at }) => at > after)?.at ?? null;
}
