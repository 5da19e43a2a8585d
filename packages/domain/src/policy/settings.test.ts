import { describe, expect, test } from 'vitest';
import { codesOf, library, withLoan, withReadyHold } from '../testing';

describe('by settings alone', () => {
  test.each(['basic', 'premium', 'gold'])('a %s member can get 5 loans of 10 days', (tierId) => {
    const t = library({ tiers: { maxLoans: 5, loanDays: 10 } });
    t.putMember('ann', { tierId });
    t.lendOthers('ann', 4);
    expect(t.lend('ann').loan.dueOn).toBe('2026-03-12');
    expect(codesOf(() => t.lendOthers('ann', 1))).toEqual(['LOAN_LIMIT_REACHED']);
  });

  test('the smallest debt can stop borrowing while holds wait three days', () => {
    const t = withReadyHold({ settings: { maxDebt: 0, holdWaitHours: 72 } });
    expect(t.holdOf('bob').expiresAt).toBe('2026-03-05T12:00:00.000Z');
    t.charge('bob', 1);
    expect(codesOf(() => t.lend('bob'))).toEqual(['DEBT_TOO_HIGH']);
    t.pay('bob', 1);
    expect(codesOf(() => t.lend('bob'))).toEqual([]);
  });

  test.each([
    ['a cap of nothing', { settings: { fineCap: 0 } }],
    ['a daily rate of nothing', { tiers: { finePerDay: 0 } }],
  ])('%s does away with fines', (_, options) => {
    const t = withLoan(options);
    t.setTime('2027-03-02');
    expect(codesOf(() => t.lendOthers('ann', 1))).toEqual([]);
    expect(t.checkIn().fine).toBe(0);
    expect(t.ledger.size).toBe(0);
  });
});
