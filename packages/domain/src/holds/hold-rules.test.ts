import { describe, expect, test } from 'vitest';
import { codesOf, library, refusalsOf, withLoan, withQueue } from '../testing';

test('a member who is not active cannot place a hold', () => {
  const t = withLoan();
  t.putMember('bob', { status: 'suspended' });
  expect(codesOf(() => t.hold('bob'))).toEqual(['MEMBER_SUSPENDED']);
});

test('a hold can be placed on the membership’s last day, and not after it', () => {
  const t = withLoan();
  t.putMember('bob', { expiresOn: '2026-03-01' });
  t.putMember('cai', { expiresOn: '2026-03-02' });
  expect(codesOf(() => t.hold('bob'))).toEqual(['MEMBERSHIP_EXPIRED']);
  expect(codesOf(() => t.hold('cai'))).toEqual([]);
});

test('a member at the hold limit has room again after cancelling', () => {
  const t = withQueue({ tiers: { maxHolds: 1 } });
  expect(refusalsOf(() => t.hold('bob', { titleId: 'atlas' }))).toEqual([
    { code: 'HOLD_LIMIT_REACHED', overridable: true, details: { limit: 1 } },
  ]);
  t.cancelHold('bob');
  expect(codesOf(() => t.hold('bob', { titleId: 'atlas' }))).toEqual([]);
});

test('a member stands in a queue once, and rejoins it at the back', () => {
  const t = withQueue();
  expect(codesOf(() => t.hold('bob'))).toEqual(['ALREADY_ON_HOLD']);
  t.cancelHold('bob');
  t.hold('bob');
  expect(t.queue()).toEqual(['cai', 'bob']);
});

test('a member cannot hold the title that they have out, but can hold another', () => {
  const t = withLoan();
  expect(codesOf(() => t.hold('ann'))).toEqual(['ALREADY_ON_LOAN']);
  expect(codesOf(() => t.hold('ann', { titleId: 'atlas' }))).toEqual([]);
});

describe('some copy must be able to fill it', () => {
  test.each([{ referenceOnly: true }, { rare: true }])(
    'so a lone copy with %o is not held',
    (mark) => {
      const t = library();
      t.putCopy('book', mark);
      expect(codesOf(() => t.hold('bob'))).toEqual(['NOT_HOLDABLE']);
      t.putCopy('spare', { status: 'under_repair' });
      expect(codesOf(() => t.hold('bob'))).toEqual([]);
    },
  );

  test.each(['lost', 'withdrawn'] as const)(
    'so a %s copy is not held, though its title may be on order',
    (status) => {
      const t = library();
      t.mark(status);
      expect(codesOf(() => t.hold('bob', { copyId: 'book' }))).toEqual(['NOT_HOLDABLE']);
      expect(codesOf(() => t.hold('bob'))).toEqual([]);
    },
  );

  test('so a title that is only in print takes no digital hold', () => {
    expect(codesOf(() => withLoan().hold('bob', { digital: true }))).toEqual(['NOT_HOLDABLE']);
  });
});

describe('a copy on the shelf', () => {
  test('at the pickup branch is pointed to instead', () => {
    const t = library();
    const place = { callNumber: 'FIC AUS', rack: '4', shelf: 'B' };
    t.putCopy('book', place);
    expect(refusalsOf(() => t.hold('bob'))).toMatchObject([
      { code: 'ON_THE_SHELF', overridable: false, details: { ...place, branchId: 'main' } },
    ]);
  });

  test('can be held where a setting allows it', () => {
    const t = library({ settings: { allowShelfHolds: true } });
    expect(codesOf(() => t.hold('bob'))).toEqual([]);
  });

  test('can be held for another branch, and is then no longer offered to others', () => {
    const t = library();
    t.hold('bob', { pickupBranchId: 'east' });
    expect(codesOf(() => t.hold('cai'))).toEqual([]);
  });

  test('does not stand in the way of a hold on a different copy', () => {
    const t = withLoan();
    t.putCopy('spare');
    expect(codesOf(() => t.hold('bob', { copyId: 'book' }))).toEqual([]);
  });
});

test('a free licence seat is offered at once, whatever the pickup branch', () => {
  const t = library();
  t.putCopy('book', { format: 'ebook' });
  expect(codesOf(() => t.hold('bob', { pickupBranchId: 'east' }))).toEqual(['AVAILABLE_ONLINE']);
});
