import { addDays, daysBetween, type LocalDate } from '../time/dates';
import { opensOnWeekday, type Branch } from './branch';
import { hasNoOpenDay, opensOn, periodsOf, type WeeklyHours } from './hours';

// Each count is of the days after `after`, up to and including `through`.

interface Stretch {
  after: LocalDate;
  days: number;
  weeklyHours: WeeklyHours;
}

/** The span, cut where the weekly hours changed. */
function stretchesOf(branch: Branch, after: LocalDate, through: LocalDate): Stretch[] {
  const stretches: Stretch[] = [];
  let reached = after;
  function extendTo(last: LocalDate, weeklyHours: WeeklyHours): void {
    const end = last < through ? last : through;
    if (end <= reached) return;
    stretches.push({ after: reached, days: daysBetween(reached, end), weeklyHours });
    reached = end;
  }
  for (const { replacedOn, weeklyHours } of periodsOf(branch)) {
    if (replacedOn > reached) extendTo(addDays(replacedOn, -1), weeklyHours);
  }
  extendTo(through, branch.weeklyHours);
  return stretches;
}

export function countOpenDays(branch: Branch, after: LocalDate, through: LocalDate): number {
  let open = 0;
  for (const { after: start, days } of stretchesOf(branch, after, through)) {
    // Each of the first seven days stands for its weekday in every later week.
    for (let offset = 1; offset <= Math.min(days, 7); offset++) {
      if (!opensOnWeekday(branch, addDays(start, offset))) continue;
      open += Math.floor((days - offset) / 7) + 1;
    }
  }
  // The day of a change began under the old hours.
  const begunClosed = periodsOf(branch)
    .filter(({ weeklyHours, replacedOn }) => !opensOn(weeklyHours, replacedOn))
    .map(({ replacedOn }) => replacedOn);
  const holidays = [...new Set([...branch.closedDates, ...begunClosed])].filter(
    (date) => date > after && date <= through && opensOnWeekday(branch, date),
  );
  return open - holidays.length;
}

/** Open or closed, but for the time in which the weekly hours had no open day. */
export function countDaysInService(branch: Branch, after: LocalDate, through: LocalDate): number {
  return stretchesOf(branch, after, through)
    .filter(({ weeklyHours }) => !hasNoOpenDay(weeklyHours))
    .reduce((sum, { days }) => sum + days, 0);
}
