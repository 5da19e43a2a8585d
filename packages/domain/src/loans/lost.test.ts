import { expect, test } from 'vitest';
import { addDays } from '../time/dates';
import { library, withEbookLoan, withLoan, withQueue, type TestLibrary } from '../testing';

function withLostBook(t = withLoan()) {
  t.putCopy('book', { price: 20_00 });
  t.mark('lost');
  return t;
}

test('losing an overdue copy costs the fine so far and the price', () => {
  const t = withLoan();
  t.setTime('2026-03-20');
  withLostBook(t);
  expect(t.changes.ledger).toMatchObject([
    { category: 'overdue', amount: 3_00 },
    { category: 'lost', amount: 20_00 },
  ]);
  expect([t.loanOf().status, t.copy().status]).toEqual(['lost', 'lost']);
  expect(t.event('loan.lost').memberId).toBe('ann');
});

test.each([
  [null, 15_00],
  [0, 0],
])('with a default price of 15.00, a lost copy priced %s costs %i', (price, charged) => {
  const t = withLoan({ settings: { defaultReplacementPrice: 15_00 } });
  t.putCopy('book', { price });
  t.mark('lost');
  expect(t.member('ann').balance).toBe(charged);
});

test('a licence seat is never charged for', () => {
  expect(withLostBook(withEbookLoan()).ledger.size).toBe(0);
});

test('a paid-for copy that comes back is reported and credited, once', () => {
  const t = withLostBook();
  t.pay('ann', 20_00);
  expect(t.checkIn()).toMatchObject({ wasLost: true, credited: 20_00 });
  expect(t.event('loan.returned').data).toEqual({ found: true });
  expect(t.checkIn()).toMatchObject({ wasLost: false, credited: 0 });
  expect(t.member('ann').balance).toBe(-20_00);
});

test('a found copy that goes missing from the shelf and turns up again credits nobody', () => {
  const t = withLostBook();
  t.checkIn();
  t.mark('lost');
  expect(t.checkIn()).toMatchObject({ wasLost: true, loan: undefined, credited: 0 });
});

test('finding a copy takes off its price but not the fine', () => {
  const t = withLoan();
  t.setTime('2026-03-20');
  withLostBook(t).checkIn();
  expect(t.member('ann').balance).toBe(3_00);
});

test('finding one copy leaves the charge for another', () => {
  const t = withLostBook();
  t.putCopy('atlas', { titleId: 'atlas', price: 5_00 });
  t.pay('ann', 20_00);
  t.lend('ann', 'atlas');
  t.mark('lost', 'atlas');
  expect(t.checkIn('atlas').credited).toBe(5_00);
});

test('the part of the price that was waived is not given back', () => {
  const t = withLostBook();
  t.waive('ann', 5_00);
  t.pay('ann', 15_00);
  expect(t.checkIn().credited).toBe(15_00);
});

test.each([
  [180, 20_00, {}],
  [181, 0, {}],
  [31, 0, { lostRefundDays: 30 }],
])('a copy found after %i days is credited %i under the settings %o', (days, credit, settings) => {
  const t = withLostBook(withLoan({ settings }));
  t.setTime(addDays('2026-03-02', days));
  expect(t.checkIn().credited).toBe(credit);
  expect(t.copy().status).toBe('available');
});

test('a copy whose borrower was erased from history comes back with no credit', () => {
  const t = withLostBook();
  t.run((draft) => draft.loans.update(t.loanOf().id, { memberId: null }));
  expect(t.checkIn()).toMatchObject({ wasLost: true, credited: 0 });
});

test.each([
  ['available', 20_00],
  ['under_repair', 20_00],
  ['withdrawn', 0],
] as const)('marking a lost copy %s credits %i', (status, credited) => {
  expect(withLostBook().mark(status)).toBe(credited);
});

test('a copy lost from the shelf is charged to nobody', () => {
  expect(withLostBook(library()).ledger.size).toBe(0);
});

test.each([
  ['scanned', (t: TestLibrary) => t.checkIn()],
  ['marked available', (t: TestLibrary) => t.mark('available')],
])('a lost copy that is %s is set aside for the first hold', (_, find) => {
  const t = withLostBook(withQueue());
  find(t);
  expect(t.holdOf('bob').status).toBe('ready');
});
