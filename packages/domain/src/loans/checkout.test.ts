import { describe, expect, test } from 'vitest';
import { codesOf, library, OVERRIDE, withLoan, withQueue, withReadyHold } from '../testing';

test('a checkout opens a loan, marks the copy and records the event', () => {
  const t = library();
  const due = { dueOn: '2026-03-16', dueAt: '2026-03-16T23:59:59.999Z' };
  const { loan, alreadyOnLoan } = t.lend('ann');
  expect(alreadyOnLoan).toBe(false);
  expect(loan).toMatchObject({ ...due, memberId: 'ann', status: 'open', lentAt: t.now, limit: 5 });
  expect(t.copy()).toMatchObject({ status: 'on_loan', loanCount: 1, lastSeenAt: t.now });
  expect(t.changes.events).toMatchObject([
    { type: 'loan.opened', loanId: loan.id, memberId: 'ann', titleId: 'novel', data: due },
  ]);
});

test('a loan made at 23:30 in New York counts its days from the date there', () => {
  const t = library({ main: { timeZone: 'America/New_York' } });
  t.setTime('2026-11-01T03:30');
  expect(t.lend('ann').loan).toMatchObject({
    lentOn: '2026-10-31',
    dueOn: '2026-11-14',
    dueAt: '2026-11-15T04:59:59.999Z',
  });
});

test('a ten-day loan of 9 February 2013 runs to the 20th when the 19th is closed', () => {
  const t = library({ tiers: { loanDays: 10 }, main: { closedDates: ['2013-02-19'] } });
  t.setTime('2013-02-09');
  expect(t.lend('ann').loan.dueOn).toBe('2013-02-20');
});

test('the rules of the lending branch apply, not those of the copy’s home', () => {
  const t = library({ rules: [{ branchId: 'east', loanDays: 7 }] });
  expect(t.lend('ann', 'book', { branchId: 'east' }).loan.dueOn).toBe('2026-03-09');
  expect(t.copy().currentBranchId).toBe('east');
});

test('scanning one’s own loan again answers with that loan and changes nothing', () => {
  const t = withLoan({ tiers: { maxLoans: 1 } });
  const loan = t.loanOf();
  t.setTime('2026-03-05');
  expect(t.lend('ann')).toEqual({ loan, alreadyOnLoan: true });
  expect(Object.values(t.changes).flat()).toEqual([]);
});

describe('an override', () => {
  test('passes debt, the limit and rarity, and is recorded with its reason', () => {
    const t = library({ tiers: { maxLoans: 0 } });
    t.charge('ann', 20_00);
    t.putCopy('book', { rare: true });
    expect(t.lend('ann', 'book', { override: OVERRIDE }).loan.limit).toBeNull();
    expect(t.event('loan.opened')).toMatchObject({
      reason: OVERRIDE.reason,
      data: { overridden: ['DEBT_TOO_HIGH', 'LOAN_LIMIT_REACHED', 'COPY_RARE'] },
    });
  });

  test('of something else leaves the loan counted against the limit', () => {
    const t = library();
    t.putCopy('book', { rare: true });
    expect(t.lend('ann', 'book', { override: OVERRIDE }).loan.limit).toBe(5);
  });

  test('that was not needed leaves no trace', () => {
    const t = library();
    t.lend('ann', 'book', { override: OVERRIDE });
    expect(t.event('loan.opened').reason).toBeNull();
    expect(t.event('loan.opened').data).not.toHaveProperty('overridden');
  });
});

describe('the member’s own hold', () => {
  test('is collected with the copy set aside for it', () => {
    const t = withReadyHold();
    t.lend('bob');
    expect(t.holdOf('bob')).toMatchObject({ status: 'collected', endedAt: t.now, reviewAt: null });
    expect(t.eventTypes()).toEqual(['hold.collected', 'loan.opened']);
    expect(t.holdOf('cai').status).toBe('waiting');
  });

  test('is collected with another copy, which frees the first for the next in line', () => {
    const t = withReadyHold();
    t.putCopy('spare');
    t.lend('bob', 'spare');
    expect(t.holdOf('bob')).toMatchObject({ status: 'collected', copyId: 'spare' });
    expect(t.holdOf('cai')).toMatchObject({ status: 'ready', copyId: 'book' });
  });

  test('is the only one collected, wherever it stands in the queue', () => {
    const t = withQueue();
    t.putCopy('spare');
    t.lend('cai', 'spare');
    expect(t.queue()).toEqual(['bob']);
  });
});

describe('return-and-lend', () => {
  test('ends the last loan, with its fine, and opens the next', () => {
    const t = withLoan();
    t.setTime('2026-03-20');
    t.lend('bob', 'book', { returnFirst: true });
    expect(t.eventTypes()).toEqual(['loan.returned', 'ledger.charged', 'loan.opened']);
    expect(t.member('ann').balance).toBe(3_00);
    expect(t.loanOf().memberId).toBe('bob');
  });

  test('serves only the first in the queue', () => {
    const t = withQueue();
    const lendTo = (memberId) => codesOf(() => t.lend(memberId, 'book', { returnFirst: true }));
    expect(lendTo('cai')).toEqual(['COPY_HELD_FOR_ANOTHER']);
    expect(lendTo('bob')).toEqual([]);
  });

  test('cannot take a copy from the hold shelf', () => {
    expect(codesOf(() => withReadyHold().lend('cai', 'book', { returnFirst: true }))).toEqual([
      'COPY_HELD_FOR_ANOTHER',
    ]);
  });
});

describe('a loan that a device has already made', () => {
  const alreadyLeft = { alreadyLeft: {}, override: OVERRIDE };
  const LATER = '2026-03-02T13:00:00.000Z';

  test('runs from when it was made', () => {
    const at = '2026-02-28T10:00:00.000Z';
    expect(library().lend('ann', 'book', { at }).loan).toMatchObject({
      lentAt: at,
      dueOn: '2026-03-14',
    });
  });

  test('keeps the due date that the device gave', () => {
    const { loan } = library().lend('ann', 'book', { alreadyLeft: { dueOn: '2026-03-05' } });
    expect(loan).toMatchObject({ dueOn: '2026-03-05', dueAt: '2026-03-05T23:59:59.999Z' });
  });

  test('can be recorded against rules that the desk could not override', () => {
    const t = library();
    t.putMember('ann', { status: 'blocked' });
    expect(codesOf(() => t.lend('ann', 'book', { override: OVERRIDE }))).toEqual([
      'MEMBER_BLOCKED',
    ]);
    expect(codesOf(() => t.lend('ann', 'book', alreadyLeft))).toEqual([]);
  });

  test.each([
    ['MEMBER_CLOSED', library, (t) => t.putMember('dee', { status: 'closed' })],
    ['COPY_ON_LOAN', library, (t) => t.lend('ann')],
    ['COPY_NOT_AVAILABLE', library, (t) => t.mark('lost')],
    ['COPY_HELD_FOR_ANOTHER', withQueue, (t) => t.checkIn()],
    ['COPY_HANDLED_SINCE', library, (t) => t.putCopy('book', { lastSeenAt: LATER })],
  ])('is still stopped by %s', (code, scene, arrange) => {
    const t = scene();
    arrange(t);
    expect(codesOf(() => t.lend('dee', 'book', { ...alreadyLeft, at: t.now }))).toEqual([code]);
  });
});
