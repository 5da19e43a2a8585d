import { describe, expect, test } from 'vitest';
import {
  CLOSED_WEEKENDS,
  NEVER_OPEN,
  testBranch,
  withHoldInTransit,
  withLoan,
  withQueue,
  withReadyHold,
} from '../testing';
import { holdExpiry } from './routing';

const AT_EAST = { branchId: 'east' };

describe('at the pickup branch', () => {
  test('a returned copy goes on the hold shelf for the first in line, for 48 hours', () => {
    const t = withReadyHold();
    const expiresAt = '2026-03-04T12:00:00.000Z';
    expect(t.copy().status).toBe('on_hold_shelf');
    expect(t.holdOf('bob')).toMatchObject({ status: 'ready', copyId: 'book', expiresAt });
    expect(t.event('hold.readied')).toMatchObject({ memberId: 'bob', data: { expiresAt } });
  });

  test('a second scan neither fills another hold nor restarts the wait', () => {
    const t = withReadyHold();
    t.setTime('2026-03-03');
    t.checkIn();
    expect(t.changes.holds).toEqual([]);
    expect(t.copy().status).toBe('on_hold_shelf');
  });

  test('two copies returned together fill two holds', () => {
    const t = withQueue();
    t.putCopy('spare');
    t.lend('dee', 'spare');
    t.checkIn();
    t.checkIn('spare');
    expect([t.holdOf('bob').copyId, t.holdOf('cai').copyId]).toEqual(['book', 'spare']);
  });

  test('a copy already on the hold shelf stays there when its member is suspended', () => {
    const t = withReadyHold();
    t.charge('bob', 60_00);
    t.checkIn();
    expect(t.holdOf('bob').status).toBe('ready');
  });

  test('a wait that would end on a closed day runs until that branch next closes', () => {
    const t = withHoldInTransit();
    t.policy.branches[1]!.weeklyHours = CLOSED_WEEKENDS;
    t.setTime('2026-03-05');
    t.checkIn('book', AT_EAST);
    expect(t.holdOf('bob').expiresAt).toBe('2026-03-09T17:00:00.000Z');
  });

  test('the wait is not stretched without end at a branch that is closed all week', () => {
    const branch = testBranch({ weeklyHours: NEVER_OPEN });
    expect(holdExpiry(branch, '2026-03-02T12:00:00.000Z', 48)).toBe('2026-03-04T12:00:00.000Z');
  });
});

describe('at another branch', () => {
  test('a returned copy is sent on, and the wait begins when it arrives', () => {
    const t = withHoldInTransit();
    expect(t.copy()).toMatchObject({ status: 'in_transit', destinationBranchId: 'east' });
    expect(t.holdOf('bob')).toMatchObject({ status: 'in_transit', expiresAt: null });
    expect(t.eventTypes()).toEqual(['loan.returned', 'hold.sent']);
    t.setTime('2026-03-04');
    t.checkIn('book', AT_EAST);
    expect(t.copy()).toMatchObject({ status: 'on_hold_shelf', destinationBranchId: null });
    expect(t.holdOf('bob')).toMatchObject({
      readyAt: t.now,
      expiresAt: '2026-03-06T12:00:00.000Z',
    });
  });

  test('a copy scanned again on the way keeps going', () => {
    const t = withHoldInTransit();
    t.checkIn();
    expect(t.eventTypes()).toEqual(['copy.routed']);
    expect(t.copy().destinationBranchId).toBe('east');
  });

  test('a copy that strayed from the hold shelf is sent back, and its wait is stopped', () => {
    const t = withReadyHold();
    t.checkIn('book', AT_EAST);
    expect(t.holdOf('bob')).toMatchObject({
      status: 'in_transit',
      expiresAt: null,
      reviewAt: null,
    });
  });

  test('a member suspended while the copy travelled loses the copy but not their place', () => {
    const t = withHoldInTransit();
    t.charge('bob', 60_00);
    t.checkIn('book', AT_EAST);
    expect(t.holdOf('bob')).toMatchObject({ status: 'waiting', copyId: null });
    expect(t.holdOf('cai')).toMatchObject({ status: 'in_transit', copyId: 'book' });
    expect(t.queue()).toEqual(['bob', 'cai']);
  });

  test('a copy that nobody wants travels home, and is shelved there', () => {
    const t = withLoan();
    t.checkIn('book', AT_EAST);
    expect(t.copy()).toMatchObject({ status: 'in_transit', destinationBranchId: 'main' });
    t.checkIn();
    expect(t.copy()).toMatchObject({ status: 'available', destinationBranchId: null });
  });
});
