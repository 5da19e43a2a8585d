import { addDays, daysBetween, type LocalDate } from '../time/dates';
import { isNeverOpen, isOpenOn, type Branch } from './branch';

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

/** A closed date can lie in the past, but weekly hours say nothing of the weeks before they held. */
export function closedSince(branch: Branch, since: LocalDate): ClosedDays {
  return (date) => (date >= since ? !isOpenOn(branch, date) : branch.closedDates.includes(date));
}

/** The days that an edit of a branch closes. */
export function newlyClosed(before: Branch, after: Branch, today: LocalDate): ClosedDays {
  const [wasClosed, isClosed] = [closedSince(before, today), closedSince(after, today)];
  // While no day was open, there was nowhere to move a date to.
  if (isNeverOpen(before)) {
    return (date) => isClosed(date) && (date >= today || !wasClosed(date));
  }
  return (date) => isClosed(date) && !wasClosed(date);
}
