import { expect, test } from 'vitest';
import { codesOf, testPolicy } from '../testing';
import { branchOf, dateAt, tierOf } from './policy';

const policy = testPolicy({ east: { timeZone: 'Asia/Tokyo' } });

test('a tier or branch is found by its id, and the oldest stands in for none', () => {
  expect([tierOf(policy, 'gold').id, tierOf(policy).id]).toEqual(['gold', 'basic']);
  expect([branchOf(policy, 'east').id, branchOf(policy, null).id]).toEqual(['east', 'main']);
});

test('an unknown tier or branch is refused', () => {
  expect(codesOf(() => tierOf(policy, 'platinum'))).toEqual(['TIER_NOT_FOUND']);
  expect(codesOf(() => branchOf(policy, 'west'))).toEqual(['BRANCH_NOT_FOUND']);
});

test('each branch has its own date', () => {
  expect(dateAt(policy, 'main', '2026-03-02T15:00:00.000Z')).toBe('2026-03-02');
  expect(dateAt(policy, 'east', '2026-03-02T15:00:00.000Z')).toBe('2026-03-03');
  expect(dateAt(policy, 'east', '2026-03-02T14:59:59.999Z')).toBe('2026-03-02');
});
