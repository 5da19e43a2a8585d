import { describe, expect, test } from 'vitest';
import { reviewLoan } from '../loans/review-loan';
import {
  undoerOf,
  withEbookLoan,
  withHoldInTransit,
  withLoan,
  withQueue,
  withReadyHold,
} from '../testing';

describe('undoing a checkout', () => {
  test('shelves the copy, and keeps the loan as undone with the reason', () => {
    const t = withLoan();
    undoerOf(t)();
    expect(t.copy()).toMatchObject({ status: 'available', loanCount: 0 });
    expect(t.loanOf()).toMatchObject({ status: 'undone', endedAt: t.now, reviewAt: null });
    expect(t.changes.events).toMatchObject([
      { type: 'loan.undone', reason: 'Wrong copy', data: { actionId: 7 } },
    ]);
  });

  test('puts the copy back on the hold shelf for the hold that it collected', () => {
    const t = withReadyHold();
    const before = t.holdOf('bob');
    t.lend('bob');
    undoerOf(t)();
    expect(t.holdOf('bob')).toEqual({ ...before, limit: null });
    expect(t.copy().status).toBe('on_hold_shelf');
    expect(t.event('hold.requeued').data).toEqual({ from: 'collected' });
  });

  test('of another copy takes the one that was set aside back from the next in line', () => {
    const t = withReadyHold();
    t.putCopy('spare');
    t.lend('bob', 'spare');
    undoerOf(t)();
    expect(t.holdOf('bob')).toMatchObject({ status: 'ready', copyId: 'book' });
    expect(t.holdOf('cai')).toMatchObject({ status: 'waiting', copyId: null });
  });

  test('of a copy that was in transit for the member sends it on its way again', () => {
    const t = withHoldInTransit();
    t.lend('bob');
    undoerOf(t)();
    expect(t.copy()).toMatchObject({ status: 'in_transit', destinationBranchId: 'east' });
    expect(t.holdOf('bob').status).toBe('in_transit');
  });

  test('puts the hold ahead of one that has since been given its rank', () => {
    const t = withQueue();
    t.putCopy('spare');
    t.lend('cai', 'spare');
    const undoCheckout = undoerOf(t);
    t.hold('dee');
    undoCheckout();
    expect(t.queue()).toEqual(['bob', 'cai', 'dee']);
    expect(new Set(['bob', 'cai', 'dee'].map((id) => t.holdOf(id).rank)).size).toBe(3);
  });

  test('made by return-and-lend gives the copy back to its last borrower', () => {
    const t = withLoan();
    t.lend('bob', 'book', { returnFirst: true });
    undoerOf(t)();
    expect(t.draft().openLoanOn('book')?.memberId).toBe('ann');
  });
});

describe('undoing a return', () => {
  test('reopens the loan, and answers its fine with a new entry', () => {
    const t = withLoan();
    t.setTime('2026-03-20');
    t.checkIn();
    undoerOf(t)();
    expect(t.loanOf()).toMatchObject({ status: 'open', endedAt: null, finePosted: 0, limit: null });
    expect(t.copy().status).toBe('on_loan');
    expect([...t.ledger.values()]).toMatchObject([
      { kind: 'charge', amount: 3_00 },
      { kind: 'correction', amount: -3_00 },
    ]);
  });

  test('does not bring back reminders whose day has passed', () => {
    const t = withLoan();
    t.setTime('2026-03-20');
    t.checkIn();
    undoerOf(t)();
    expect(t.loanOf().reviewAt).toBe('2026-03-23T00:00:00.000Z');
  });

  test('puts the hold that it filled back in its place', () => {
    const t = withQueue();
    const before = t.holdOf('bob');
    t.checkIn();
    undoerOf(t)();
    expect(t.holdOf('bob')).toEqual(before);
  });

  test('of a lost copy charges its price again, in a way that can be credited again', () => {
    const t = withLoan();
    t.putCopy('book', { price: 20_00 });
    t.mark('lost');
    t.checkIn();
    undoerOf(t)();
    expect([t.copy().status, t.loanOf().status]).toEqual(['lost', 'lost']);
    expect(t.loanOf().reviewAt).toBeNull();
    expect(t.member('ann').balance).toBe(20_00);
    expect(t.checkIn().credited).toBe(20_00);
  });

  test('of a licence seat that ran out has it reviewed at once', () => {
    const t = withEbookLoan();
    t.setTime('2026-04-01');
    t.run(reviewLoan, t.loanOf().id);
    undoerOf(t)();
    expect(t.loanOf()).toMatchObject({ status: 'open', reviewAt: t.now });
  });
});

test('undoing a renewal gives back the due date, the renewal and the fine', () => {
  const t = withLoan();
  t.setTime('2026-03-20');
  t.renew();
  undoerOf(t)();
  expect(t.loanOf()).toMatchObject({ dueOn: '2026-03-16', renewals: [], finePosted: 0, limit: 5 });
  expect(t.member('ann').balance).toBe(0);
});
