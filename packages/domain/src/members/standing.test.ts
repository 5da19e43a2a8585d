import { describe, expect, test } from 'vitest';
import { codesOf, library, withLoan, withReadyHold } from '../testing';
import { blockMember, closeMember, reopenMember, unblockMember } from './standing';

describe('suspension', () => {
  test('comes at a balance of 50.01 and not at 50.00, and is announced once', () => {
    const t = library();
    t.charge('ann', 50_00);
    expect(t.member('ann').status).toBe('active');
    t.charge('ann', 1);
    expect(t.member('ann').status).toBe('suspended');
    expect(t.event('member.suspended').data).toEqual({ balance: 50_01 });
    t.charge('ann', 1);
    expect(t.eventTypes()).toEqual(['ledger.charged']);
  });

  test('lifts itself when the balance is down to 50.00', () => {
    const t = library();
    t.charge('ann', 60_00);
    t.pay('ann', 9_99);
    expect(t.member('ann').status).toBe('suspended');
    t.pay('ann', 1);
    expect(t.member('ann').status).toBe('active');
    expect(t.eventTypes()).toEqual(['ledger.paid', 'member.reinstated']);
  });

  test('takes no account of fines that are not posted yet', () => {
    const t = withLoan();
    t.setTime('2026-06-01');
    t.charge('ann', 5_00);
    expect(t.member('ann').status).toBe('active');
    t.checkIn();
    expect(t.member('ann').status).toBe('suspended');
  });

  test('can be turned off', () => {
    const t = library({ settings: { suspendAbove: null } });
    t.charge('ann', 999_00);
    expect(t.member('ann').status).toBe('active');
  });
});

describe('a block', () => {
  test('keeps its reason until staff lift it', () => {
    const t = library();
    t.run(blockMember, 'ann', 'Address unknown');
    expect(t.member('ann')).toMatchObject({ status: 'blocked', blockReason: 'Address unknown' });
    expect(t.event('member.blocked').reason).toBe('Address unknown');
    t.run(unblockMember, 'ann');
    expect(t.member('ann')).toMatchObject({ status: 'active', blockReason: null });
    expect(t.eventTypes()).toEqual(['member.unblocked']);
  });

  test('outranks a suspension, which takes over when it is lifted', () => {
    const t = library();
    t.run(blockMember, 'ann', 'Address unknown');
    t.charge('ann', 60_00);
    expect(t.member('ann').status).toBe('blocked');
    t.run(unblockMember, 'ann');
    expect(t.member('ann').status).toBe('suspended');
  });

  test('cannot be put on a closed account, and lifting one does not reopen it', () => {
    const t = library();
    t.run(closeMember, 'ann');
    expect(codesOf(() => t.run(blockMember, 'ann', 'Too late'))).toEqual(['MEMBER_CLOSED']);
    t.run(unblockMember, 'ann');
    expect(t.member('ann').status).toBe('closed');
  });
});

describe('closing an account', () => {
  test('waits until everything is back and nothing is owed', () => {
    const t = withLoan();
    const refusedWith = () => codesOf(() => t.run(closeMember, 'ann'));
    t.charge('ann', 1);
    expect(refusedWith()).toEqual(['MEMBER_HAS_LOANS', 'MEMBER_HAS_DEBT']);
    t.checkIn();
    expect(refusedWith()).toEqual(['MEMBER_HAS_DEBT']);
    t.pay('ann', 1);
    expect(refusedWith()).toEqual([]);
  });

  test('cancels its holds and passes their copies on, once', () => {
    const t = withReadyHold();
    t.run(closeMember, 'bob');
    expect(t.eventTypes()).toEqual(['hold.cancelled', 'hold.readied', 'member.closed']);
    t.run(closeMember, 'bob');
    expect(t.eventTypes()).toEqual([]);
  });

  test('can be reversed, which is no way to lift a block', () => {
    const t = library();
    t.run(closeMember, 'ann');
    t.run(reopenMember, 'ann');
    expect(t.eventTypes()).toEqual(['member.reopened']);
    t.run(blockMember, 'bob', 'Address unknown');
    t.run(reopenMember, 'bob');
    expect([t.member('ann').status, t.member('bob').status]).toEqual(['active', 'blocked']);
  });
});
