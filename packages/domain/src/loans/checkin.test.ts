import { describe, expect, test } from 'vitest';
import { CLOSED_SUNDAYS, codesOf, library, refusalsOf, withLoan, withQueue } from '../testing';

test('a return in good time ends the loan and shelves the copy', () => {
  const t = withLoan();
  t.setTime('2026-03-10');
  expect(t.checkIn()).toMatchObject({ fine: 0, credited: 0, wasLost: false });
  expect(t.loanOf()).toMatchObject({
    status: 'returned',
    endedAt: t.now,
    endedOn: '2026-03-10',
    reviewAt: null,
  });
  expect(t.copy()).toMatchObject({ status: 'available', lastSeenAt: t.now });
  expect(t.eventTypes()).toEqual(['loan.returned']);
});

test('a late return charges its fine to the loan', () => {
  const t = withLoan();
  t.setTime('2026-03-26');
  expect(t.checkIn().fine).toBe(9_00);
  expect(t.changes.ledger).toMatchObject([
    { kind: 'charge', category: 'overdue', amount: 9_00, memberId: 'ann', loanId: t.loanOf().id },
  ]);
});

test('with no grace, the fine begins at the branch’s midnight', () => {
  function fineAt(time: string) {
    const t = withLoan({ tiers: { graceDays: 0 }, main: { timeZone: 'Asia/Tokyo' } });
    t.setTime(time);
    return t.checkIn().fine;
  }
  expect(fineAt('2026-03-16T14:59:59.999')).toBe(0);
  expect(fineAt('2026-03-16T15:00')).toBe(1_00);
});

test('the days not fined are those on which the lending branch was closed', () => {
  const t = withLoan({ main: { weeklyHours: CLOSED_SUNDAYS } });
  t.setTime('2026-03-26');
  expect(t.checkIn('book', { branchId: 'east' }).fine).toBe(8_00);
});

test('a copy that was not on loan is only routed', () => {
  const t = library();
  expect(t.checkIn('book', { branchId: 'east' }).loan).toBeUndefined();
  expect(t.changes.events).toMatchObject([
    { type: 'copy.routed', data: { from: 'available', to: 'in_transit' } },
  ]);
});

test('a withdrawn copy is refused', () => {
  const t = library();
  t.mark('withdrawn');
  expect(codesOf(() => t.checkIn())).toEqual(['COPY_WITHDRAWN']);
});

test('a damaged copy goes to repair and fills no hold, even when scanned again', () => {
  const t = withQueue();
  t.checkIn('book', { damaged: true });
  t.checkIn();
  expect(t.copy()).toMatchObject({ status: 'under_repair', condition: 'damaged' });
  expect(t.holdOf('bob').status).toBe('waiting');
});

describe('a backdated return', () => {
  const SATURDAY = '2026-03-21T12:00:00.000Z';

  function renewedOnSunday() {
    const t = withLoan();
    t.setTime('2026-03-22');
    t.renew();
    t.setTime('2026-03-23');
    return t;
  }

  test('is fined up to the time given', () => {
    const t = withLoan();
    t.setTime('2026-03-26');
    expect(t.checkIn('book', { at: SATURDAY })).toMatchObject({ loan: { endedAt: SATURDAY } });
    expect(t.event('loan.returned').data).toEqual({ fine: 4_00, backdatedTo: SATURDAY });
  });

  test('may be neither after now nor before the loan began', () => {
    const t = withLoan();
    expect(codesOf(() => t.checkIn('book', { at: '2026-03-02T12:00:00.001Z' }))).toEqual([
      'RETURNED_IN_FUTURE',
    ]);
    expect(refusalsOf(() => t.checkIn('book', { at: '2026-03-02T11:59:59.999Z' }))).toEqual([
      { code: 'RETURNED_BEFORE_LENT', overridable: false, details: { lentAt: t.now } },
    ]);
    expect(codesOf(() => t.checkIn('book', { at: t.now }))).toEqual([]);
  });

  test('voids a renewal made while the copy lay in the book drop', () => {
    const t = renewedOnSunday();
    expect(t.checkIn('book', { at: SATURDAY })).toMatchObject({
      fine: 4_00,
      credited: 1_00,
      loan: { dueOn: '2026-03-16', renewals: [], finePosted: 4_00 },
    });
    expect(t.member('ann').balance).toBe(4_00);
  });

  test('leaves a credit if the higher fine was already paid', () => {
    const t = renewedOnSunday();
    t.pay('ann', 5_00);
    t.checkIn('book', { at: SATURDAY });
    expect(t.member('ann').balance).toBe(-1_00);
  });

  test('leaves no credit if the higher fine was waived', () => {
    const t = renewedOnSunday();
    t.waive('ann', 5_00);
    expect(t.checkIn('book', { at: SATURDAY }).credited).toBe(0);
    expect(t.member('ann').balance).toBe(0);
  });

  test('keeps the renewals up to that moment, with their fines', () => {
    const t = renewedOnSunday();
    t.setTime('2026-04-08');
    t.renew();
    const secondFine = t.changes.ledger[0]!;
    const { loan } = t.checkIn('book', { at: '2026-03-22T12:00:00.000Z' });
    expect(loan).toMatchObject({ dueOn: '2026-04-05', finePosted: 5_00 });
    expect(t.changes.ledger).toMatchObject([{ chargeId: secondFine.id, amount: -2_00 }]);
  });
});
