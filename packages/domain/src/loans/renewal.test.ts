import { describe, expect, test } from 'vitest';
import {
  codesOf,
  library,
  NEVER_OPEN,
  OVERRIDE,
  refusalsOf,
  testPolicy,
  withLoan,
  withQueue,
  type TestLibrary,
} from '../testing';
import { carryOverLoan } from './carry-over';
import { renew } from './renewal';

function renewOnDueDate(t: TestLibrary, override?: typeof OVERRIDE) {
  t.setTime(t.loanOf().dueOn);
  return t.renew('book', override);
}

const refusedOnDueDate = (t: TestLibrary) => codesOf(() => renewOnDueDate(t));

describe('the new period', () => {
  test('follows on from the due date when that is still to come', () => {
    const t = withLoan();
    t.setTime('2026-03-15');
    expect(t.renew()).toMatchObject({ fine: 0, loan: { dueOn: '2026-03-30' } });
    expect(t.changes.events).toMatchObject([
      { type: 'loan.renewed', reason: null, data: { dueOn: '2026-03-30', automatic: false } },
    ]);
    expect(t.loanOf().reviewAt).toBe('2026-03-27T00:00:00.000Z');
  });

  test('starts today for an overdue loan, whose fine is posted and not charged again', () => {
    const t = withLoan();
    t.setTime('2026-03-20');
    expect(t.renew()).toMatchObject({ fine: 3_00, loan: { dueOn: '2026-04-03' } });
    expect(t.changes.ledger).toMatchObject([{ amount: 3_00, category: 'overdue' }]);
    t.checkIn();
    expect(t.member('ann').balance).toBe(3_00);
  });

  test('is as long as the loan’s own terms say, and ends on an open day', () => {
    const t = withLoan();
    t.policy = testPolicy({ tiers: { loanDays: 3 }, main: { closedDates: ['2026-03-30'] } });
    expect(renewOnDueDate(t).loan.dueOn).toBe('2026-03-31');
  });

  test('cannot be set at a branch that has since closed all week', () => {
    const t = withLoan();
    t.policy = testPolicy({ main: { weeklyHours: NEVER_OPEN } });
    expect(refusedOnDueDate(t)).toEqual(['BRANCH_NEVER_OPEN']);
  });
});

test('one cap covers the fines of all a loan’s periods', () => {
  const t = withLoan();
  t.setTime('2026-03-20');
  t.renew();
  t.setTime('2026-04-06');
  t.renew();
  t.setTime('2026-12-01');
  expect(t.checkIn().fine).toBe(45_00);
  expect(t.member('ann').balance).toBe(50_00);
});

test('a third renewal needs an override', () => {
  const t = withLoan();
  renewOnDueDate(t);
  renewOnDueDate(t);
  expect(refusalsOf(() => renewOnDueDate(t))).toEqual([
    { code: 'RENEWAL_LIMIT_REACHED', overridable: true, details: { limit: 2 } },
  ]);
  renewOnDueDate(t, OVERRIDE);
  expect(t.event('loan.renewed')).toMatchObject({
    reason: OVERRIDE.reason,
    data: { overridden: ['RENEWAL_LIMIT_REACHED'] },
  });
});

test('an override that a renewal did not need leaves no trace', () => {
  const t = withLoan();
  renewOnDueDate(t, OVERRIDE);
  expect(t.event('loan.renewed').reason).toBeNull();
  expect(t.event('loan.renewed').data).not.toHaveProperty('overridden');
});

test('a member who is not active cannot renew', () => {
  const t = withLoan();
  t.putMember('ann', { status: 'blocked' });
  expect(refusedOnDueDate(t)).toEqual(['MEMBER_BLOCKED']);
});

test('a loan whose own fine has passed 10.00 cannot be renewed, though at 10.00 it can', () => {
  const t = withLoan();
  t.setTime('2026-03-28');
  expect(codesOf(() => t.renew())).toEqual(['DEBT_TOO_HIGH']);
  t.setTime('2026-03-27');
  expect(t.renew().fine).toBe(10_00);
});

test('a loan that has ended cannot be renewed', () => {
  const t = withLoan();
  t.checkIn();
  expect(refusedOnDueDate(t)).toEqual(['NOT_ON_LOAN']);
});

describe('a member’s own renewal', () => {
  const renewOwn = (t: TestLibrary) => t.run(renew, { loanId: t.loanOf().id, selfService: true });

  test('is refused when it would give no more time, though staff’s is not', () => {
    const t = withLoan({ tiers: { loanDays: 0 } });
    expect(refusalsOf(() => renewOwn(t))).toMatchObject([
      { code: 'RENEWAL_GAINS_NOTHING', details: { renewableOn: '2026-03-03' } },
    ]);
    expect(codesOf(() => t.renew())).toEqual([]);
  });

  test('is not held up by renewals that an import counted today', () => {
    const t = library();
    const loan = { memberId: 'ann', copyId: 'book', branchId: 'main', lentAt: t.now };
    t.run(carryOverLoan, { ...loan, renewalCount: 1 });
    renewOwn(t);
    expect(t.loanOf().renewals).toHaveLength(2);
  });
});

describe('waiting holds', () => {
  function withCopyOnItsWayHome() {
    const t = withLoan();
    t.putCopy('spare');
    t.checkIn('spare', { branchId: 'east' });
    return t;
  }

  test('stop a renewal, even with an override', () => {
    expect(codesOf(() => renewOnDueDate(withQueue(), OVERRIDE))).toEqual(['NEEDED_FOR_HOLD']);
  });

  test('do not count while paused, or while their member is suspended', () => {
    const t = withQueue();
    t.pauseHold('bob');
    t.charge('cai', 60_00);
    expect(refusedOnDueDate(t)).toEqual([]);
  });

  test('count only when they outnumber the copies on a shelf', () => {
    const t = withLoan();
    t.putCopy('spare', { homeBranchId: 'east' });
    t.hold('bob');
    expect(refusedOnDueDate(t)).toEqual([]);
    t.hold('cai');
    expect(refusedOnDueDate(t)).toEqual(['NEEDED_FOR_HOLD']);
  });

  test('count only when they outnumber the copies on their way home', () => {
    const t = withCopyOnItsWayHome();
    t.hold('bob');
    expect(refusedOnDueDate(t)).toEqual([]);
    t.hold('cai');
    expect(refusedOnDueDate(t)).toEqual(['NEEDED_FOR_HOLD']);
  });

  test('are not served by a travelling copy that could not fill them', () => {
    const t = withCopyOnItsWayHome();
    t.putCopy('spare', { referenceOnly: true });
    t.hold('bob');
    expect(refusedOnDueDate(t)).toEqual(['NEEDED_FOR_HOLD']);
  });

  test('are not served by a copy that is travelling for another hold', () => {
    const t = withQueue();
    t.putCopy('spare', { homeBranchId: 'east' });
    t.checkIn('spare', { branchId: 'east' });
    expect(refusedOnDueDate(t)).toEqual(['NEEDED_FOR_HOLD']);
  });

  test('for one copy stop the renewal of that copy alone', () => {
    const t = withLoan();
    t.putCopy('spare');
    t.lend('dee', 'spare');
    t.hold('bob', { copyId: 'book' });
    expect(refusedOnDueDate(t)).toEqual(['NEEDED_FOR_HOLD']);
    expect(codesOf(() => t.renew('spare'))).toEqual([]);
  });

  test('for this very copy stop it however many others are coming', () => {
    const t = withCopyOnItsWayHome();
    t.putCopy('third');
    t.checkIn('third', { branchId: 'east' });
    t.hold('bob', { copyId: 'book' });
    t.hold('cai');
    expect(refusedOnDueDate(t)).toEqual(['NEEDED_FOR_HOLD']);
  });
});
