import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { withLoan } from '../../testing/scenes';
import { runSchedule } from '../schedule';

test('a balance over 50.00 suspends the member, and the suspension lifts itself at 50.00', async () => {
  const t = await testLibrary();
  const member = await t.addMember();
  const statusAfter = async (posting) => (
    await posting,
    (await t.librarian.members.get(member)).status
  );
  expect(await statusAfter(t.librarian.ledger.charge({ ...member, amount: 50_00 }))).toBe('active');
  expect(await statusAfter(t.librarian.ledger.charge({ ...member, amount: 1 }))).toBe('suspended');
  expect(
    await statusAfter(t.librarian.ledger.waive({ ...member, amount: 1, reason: 'Goodwill' })),
  ).toBe('active');
});

test('fines are paid and waived in part, oldest first, and never past what is owed', async () => {
  const t = await testLibrary();
  const member = await t.addMember();
  for (const amount of [3_00, 5_00]) await t.librarian.ledger.charge({ ...member, amount });
  expect((await t.librarian.ledger.pay({ ...member, amount: 2_00 })).receipt).toMatchObject({
    kind: 'payment',
    amount: 2_00,
    balance: 6_00,
  });
  await t.librarian.ledger.waive({ ...member, amount: 2_50, reason: 'Flood' });
  const charges = (await t.librarian.ledger.list(member)).items.filter(
    ({ kind }) => kind === 'charge',
  );
  expect(charges.map(({ outstanding }) => outstanding)).toEqual([3_50, 0]);
  expect(await refusalCodes(t.librarian.ledger.pay({ ...member, amount: 3_51 }))).toEqual([
    'AMOUNT_TOO_HIGH',
  ]);
  expect(await refusalCodes(t.librarian.ledger.pay({ ...member, amount: 1.5 }))).toEqual([
    'INVALID_INPUT',
  ]);
});

test('a credit is paid out once, however many try', async () => {
  const t = await testLibrary();
  const member = await t.addMember();
  await t.librarian.ledger.pay({ ...member, amount: 4_00, allowCredit: true });
  const tries = await Promise.all(
    [1, 2, 3].map(() => refusalCodes(t.librarian.ledger.refund({ ...member, amount: 4_00 }))),
  );
  expect(tries.flat()).toEqual(['AMOUNT_TOO_HIGH', 'AMOUNT_TOO_HIGH']);
});

test('a lost copy charges its price and the fine so far', async () => {
  const { t, member, book } = await withLoan({ price: 18_99 });
  t.advance({ days: 17 });
  await t.librarian.copies.setStatus({ ...book, status: 'lost' });
  expect((await t.librarian.ledger.list(member)).items).toMatchObject([
    { category: 'lost', amount: 18_99 },
    { category: 'overdue', amount: 2_00 },
  ]);
});

test('an ebook returns itself and is never fined', async () => {
  const { t, member, loan } = await withLoan({ format: 'ebook' });
  t.advance({ days: 90 });
  expect((await t.librarian.members.get(member)).debt).toBe(0);
  await runSchedule(t.library);
  expect(await t.librarian.loans.get(loan)).toMatchObject({
    status: 'returned',
    endedAt: loan.dueAt,
    finePosted: 0,
  });
});

test('an account closes only with no loans and no debt', async () => {
  const { t, member, book } = await withLoan();
  await t.librarian.ledger.charge({ ...member, amount: 1_00 });
  expect(await refusalCodes(t.librarian.members.close(member))).toEqual([
    'MEMBER_HAS_LOANS',
    'MEMBER_HAS_DEBT',
  ]);
  await t.librarian.circulation.checkin(book);
  await t.librarian.ledger.pay({ ...member, amount: 1_00 });
  await t.librarian.members.close(member);
  expect((await t.librarian.members.get(member)).status).toBe('closed');
});
