import { describe, expect, test } from 'vitest';
import {
  codesOf,
  OVERRIDE,
  withEbookLoan,
  withLoan,
  withQueue,
  type TestLibrary,
} from '../testing';
import { carryOverHold } from './place-hold';

test('a new hold waits, and its event gives the position and the likely wait', () => {
  const t = withQueue();
  expect(t.holdOf('cai')).toMatchObject({ status: 'waiting', placedAt: t.now, limit: 5 });
  expect(t.changes.events).toMatchObject([
    { type: 'hold.placed', memberId: 'cai', data: { position: 2, estimatedWaitDays: 28 } },
  ]);
});

test('a later hold ranks behind, even if its server’s clock is slow', () => {
  const t = withQueue();
  t.setTime('2026-03-02T11:00');
  expect(t.hold('dee').rank).toBeGreaterThan(t.holdOf('cai').rank);
});

test('a hold let past the limit records why', () => {
  const t = withLoan({ tiers: { maxHolds: 0 } });
  expect(t.hold('bob', { override: OVERRIDE }).limit).toBeNull();
  expect(t.event('hold.placed')).toMatchObject({
    reason: OVERRIDE.reason,
    data: { overridden: ['HOLD_LIMIT_REACHED'] },
  });
});

test('an override that a hold did not need leaves no trace', () => {
  const t = withLoan();
  t.hold('bob', { override: OVERRIDE });
  expect(t.event('hold.placed').reason).toBeNull();
  expect(t.event('hold.placed').data).not.toHaveProperty('overridden');
});

test('the copy asked for must belong to the title, and the branch must exist', () => {
  const t = withLoan();
  t.putCopy('atlas', { titleId: 'atlas' });
  expect(codesOf(() => t.hold('bob', { copyId: 'atlas' }))).toEqual(['COPY_NOT_FOUND']);
  expect(codesOf(() => t.hold('bob', { pickupBranchId: 'west' }))).toEqual(['BRANCH_NOT_FOUND']);
});

test('a hold is digital when nothing else of the title is lent', () => {
  const t = withEbookLoan();
  t.putCopy('print', { referenceOnly: true });
  expect(t.hold('bob').digital).toBe(true);
  expect(t.hold('bob', { titleId: 'on-order' }).digital).toBe(false);
});

test('where there is a choice, a hold is for print unless it asks for a seat', () => {
  const t = withEbookLoan();
  t.putCopy('print', { status: 'under_repair' });
  expect(t.hold('bob').digital).toBe(false);
  expect(t.hold('cai', { digital: true }).digital).toBe(true);
  expect(t.hold('dee', { copyId: 'book' }).digital).toBe(true);
});

describe('a hold from another system', () => {
  function carryOver(t: TestLibrary, memberId: string, placedAt = '2026-02-01T00:00:00.000Z') {
    return t.run(carryOverHold, { memberId, titleId: 'novel', pickupBranchId: 'main', placedAt });
  }

  test('joins the queue by its own date, whatever the member’s standing', () => {
    const t = withQueue();
    t.putMember('dee', { status: 'blocked' });
    carryOver(t, 'dee');
    expect(t.queue()).toEqual(['dee', 'bob', 'cai']);
    expect(t.eventTypes()).toEqual(['hold.imported']);
  });

  test('goes behind those placed at the same moment', () => {
    const t = withQueue();
    expect(carryOver(t, 'dee', t.now).rank).toBeGreaterThan(t.holdOf('cai').rank);
  });

  test('is refused for a title already held or out, and for a closed account', () => {
    const t = withQueue();
    t.putMember('dee', { status: 'closed' });
    expect(codesOf(() => carryOver(t, 'ann'))).toEqual(['ALREADY_ON_LOAN']);
    expect(codesOf(() => carryOver(t, 'bob'))).toEqual(['ALREADY_ON_HOLD']);
    expect(codesOf(() => carryOver(t, 'dee'))).toEqual(['MEMBER_CLOSED']);
  });
});
