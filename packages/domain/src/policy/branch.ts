import {
  addDays,
  endOfDay,
  localTimeToInstant,
  weekdayIndex,
  type Instant,
  type LocalDate,
} from '../time/dates';
import { formerHoursOn, hasNoOpenDay, opensOn, type FormerHours, type WeeklyHours } from './hours';

export interface Branch {
  id: string;
  name: string;
  address: string | null;
  timeZone: string;
  weeklyHours: WeeklyHours;
  /** Oldest first. Absent until the hours are first set or changed. */
  formerHours?: FormerHours[];
  closedDates: LocalDate[];
}

/** A past day must be open under the hours of its time, and under today's too. */
export function opensOnWeekday(branch: Branch, date: LocalDate): boolean {
  return opensOn(branch.weeklyHours, date) && opensOn(formerHoursOn(branch, date), date);
}

export function isOpenOn(branch: Branch, date: LocalDate): boolean {
  return opensOnWeekday(branch, date) && !branch.closedDates.includes(date);
}

export function isNeverOpen({ weeklyHours }: Branch): boolean {
  return hasNoOpenDay(weeklyHours);
}

/** That date or the first open one after it. Null for a branch that is closed every day. */
export function firstOpenDay(branch: Branch, from: LocalDate): LocalDate | null {
  if (isNeverOpen(branch)) return null;
  let date = from;
  while (!isOpenOn(branch, date)) date = addDays(date, 1);
  return date;
}

export function closingTime(branch: Branch, date: LocalDate): Instant {
  const hours = branch.weeklyHours?.[weekdayIndex(date)];
  if (!hours) return endOfDay(date, branch.timeZone);
  return localTimeToInstant(`${date}T${hours.closes}`, branch.timeZone);
}
