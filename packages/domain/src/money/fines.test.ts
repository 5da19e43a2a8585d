import { describe, expect, test } from 'vitest';
import { defaultSettings } from '../policy/settings';
import { termsFor } from '../policy/terms';
import { defaultTiers } from '../policy/tier';
import { daysLate, fineFor } from './fines';

const policy = { settings: defaultSettings(), tiers: defaultTiers(), rules: [], branches: [] };
const termsOf = (tierId) => termsFor(policy, { tierId, format: 'hardcover', branchId: 'main' });

const OPEN = { opens: '09:00', closes: '17:00' };
const closedSundays = { weeklyHours: [...Array(6).fill(OPEN), null], closedDates: [] };

describe('worked examples', () => {
  test.each([
    ['basic', 1, 0],
    ['basic', 2, 1_00],
    ['basic', 10, 9_00],
    ['basic', 60, 50_00],
    ['premium', 10, 4_00],
    ['gold', 10, 1_75],
  ])('a %s loan %i days late is fined %i', (tier, late, fine) => {
    expect(fineFor(termsOf(tier), late)).toBe(fine);
  });

  test('a stepped fine with no grace and no cap is 13.00 after 10 days and 51.00 after 20', () => {
    const fineSteps = [
      { fromDay: 8, perDay: 2_00 },
      { fromDay: 15, perDay: 5_00 },
    ];
    const terms = { ...termsOf('basic'), graceDays: 0, fineCap: null, fineSteps };
    expect([fineFor(terms, 10), fineFor(terms, 20)]).toEqual([13_00, 51_00]);
  });

  test('due Friday, closed Sunday, back Wednesday is 0.50, or 1.00 where grace is charged', () => {
    const terms = { ...termsOf('gold'), graceDays: 2 };
    const late = daysLate(terms, closedSundays, '2026-03-06', '2026-03-11');
    expect(fineFor(terms, late)).toBe(50);
    expect(fineFor({ ...terms, chargeGraceDays: true }, late)).toBe(1_00);
  });
});

test('closed days count where the library says so', () => {
  const terms = { ...termsOf('basic'), fineClosedDays: true };
  expect(daysLate(terms, closedSundays, '2026-03-06', '2026-03-11')).toBe(5);
});

test('a holiday that falls on a weekly closed day is taken off once', () => {
  const branch = { ...closedSundays, closedDates: ['2026-03-08', '2026-03-09'] };
  expect(daysLate(termsOf('basic'), branch, '2026-03-06', '2026-03-21')).toBe(12);
});

test('the cap covers fines posted earlier on the same loan', () => {
  expect(fineFor(termsOf('basic'), 30, 45_00)).toBe(5_00);
});

test('a loan already fined past its cap is charged nothing more, and given nothing back', () => {
  expect(fineFor(termsOf('basic'), 30, 60_00)).toBe(0);
});

test('where grace is charged, the last day of grace is still free', () => {
  const terms = { ...termsOf('premium'), chargeGraceDays: true };
  expect([fineFor(terms, 2), fineFor(terms, 3)]).toEqual([0, 1_50]);
});

test('a step begins on its own day, counted after grace', () => {
  const terms = { ...termsOf('basic'), fineSteps: [{ fromDay: 8, perDay: 2_00 }] };
  expect([fineFor(terms, 8), fineFor(terms, 9)]).toEqual([7_00, 9_00]);
});

test('a return before the due date is no days late', () => {
  const terms = { ...termsOf('basic'), fineClosedDays: true };
  expect(daysLate(terms, closedSundays, '2026-03-06', '2026-03-02')).toBe(0);
});
