import { addDays, daysBetween, type LocalDate } from '../time/dates';
import { firstOpenDay, isNeverOpen, isOpenOn, type Branch } from './branch';
import { formerHoursOn, hasNoOpenDay } from './hours';

/** A branch may have had no open day from the beginning, so a search back must stop. */
const LONGEST_LOOK_BACK_DAYS = 3660;

/** Picks the closed days from which due dates and pickup deadlines are to move. */
export type ClosedDays = (date: LocalDate) => boolean;

/** Both ends included. */
export function datesFrom(first: LocalDate, last: LocalDate): LocalDate[] {
  const length = Math.max(0, daysBetween(first, last) + 1);
  return Array.from({ length }, (_, day) => addDays(first, day));
}

export function withClosedDates(branch: Branch, dates: LocalDate[]): Branch {
  return { ...branch, closedDates: [...new Set([...branch.closedDates, ...dates])].toSorted() };
}

/**
 * A closed date can lie in the past, and so can a time with no open day. But weekly hours move no
 * date that had passed before they held.
 */
export function closedSince(branch: Branch, since: LocalDate): ClosedDays {
  return (date) => {
    if (date >= since) return !isOpenOn(branch, date);
    return branch.closedDates.includes(date) || hasNoOpenDay(formerHoursOn(branch, date));
  };
}

/** The first of the closed days that lead up to that date, or the date itself if there are none. */
export function startOfClosure(branch: Branch, date: LocalDate): LocalDate {
  const earliest = addDays(date, -LONGEST_LOOK_BACK_DAYS);
  let first = date;
  while (first > earliest && !isOpenOn(branch, addDays(first, -1))) first = addDays(first, -1);
  return first;
}

/** Whether a day is closed, and as part of more than the branch's usual days off. */
export function isInClosure(branch: Branch, date: LocalDate): boolean {
  const reopensOn = firstOpenDay(branch, date);
  if (reopensOn === null) return true;
  if (reopensOn === date) return false;
  const first = startOfClosure(branch, date);
  return branch.closedDates.some((closed) => closed >= first && closed < reopensOn);
}

/** The days that an edit of a branch closes. */
export function newlyClosed(before: Branch, after: Branch, today: LocalDate): ClosedDays {
  const [wasClosed, isClosed] = [closedSince(before, today), closedSince(after, today)];
  // While no day was open, there was nowhere to move a date to.
  if (isNeverOpen(before)) {
    const shutOn = before.formerHours?.at(-1)?.replacedOn ?? today;
    return (date) => isClosed(date) && (date >= shutOn || !wasClosed(date));
  }
  return (date) => isClosed(date) && !wasClosed(date);
}
