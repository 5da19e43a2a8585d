import { describe, expect, test } from 'vitest';
import { codesOf, library, refusalsOf, type TestLibrary } from '../testing';
import { correctCharge, refundCredit } from './accounts';

const tooHigh = (limit: number) => [{ code: 'AMOUNT_TOO_HIGH', details: { limit } }];

function correct(t: TestLibrary, chargeId: string, amount: number) {
  return t.run(correctCharge, { memberId: 'ann', chargeId, amount, reason: 'Our mistake' });
}

function refund(t: TestLibrary, amount: number) {
  return t.run(refundCredit, { memberId: 'ann', branchId: 'main', method: 'cash', amount });
}

test('a charge adds to the balance, unless the account is closed', () => {
  const t = library();
  t.charge('ann', 2_00);
  const { id: entryId } = t.charge('ann', 3_00);
  expect(t.event('ledger.charged').data).toMatchObject({ entryId, amount: 3_00, balance: 5_00 });
  t.putMember('bob', { status: 'closed' });
  expect(codesOf(() => t.charge('bob', 1))).toEqual(['MEMBER_CLOSED']);
});

test('only one of the member’s own charges can be paid, waived or corrected', () => {
  const t = library();
  t.charge('ann', 5_00);
  for (const { id: chargeId } of [t.charge('bob', 5_00), t.pay('ann', 1_00)]) {
    expect(codesOf(() => t.pay('ann', 1, { chargeId }))).toEqual(['CHARGE_NOT_FOUND']);
    expect(codesOf(() => t.waive('ann', 1, chargeId))).toEqual(['CHARGE_NOT_FOUND']);
    expect(codesOf(() => correct(t, chargeId, 1))).toEqual(['CHARGE_NOT_FOUND']);
  }
});

describe('a payment', () => {
  test('can be any part of what is owed, and no more', () => {
    const t = library();
    t.charge('ann', 5_00);
    expect(t.pay('ann', 2_00)).toMatchObject({ kind: 'payment', amount: -2_00, method: 'cash' });
    expect(refusalsOf(() => t.pay('ann', 3_01))).toMatchObject(tooHigh(3_00));
    t.pay('ann', 3_00);
    expect(t.member('ann').balance).toBe(0);
  });

  test('leaves a credit only when asked to', () => {
    const t = library();
    t.pay('ann', 2_00, { allowCredit: true });
    expect(t.member('ann').balance).toBe(-2_00);
    expect(refusalsOf(() => t.pay('ann', 1))).toMatchObject(tooHigh(0));
  });

  test('is dated by its own day at its own branch, not by the charge', () => {
    const t = library({ east: { timeZone: 'Asia/Tokyo' } });
    t.charge('ann', 5_00);
    t.setTime('2026-03-31T20:00');
    expect(t.pay('ann', 5_00, { branchId: 'east' }).postedOn).toBe('2026-04-01');
  });
});

describe('a waiver', () => {
  test('goes to the oldest charges first, with an entry and the reason for each', () => {
    const t = library();
    const [first, second] = [3_00, 4_00, 5_00].map((amount) => t.charge('ann', amount));
    expect(t.waive('ann', 5_00)).toMatchObject([
      { kind: 'waiver', chargeId: first!.id, amount: -3_00, category: 'fee' },
      { kind: 'waiver', chargeId: second!.id, amount: -2_00, category: 'fee' },
    ]);
    expect(t.event('ledger.waived').reason).toBe('Hardship');
  });

  test('of one charge is limited to what is unpaid on it', () => {
    const t = library();
    t.charge('ann', 3_00);
    const { id: chargeId } = t.charge('ann', 4_00);
    t.pay('ann', 1_00, { chargeId });
    expect(refusalsOf(() => t.waive('ann', 3_01, chargeId))).toMatchObject(tooHigh(3_00));
    expect(t.waive('ann', 3_00, chargeId)).toMatchObject([{ chargeId, amount: -3_00 }]);
  });
});

describe('a correction', () => {
  test('of a paid charge leaves a credit, and the charge’s own entry as it was', () => {
    const t = library();
    const charge = t.charge('ann', 5_00);
    t.pay('ann', 5_00, { chargeId: charge.id });
    correct(t, charge.id, 2_00);
    expect(t.member('ann').balance).toBe(-2_00);
    expect(t.changes.ledger).toMatchObject([{ kind: 'correction', amount: -2_00 }]);
    expect(t.eventTypes()).toEqual(['ledger.corrected']);
  });

  test('cannot take off what was already waived or corrected', () => {
    const t = library();
    const { id } = t.charge('ann', 5_00);
    t.waive('ann', 1_00);
    correct(t, id, 1_00);
    expect(refusalsOf(() => correct(t, id, 3_01))).toMatchObject(tooHigh(3_00));
    expect(codesOf(() => correct(t, id, 3_00))).toEqual([]);
  });
});

test('a refund pays out the credit and no more', () => {
  const t = library();
  t.pay('ann', 2_00, { allowCredit: true });
  expect(refusalsOf(() => refund(t, 2_01))).toMatchObject(tooHigh(2_00));
  refund(t, 2_00);
  expect(t.event('ledger.refunded').data).toMatchObject({ amount: 2_00, balance: 0 });
});
