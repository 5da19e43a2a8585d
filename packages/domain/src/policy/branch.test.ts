import { expect, test } from 'vitest';
import { CLOSED_SUNDAYS, CLOSED_WEEKENDS, NEVER_OPEN, testBranch } from '../testing';
import { closingTime, firstOpenDay } from './branch';
import { countOpenDays } from './count-days';

const FRIDAY = '2026-03-06';
const SATURDAY = '2026-03-07';
const SUNDAY = '2026-03-08';
const MONDAY = '2026-03-09';

test('a branch that has set no hours is open on any day', () => {
  expect(firstOpenDay(testBranch(), SUNDAY)).toBe(SUNDAY);
});

test('the first open day lies past weekly closures and closed dates alike', () => {
  const branch = testBranch({ weeklyHours: CLOSED_WEEKENDS, closedDates: [MONDAY] });
  expect(firstOpenDay(branch, FRIDAY)).toBe(FRIDAY);
  expect(firstOpenDay(branch, SATURDAY)).toBe('2026-03-10');
});

test('a branch that is closed all week has no open day to search for', () => {
  expect(firstOpenDay(testBranch({ weeklyHours: NEVER_OPEN }), FRIDAY)).toBeNull();
});

test('closing time is local, and is the end of the day where no hours are set', () => {
  const timeZone = 'America/New_York';
  const withHours = testBranch({ timeZone, weeklyHours: CLOSED_SUNDAYS });
  expect(closingTime(withHours, FRIDAY)).toBe('2026-03-06T22:00:00.000Z');
  expect(closingTime(testBranch({ timeZone }), FRIDAY)).toBe('2026-03-07T04:59:59.999Z');
});

test.each([
  [0, FRIDAY],
  [1, SATURDAY],
  [1, SUNDAY],
  [6, '2026-03-13'],
  [7, '2026-03-14'],
  [312, '2027-03-05'],
])('without Sundays, %i open days follow Friday 6 March up to %s', (count, through) => {
  expect(countOpenDays(testBranch({ weeklyHours: CLOSED_SUNDAYS }), FRIDAY, through)).toBe(count);
});

test('a closed date is taken off on the last day of a span, but not before or after the span', () => {
  const openDays = (closedDates) => countOpenDays(testBranch({ closedDates }), FRIDAY, MONDAY);
  expect(openDays([FRIDAY, '2026-03-10'])).toBe(3);
  expect(openDays([MONDAY])).toBe(2);
});

test('a closed date that is listed twice is taken off once', () => {
  expect(countOpenDays(testBranch({ closedDates: [SUNDAY, SUNDAY] }), FRIDAY, MONDAY)).toBe(2);
});
