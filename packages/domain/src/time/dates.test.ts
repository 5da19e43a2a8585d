import { expect, test } from 'vitest';
import { addDays, daysBetween, endOfDay, isTimeZone, startOfDay, weekdayIndex } from './dates';

test('days are added and counted across a leap day and a year’s end', () => {
  expect(addDays('2028-02-28', 2)).toBe('2028-03-01');
  expect(addDays('2027-01-01', -1)).toBe('2026-12-31');
  expect(daysBetween('2028-02-28', '2028-03-01')).toBe(2);
});

test('the week runs from Monday to Sunday', () => {
  expect([weekdayIndex('2026-03-02'), weekdayIndex('2026-03-08')]).toEqual([0, 6]);
});

test('the day on which the clocks go back is 25 hours long', () => {
  expect(startOfDay('2026-11-01', 'America/New_York')).toBe('2026-11-01T04:00:00.000Z');
  expect(endOfDay('2026-11-01', 'America/New_York')).toBe('2026-11-02T04:59:59.999Z');
});

test('a made-up name is not a time zone', () => {
  expect([isTimeZone('Europe/Oslo'), isTimeZone('Europe/Atlantis')]).toEqual([true, false]);
});
