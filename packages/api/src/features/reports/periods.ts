import {
  addDays,
  daysBetween,
  phrase,
  refuse,
  say,
  weekdayIndex,
  type LocalDate,
} from '@carrel/domain';
import { z } from 'zod';
import { date, id, paging, type Input } from '../../kernel';

const MAX_PERIODS = 400;
const INTERVALS = ['day', 'week', 'month', 'year'] as const;
type Interval = (typeof INTERVALS)[number];

const reportDate = date.refine(
  (day) => day >= '1900' && day < '2200',
  phrase('Use a year from 1900 to 2199.'),
);

export const atBranch = { branchId: id.optional() };
/** Both dates are included. */
export const dateRange = { ...atBranch, from: reportDate, to: reportDate };
/** Large pages, so that a whole report can be saved in a few calls. */
export const reportPaging = { ...paging, limit: z.int().min(1).max(2000).default(50) };

/** With no interval, the finest that a chart can show is chosen. */
export const overTimeInput = z.object({ ...dateRange, interval: z.enum(INTERVALS).optional() });
export type OverTimeInput = Input<typeof overTimeInput>;

export interface Period {
  from: LocalDate;
  to: LocalDate;
}

export interface OverTime<Figures> {
  interval: Interval;
  periods: (Period & Figures)[];
  totals: Figures;
}

export function requireOrder({ from, to }: Period): void {
  if (from > to) refuse('INVALID_INPUT', 'The first date is after the last. Swap them.');
}

function intervalFor({ from, to }: Period): Interval {
  const days = daysBetween(from, to);
  if (days <= 62) return 'day';
  if (days <= 200) return 'week';
  return days <= 2200 ? 'month' : 'year';
}

/** Weeks end on Sunday. */
function lastDayOf(interval: Interval, day: LocalDate): LocalDate {
  if (interval === 'day') return day;
  if (interval === 'week') return addDays(day, 6 - weekdayIndex(day));
  if (interval === 'year') return `${day.slice(0, 4)}-12-31`;
  const inNextMonth = addDays(`${day.slice(0, 8)}01`, 31);
  return addDays(`${inNextMonth.slice(0, 8)}01`, -1);
}

/** The range cut into calendar periods, the first and last of which may be partial. */
export function periodsOf(input: OverTimeInput): { interval: Interval; periods: Period[] } {
  requireOrder(input);
  const interval = input.interval ?? intervalFor(input);
  const periods: Period[] = [];
  for (let from = input.from; from <= input.to;) {
    const last = lastDayOf(interval, from);
    periods.push({ from, to: last < input.to ? last : input.to });
    from = addDays(last, 1);
    if (periods.length > MAX_PERIODS) {
      refuse(
        'INVALID_INPUT',
        say(
          'That is over {limit} {interval, select, day {days} week {weeks} month {months} other {years}}. Choose a longer interval or a shorter range.',
          { limit: MAX_PERIODS, interval },
        ),
      );
    }
  }
  return { interval, periods };
}

export function sumOf<Row>(rows: readonly Row[], figure: (row: Row) => number): number {
  return rows.reduce((sum, row) => sum + figure(row), 0);
}
