import { expect, test } from 'vitest';
import { codesOf, library, withLoan, withReadyHold, type TestLibrary } from '../testing';
import { carryOverLoan, type ExistingLoan } from './carry-over';

function carryOver(t: TestLibrary, more: Partial<ExistingLoan> = {}) {
  const lentAt = '2026-02-20T10:00:00.000Z';
  return t.run(carryOverLoan, {
    memberId: 'bob',
    copyId: 'book',
    branchId: 'main',
    lentAt,
    ...more,
  });
}

test('a loan from another system is recorded whatever the member’s limit and standing', () => {
  const t = library({ tiers: { maxLoans: 0 } });
  t.putMember('bob', { status: 'blocked' });
  expect(carryOver(t)).toMatchObject({ status: 'open', dueOn: '2026-03-06', limit: null });
  expect(t.eventTypes()).toEqual(['loan.imported']);
});

test('it keeps its due date and its count of renewals, and skips reminders that are past', () => {
  const loan = carryOver(library(), { dueOn: '2026-02-28', renewalCount: 2 });
  expect(loan).toMatchObject({
    dueAt: '2026-02-28T23:59:59.999Z',
    reviewAt: '2026-03-07T00:00:00.000Z',
  });
  expect(loan.renewals).toHaveLength(2);
});

test('a licence seat that ran out long ago is reviewed at once', () => {
  const t = library();
  t.putCopy('book', { format: 'ebook' });
  expect(carryOver(t, { dueOn: '2026-02-21' }).reviewAt).toBe(t.now);
});

test('the copy must be free, or set aside for that member', () => {
  expect(codesOf(() => carryOver(withLoan()))).toEqual(['COPY_NOT_AVAILABLE']);
  const t = withReadyHold();
  expect(codesOf(() => carryOver(t, { memberId: 'cai' }))).toEqual(['COPY_NOT_AVAILABLE']);
  expect(codesOf(() => carryOver(t))).toEqual([]);
});

test('a closed account takes no loan', () => {
  const t = library();
  t.putMember('bob', { status: 'closed' });
  expect(codesOf(() => carryOver(t))).toEqual(['MEMBER_CLOSED']);
});

test('the loan may have begun just now, but no later', () => {
  const t = library();
  const lentAt = '2026-03-02T12:00:00.001Z';
  expect(codesOf(() => carryOver(t, { lentAt }))).toEqual(['LENT_IN_FUTURE']);
  expect(codesOf(() => carryOver(t, { lentAt: t.now }))).toEqual([]);
});
