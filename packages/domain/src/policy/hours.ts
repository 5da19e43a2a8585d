import { weekdayIndex, type LocalDate } from '../time/dates';

/** Local times, as `09:30`. */
export interface OpeningHours {
  opens: string;
  closes: string;
}

/** Monday to Sunday, null for a closed day. Null as a whole means always open. */
export type WeeklyHours = (OpeningHours | null)[] | null;

/** Hours that held from when those before them were replaced, or else from the beginning. */
export interface FormerHours {
  weeklyHours: WeeklyHours;
  replacedOn: LocalDate;
}

interface Hours {
  weeklyHours: WeeklyHours;
  formerHours?: FormerHours[];
}

export function opensOn(hours: WeeklyHours, date: LocalDate): boolean {
  return hours === null || Boolean(hours[weekdayIndex(date)]);
}

export function hasNoOpenDay(hours: WeeklyHours): boolean {
  return hours?.every((day) => day === null) ?? false;
}

/** A library had hours before it set any, and the first that it set are the best guess at them. */
export function periodsOf({ formerHours = [] }: Hours): FormerHours[] {
  const [first, ...rest] = formerHours;
  if (!first || first.weeklyHours !== null) return formerHours;
  const firstSet = rest.find(({ weeklyHours }) => !hasNoOpenDay(weeklyHours));
  return [{ ...first, weeklyHours: firstSet?.weeklyHours ?? null }, ...rest];
}

/** Null, which closes no day, for a date under the present hours. */
export function formerHoursOn(branch: Hours, date: LocalDate): WeeklyHours {
  return periodsOf(branch).find(({ replacedOn }) => date < replacedOn)?.weeklyHours ?? null;
}

/** Hours that are replaced on the day they were set were a slip, and are not remembered. */
export function formerHoursAfter(
  before: Hours,
  weeklyHours: WeeklyHours,
  today: LocalDate,
): FormerHours[] | undefined {
  const { formerHours = [] } = before;
  const isUnchanged = JSON.stringify(before.weeklyHours) === JSON.stringify(weeklyHours);
  const wereSetToday = formerHours.some(({ replacedOn }) => replacedOn >= today);
  if (isUnchanged || wereSetToday) return before.formerHours;
  return [...formerHours, { weeklyHours: before.weeklyHours, replacedOn: today }];
}
