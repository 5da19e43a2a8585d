import { describe, expect, test } from 'vitest';
import {
  codesOf,
  library,
  NEVER_OPEN,
  refusalsOf,
  withHoldInTransit,
  withLoan,
  withReadyHold,
} from '../testing';

describe('the member', () => {
  test.each([
    ['suspended', 'MEMBER_SUSPENDED'],
    ['blocked', 'MEMBER_BLOCKED'],
    ['closed', 'MEMBER_CLOSED'],
  ] as const)('cannot borrow while %s', (status, code) => {
    const t = library();
    t.putMember('ann', { status });
    expect(refusalsOf(() => t.lend('ann'))).toEqual([{ code, overridable: false }]);
  });

  test('may borrow to the end of the membership’s last day, as the lending branch counts it', () => {
    const t = library({ east: { timeZone: 'Asia/Tokyo' } });
    t.putMember('ann', { expiresOn: '2026-03-02' });
    t.setTime('2026-03-02T23:59:59.999');
    expect(refusalsOf(() => t.lend('ann', 'book', { branchId: 'east' }))).toEqual([
      { code: 'MEMBERSHIP_EXPIRED', overridable: false, details: { expiresOn: '2026-03-02' } },
    ]);
    expect(codesOf(() => t.lend('ann'))).toEqual([]);
  });

  test('cannot borrow with a card that was replaced', () => {
    expect(refusalsOf(() => library().lend('ann', 'book', { cardReplaced: true }))).toEqual([
      { code: 'CARD_REPLACED', overridable: false },
    ]);
  });

  test('may borrow while owing 10.00, but not 10.01', () => {
    const t = library();
    t.charge('ann', 10_01);
    t.charge('bob', 10_00);
    expect(refusalsOf(() => t.lend('ann'))).toMatchObject([
      { code: 'DEBT_TOO_HIGH', overridable: true, details: { debt: 10_01, limit: 10_00 } },
    ]);
    expect(codesOf(() => t.lend('bob'))).toEqual([]);
  });

  test('owes the fines building up on every overdue loan, on top of the balance', () => {
    const t = library();
    t.lendOthers('ann', 2);
    t.charge('ann', 2_00);
    t.setTime('2026-03-21');
    expect(codesOf(() => t.lendOthers('ann', 1))).toEqual([]);
    t.setTime('2026-03-22');
    expect(refusalsOf(() => t.lend('ann'))).toMatchObject([{ details: { debt: 12_00 } }]);
  });
});

describe('limits', () => {
  test('a member at the loan limit may borrow again after a return', () => {
    const t = withLoan();
    t.lendOthers('ann', 4);
    expect(refusalsOf(() => t.lendOthers('ann', 1))).toEqual([
      { code: 'LOAN_LIMIT_REACHED', overridable: true, details: { limit: 5 } },
    ]);
    t.checkIn();
    expect(codesOf(() => t.lendOthers('ann', 1))).toEqual([]);
  });

  test('a rule’s limit counts and stops only the loans that it covers', () => {
    const t = withLoan({ rules: [{ name: 'DVDs', format: 'dvd', maxLoans: 1 }] });
    for (const id of ['film', 'sequel']) t.putCopy(id, { titleId: id, format: 'dvd' });
    t.lend('ann', 'film');
    expect(refusalsOf(() => t.lend('ann', 'sequel'))).toEqual([
      { code: 'RULE_LIMIT_REACHED', overridable: true, details: { limit: 1, rule: 'DVDs' } },
    ]);
    expect(codesOf(() => t.lendOthers('ann', 1))).toEqual([]);
  });

  test('the limit is that of the most specific rule which has one', () => {
    const t = withLoan({
      rules: [
        { tierId: 'basic', maxLoans: 1 },
        { branchId: 'main', maxLoans: 2 },
        { format: 'hardcover', loanDays: 7 },
      ],
    });
    t.lendOthers('ann', 1);
    expect(refusalsOf(() => t.lendOthers('ann', 1))).toMatchObject([{ details: { limit: 2 } }]);
  });

  test('loans made in an earlier tier count towards a rule for the present one', () => {
    const t = withLoan({ rules: [{ tierId: 'gold', maxLoans: 1 }] });
    t.putMember('ann', { tierId: 'gold' });
    expect(codesOf(() => t.lendOthers('ann', 1))).toEqual(['RULE_LIMIT_REACHED']);
  });
});

describe('the copy', () => {
  test.each([
    [{ referenceOnly: true }, 'COPY_REFERENCE_ONLY', false],
    [{ rare: true }, 'COPY_RARE', true],
  ])('is refused when marked %o', (fields, code, overridable) => {
    const t = library();
    t.putCopy('book', fields);
    expect(refusalsOf(() => t.lend('ann'))).toEqual([{ code, overridable }]);
  });

  test.each(['in_transit', 'under_repair', 'lost', 'withdrawn'] as const)(
    'is refused while its status is %s',
    (status) => {
      const t = library();
      t.putCopy('book', { status });
      expect(refusalsOf(() => t.lend('ann'))).toEqual([
        { code: 'COPY_NOT_AVAILABLE', overridable: false, details: { status } },
      ]);
    },
  );

  test('is refused while someone else has it', () => {
    expect(refusalsOf(() => withLoan().lend('bob'))).toEqual([
      { code: 'COPY_ON_LOAN', overridable: false },
    ]);
  });

  test.each([
    ['on the hold shelf', withReadyHold],
    ['in transit', withHoldInTransit],
  ])('is lent only to the member for whom it is %s', (_, scene) => {
    const t = scene();
    expect(refusalsOf(() => t.lend('cai'))).toEqual([
      { code: 'COPY_HELD_FOR_ANOTHER', overridable: false },
    ]);
    t.lend('bob');
    expect(t.copy()).toMatchObject({ status: 'on_loan', destinationBranchId: null });
  });

  test('cannot be lent as of a time before it was last scanned', () => {
    const t = withLoan();
    t.setTime('2026-03-03');
    t.checkIn();
    expect(refusalsOf(() => t.lend('bob', 'book', { at: '2026-03-03T11:59:59.999Z' }))).toEqual([
      { code: 'COPY_HANDLED_SINCE', overridable: false, details: { lastSeenAt: t.now } },
    ]);
    expect(codesOf(() => t.lend('bob', 'book', { at: t.now }))).toEqual([]);
  });

  test('is lent now even if a server with a fast clock scanned it last', () => {
    const t = library();
    t.putCopy('book', { lastSeenAt: '2026-03-02T12:00:05.000Z' });
    expect(codesOf(() => t.lend('ann'))).toEqual([]);
  });
});

test('a branch that is closed all week cannot lend, though another can', () => {
  const t = library({ main: { weeklyHours: NEVER_OPEN } });
  expect(codesOf(() => t.lend('ann'))).toEqual(['BRANCH_NEVER_OPEN']);
  expect(codesOf(() => t.lend('ann', 'book', { branchId: 'east' }))).toEqual([]);
});

test('a refusal lists all that is wrong', () => {
  const t = library({ tiers: { maxLoans: 0 }, main: { weeklyHours: NEVER_OPEN } });
  t.putMember('ann', { status: 'blocked', expiresOn: '2026-03-01', balance: 20_00 });
  t.putCopy('book', { referenceOnly: true, rare: true, status: 'lost' });
  expect(codesOf(() => t.lend('ann', 'book', { cardReplaced: true }))).toEqual([
    'MEMBER_BLOCKED',
    'MEMBERSHIP_EXPIRED',
    'CARD_REPLACED',
    'DEBT_TOO_HIGH',
    'LOAN_LIMIT_REACHED',
    'COPY_REFERENCE_ONLY',
    'COPY_RARE',
    'COPY_NOT_AVAILABLE',
    'BRANCH_NEVER_OPEN',
  ]);
});
