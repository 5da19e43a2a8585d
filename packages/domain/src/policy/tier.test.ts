import { expect, test } from 'vitest';
import { codesOf, library } from '../testing';
import { defaultTiers } from './tier';

const TIERS = [
  { id: 'basic', limit: 5, loanDays: 14, finePerDay: 1_00, graceDays: 1, dueOn: '2026-03-16' },
  { id: 'premium', limit: 10, loanDays: 21, finePerDay: 50, graceDays: 2, dueOn: '2026-03-23' },
  { id: 'gold', limit: 15, loanDays: 30, finePerDay: 25, graceDays: 3, dueOn: '2026-04-01' },
];

test('a new library has three tiers, with Basic first', () => {
  expect(defaultTiers().map(({ name }) => name)).toEqual(['Basic', 'Premium', 'Gold']);
});

test.each(TIERS)('a $id member borrows for $loanDays days, on that tier’s terms', (tier) => {
  const { id, loanDays, finePerDay, graceDays, dueOn } = tier;
  const t = library();
  t.putMember('ann', { tierId: id });
  expect(t.lend('ann').loan).toMatchObject({ dueOn, terms: { loanDays, finePerDay, graceDays } });
});

test.each(TIERS)('a $id member may have $limit loans and no more', ({ id, limit }) => {
  const t = library();
  t.putMember('ann', { tierId: id });
  t.lendOthers('ann', limit);
  expect(codesOf(() => t.lend('ann'))).toEqual(['LOAN_LIMIT_REACHED']);
});

test.each(TIERS)('a $id member may have $limit holds and no more', ({ id, limit }) => {
  const t = library();
  t.putMember('ann', { tierId: id });
  for (let held = 0; held < limit; held++) t.hold('ann', { titleId: `on-order-${held}` });
  expect(codesOf(() => t.hold('ann', { titleId: 'one-more' }))).toEqual(['HOLD_LIMIT_REACHED']);
});
