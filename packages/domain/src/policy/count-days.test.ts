import { expect, test } from 'vitest';
import { CLOSED_SUNDAYS, CLOSED_WEEKENDS, NEVER_OPEN, testBranch } from '../testing';
import { addDays } from '../time/dates';
import { datesFrom } from './closed-days';
import { countOpenDays } from './count-days';
import { formerHoursAfter, opensOn } from './hours';

const CHANGES = [CLOSED_SUNDAYS, null, CLOSED_WEEKENDS, NEVER_OPEN, null, CLOSED_SUNDAYS, null];

test.for([1, 2, 3, 5, 9])(
  'with hours changed every %i days, it is as if counted one by one',
  (gap) => {
    const dates = datesFrom('2026-03-01', '2026-05-10');
    let branch = testBranch({ weeklyHours: CLOSED_WEEKENDS, closedDates: ['2026-03-10'] });
    const wereOpen: string[] = [];
    for (const [index, today] of dates.entries()) {
      const before = branch.weeklyHours;
      const weeklyHours = CHANGES[Math.floor(index / gap) % CHANGES.length];
      branch = {
        ...branch,
        weeklyHours,
        formerHours: formerHoursAfter(branch, weeklyHours, today),
      };
      const isOpen = opensOn(before, today) && opensOn(weeklyHours, today);
      if (isOpen && today !== '2026-03-10') wereOpen.push(today);

      for (const after of [dates[0], addDays(today, -Math.min(index, 4))]) {
        const open = wereOpen.filter((date) => date > after && opensOn(weeklyHours, date));
        expect(countOpenDays(branch, after, today)).toBe(open.length);
      }
    }
  },
);
