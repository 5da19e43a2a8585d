import {
  addDays,
  daysBetween,
  endOfDay,
  localTimeToInstant,
  weekdayIndex,
  type Instant,
  type LocalDate,
} from '../time/dates';

/** Local times, as `09:30`. */
export interface OpeningHours {
  opens: string;
  closes: string;
}

export interface Branch {
  id: string;
  name: string;
  address: string | null;
  timeZone: string;
  /** Monday to Sunday, null for a closed day. Null as a whole means always open. */
  weeklyHours: (OpeningHours | null)[] | null;
  closedDates: LocalDate[];
}

function opensOnWeekday(branch: Branch, date: LocalDate): boolean {
  return branch.weeklyHours === null || Boolean(branch.weeklyHours[weekdayIndex(date)]);
}

export function isOpenOn(branch: Branch, date: LocalDate): boolean {
  return opensOnWeekday(branch, date) && !branch.closedDates.includes(date);
}

export function isNeverOpen({ weeklyHours }: Branch): boolean {
  return weeklyHours?.every((hours) => hours === null) ?? false;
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

/** Open days after `after`, up to and including `through`. */
export function countOpenDays(branch: Branch, after: LocalDate, through: LocalDate): number {
  const span = daysBetween(after, through);
  let open = 0;
  // Each of the first seven days stands for its weekday in every later week.
  for (let offset = 1; offset <= Math.min(span, 7); offset++) {
    if (opensOnWeekday(branch, addDays(after, offset))) open += Math.floor((span - offset) / 7) + 1;
  }
  const holidays = [...new Set(branch.closedDates)].filter(
    (date) => date > after && date <= through && opensOnWeekday(branch, date),
  );
  return open - holidays.length;
}
