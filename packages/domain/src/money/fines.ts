import type { Loan } from '../loans/loan';
import { isNeverOpen, type Branch } from '../policy/branch';
import { countDaysInService, countOpenDays } from '../policy/count-days';
import { branchOf, type Policy } from '../policy/policy';
import type { LoanTerms } from '../policy/terms';
import { localDate, type Instant, type LocalDate } from '../time/dates';
import type { Money } from './money';

/** Dates after the due date, up to and including the day of return, less closed days. */
export function daysLate(
  terms: LoanTerms,
  branch: Branch,
  dueOn: LocalDate,
  returnedOn: LocalDate,
): number {
  // With no open day, a due date waits for one to move to.
  if (returnedOn <= dueOn || isNeverOpen(branch)) return 0;
  if (terms.fineClosedDays) return countDaysInService(branch, dueOn, returnedOn);
  return countOpenDays(branch, dueOn, returnedOn);
}

function chargeableDays(terms: LoanTerms, late: number): number {
  if (late <= terms.graceDays) return 0;
  return terms.chargeGraceDays ? late : late - terms.graceDays;
}

/** The fine for being so many days late. The cap covers the whole loan, earlier fines included. */
export function fineFor(terms: LoanTerms, late: number, alreadyFined: Money = 0): Money {
  const days = chargeableDays(terms, late);
  const steps = [{ fromDay: 1, perDay: terms.finePerDay }, ...terms.fineSteps];
  let fine = 0;
  for (const [index, step] of steps.entries()) {
    const lastDay = Math.min(days, (steps[index + 1]?.fromDay ?? Infinity) - 1);
    fine += Math.max(0, lastDay - step.fromDay + 1) * step.perDay;
  }
  if (terms.fineCap === null) return fine;
  return Math.min(fine, Math.max(0, terms.fineCap - alreadyFined));
}

/** What the loan's current period would cost if it ended at that time. */
export function accruingFine(policy: Policy, loan: Loan, at: Instant): Money {
  if (loan.digital || at <= loan.dueAt) return 0;
  const branch = branchOf(policy, loan.branchId);
  const late = daysLate(loan.terms, branch, loan.dueOn, localDate(at, branch.timeZone));
  return fineFor(loan.terms, late, loan.finePosted);
}
