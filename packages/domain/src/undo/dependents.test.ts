import { describe, expect, test } from 'vitest';
import { closeMember } from '../members/standing';
import { refundCredit } from '../money/accounts';
import {
  codesOf,
  library,
  OVERRIDE,
  undoerOf,
  withHoldInTransit,
  withLoan,
  withQueue,
  withReadyHold,
  type PolicyOptions,
  type TestLibrary,
} from '../testing';

type Step = (t: TestLibrary) => unknown;

/** The codes that refuse undoing the library's last command, once something else has happened. */
function undoAfter(t: TestLibrary, happening: Step): string[] {
  const undoIt = undoerOf(t);
  happening(t);
  return [...new Set(codesOf(undoIt))];
}

function returnedLate(options?: PolicyOptions) {
  const t = withLoan(options);
  t.setTime('2026-03-20');
  t.checkIn();
  return t;
}

function renewOnDueDate(t: TestLibrary) {
  t.setTime(t.loanOf().dueOn);
  t.renew();
}

function lendAndReturn(t: TestLibrary) {
  t.lend('bob');
  t.checkIn();
}

function lendAnotherCopy(t: TestLibrary, memberId: string) {
  t.putCopy('spare');
  t.lend(memberId, 'spare');
}

function eraseLoan(t: TestLibrary) {
  t.run((draft) => draft.loans.update(t.loanOf().id, { memberId: null }));
}

describe('a checkout', () => {
  test.each<[string, Step]>([
    ['returned', (t) => t.checkIn()],
    ['renewed', renewOnDueDate],
    ['lost', (t) => t.mark('lost')],
    ['undone already', (t) => undoerOf(t)()],
  ])('cannot be undone once the loan is %s', (_, happening) => {
    expect(undoAfter(withLoan(), happening)).toEqual(['UNDO_BLOCKED']);
  });

  test('can be undone after a hold is placed, which then gets the copy', () => {
    const t = withLoan();
    expect(undoAfter(t, () => t.hold('bob'))).toEqual([]);
    expect(t.holdOf('bob').pullCopyId).toBe('book');
  });

  test('can be undone after a hold that only lost its place on the pull list has ended', () => {
    const t = library({ settings: { allowShelfHolds: true } });
    t.hold('bob');
    t.lend('ann');
    expect(undoAfter(t, () => t.cancelHold('bob'))).toEqual([]);
  });
});

describe('a checkout that collected a hold', () => {
  function collected(options?: PolicyOptions) {
    const t = withReadyHold(options);
    t.lend('bob');
    return t;
  }

  function eraseHold(t: TestLibrary) {
    t.run((draft) => draft.holds.update(t.holdOf('bob').id, { memberId: null }));
  }

  test.each<[string, Step]>([
    ['the copy is made reference-only', (t) => t.putCopy('book', { referenceOnly: true })],
    ['the member borrows another copy', (t) => lendAnotherCopy(t, 'bob')],
    ['the hold is erased from history', eraseHold],
  ])('cannot be undone once %s', (_, happening) => {
    expect(undoAfter(collected(), happening)).toEqual(['UNDO_BLOCKED']);
  });

  test('needs an override to take the member past the hold limit', () => {
    const t = collected({ tiers: { maxHolds: 1 } });
    const undoIt = undoerOf(t);
    t.hold('bob', { titleId: 'atlas' });
    expect(codesOf(undoIt)).toEqual(['HOLD_LIMIT_REACHED']);
    expect(codesOf(() => undoIt(OVERRIDE))).toEqual([]);
  });

  test('can be undone while the copy sent for it is on its way, but not after it arrives', () => {
    function collectedMeanwhile() {
      const t = withHoldInTransit();
      t.cancelHold('cai');
      lendAnotherCopy(t, 'bob');
      return t;
    }
    const arrive: Step = (t) => t.checkIn('book', { branchId: 'east' });
    expect(codesOf(undoerOf(collectedMeanwhile()))).toEqual([]);
    expect(undoAfter(collectedMeanwhile(), arrive)).toEqual(['UNDO_BLOCKED']);
  });
});

describe('a return', () => {
  test.each<[string, Step]>([
    ['the copy has been out again', lendAndReturn],
    ['the copy goes to repair', (t) => t.mark('under_repair')],
    ['the copy becomes an ebook', (t) => t.putCopy('book', { format: 'ebook' })],
    ['the member holds the title', (t) => t.hold('ann', { pickupBranchId: 'east' })],
    ['any of the fine is paid', (t) => t.pay('ann', 1)],
    ['any of the fine is waived', (t) => t.waive('ann', 1)],
    ['the loan is erased from history', eraseLoan],
  ])('cannot be undone once %s', (_, happening) => {
    expect(undoAfter(returnedLate(), happening)).toEqual(['UNDO_BLOCKED']);
  });

  test('cannot be undone once the account is closed', () => {
    const t = withLoan();
    t.checkIn();
    expect(undoAfter(t, () => t.run(closeMember, 'ann'))).toEqual(['UNDO_BLOCKED']);
  });

  test('cannot be undone once the hold that it filled has ended', () => {
    expect(undoAfter(withHoldInTransit(), (t) => t.cancelHold('bob'))).toEqual(['UNDO_BLOCKED']);
  });

  test('cannot be undone once its travelling copy is claimed by a hold', () => {
    const t = withLoan();
    t.checkIn('book', { branchId: 'east' });
    const claim = () => {
      t.hold('bob');
      t.checkIn('book', { branchId: 'east' });
    };
    expect(undoAfter(t, claim)).toEqual(['UNDO_BLOCKED']);
  });

  test('cannot be undone once the credit for a found copy is paid out', () => {
    const t = withLoan();
    t.putCopy('book', { price: 20_00 });
    t.mark('lost');
    t.pay('ann', 20_00);
    t.checkIn();
    const refund = { memberId: 'ann', branchId: 'main', method: 'cash', amount: 20_00 } as const;
    expect(undoAfter(t, () => t.run(refundCredit, refund))).toEqual(['UNDO_BLOCKED']);
  });

  test('can be undone after a payment that went to another charge', () => {
    const payAnother: Step = (t) => t.pay('ann', 2_00, { chargeId: t.charge('ann', 2_00).id });
    expect(undoAfter(returnedLate(), payAnother)).toEqual([]);
  });

  test('can be undone when earlier credit covered its fine', () => {
    const t = withLoan();
    t.pay('ann', 5_00, { allowCredit: true });
    t.setTime('2026-03-20');
    t.checkIn();
    undoerOf(t)();
    expect(t.member('ann').balance).toBe(-5_00);
  });

  test('can be undone after a hold further back is cancelled', () => {
    const t = withQueue();
    t.checkIn();
    expect(undoAfter(t, () => t.cancelHold('cai'))).toEqual([]);
  });

  test('needs an override to take the member past the loan limit', () => {
    const t = returnedLate({ tiers: { maxLoans: 1 } });
    const undoIt = undoerOf(t);
    t.lendOthers('ann', 1);
    expect(codesOf(undoIt)).toEqual(['LOAN_LIMIT_REACHED']);
    expect(codesOf(() => undoIt(OVERRIDE))).toEqual([]);
  });
});

test('a renewal cannot be undone once there has been another', () => {
  const t = withLoan();
  renewOnDueDate(t);
  expect(undoAfter(t, renewOnDueDate)).toEqual(['UNDO_BLOCKED']);
});
