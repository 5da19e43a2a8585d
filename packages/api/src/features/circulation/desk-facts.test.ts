import { expect, test } from 'vitest';
import { testLibrary } from '../../testing';

const issue = 'Vol. 10';

test('whatever describes a loan names its volume', async () => {
  const t = await testLibrary();
  const { circulation, loans, ledger, reports } = t.librarian;
  const [member, book] = [await t.addMember(), await t.addBook({ issue })];
  const withReceipt = { issue, receipt: { issue } };

  expect(await circulation.identify({ text: book.barcode })).toMatchObject({ issue });
  expect(await circulation.recognize({ text: book.barcode })).toMatchObject({ issue });
  const lent = await circulation.checkout({ ...member, ...book });
  expect(lent).toMatchObject(withReceipt);
  expect(await circulation.receipts({ receiptIds: [lent.actionId] })).toMatchObject([{ issue }]);
  expect(await circulation.renew(book)).toMatchObject(withReceipt);
  expect(await loans.get(lent)).toMatchObject({ issue });

  t.advance({ days: 60 });
  expect((await reports.overdues({})).items).toMatchObject([{ issue }]);
  expect((await circulation.renewAll(member)).refused).toMatchObject([{ issue }]);
  expect(await circulation.checkin(book)).toMatchObject(withReceipt);
  expect((await ledger.list(member)).items).toMatchObject([{ issue }]);
});

test('a loan says that it was renewed today, and staff can still renew it again', async () => {
  const t = await testLibrary();
  const { circulation, loans } = t.librarian;
  const book = await t.addBook();
  const lent = await circulation.checkout({ ...(await t.addMember()), ...book });
  expect((await loans.get(lent)).renewedToday).toBe(false);
  await circulation.renew(book);
  expect((await loans.get(lent)).renewedToday).toBe(true);
  expect((await circulation.renew(book)).renewalsLeft).toBe(0);
  t.advance({ days: 1 });
  expect((await loans.get(lent)).renewedToday).toBe(false);
});

test.for([
  { copy: { price: 20_00 }, price: 20_00, fine: 28_00 },
  { copy: { price: 0 }, price: 0, fine: 28_00 },
  { copy: { price: 20_00, format: 'ebook', link: 'https://books.example/1' }, price: 0, fine: 0 },
])('a copy on loan says what marking it lost then charges: %j', async ({ copy, price, fine }) => {
  const t = await testLibrary();
  const { circulation, copies, members } = t.librarian;
  const [member, book] = [await t.addMember(), await t.addBook(copy)];
  await circulation.checkout({ ...member, ...book });
  t.advance({ days: 43 });
  expect((await copies.get(book)).loan.chargeIfLost).toEqual({ price, fine });
  await copies.setStatus({ ...book, status: 'lost' });
  expect((await members.get(member)).balance).toBe(price + fine);
});

test.for([
  { status: 'withdrawn', isCancelled: false, leftOnHoldShelf: true },
  { status: 'under_repair', isCancelled: false, leftOnHoldShelf: true },
  { status: 'withdrawn', isCancelled: true, leftOnHoldShelf: true },
  { status: 'lost', isCancelled: false, leftOnHoldShelf: false },
])('a change of status says whether to fetch the copy from the hold shelf: %j', async (row) => {
  const { status, isCancelled, leftOnHoldShelf } = row;
  const t = await testLibrary();
  const { circulation, copies, holds } = t.librarian;
  const [book, shelved] = [await t.addBook(), await t.addBook()];
  await circulation.checkout({ ...(await t.addMember()), ...book });
  const hold = await holds.place({ ...(await t.addMember()), titleId: book.titleId });
  await circulation.checkin(book);
  if (isCancelled) await holds.cancel(hold);
  expect(await copies.setStatus({ ...book, status })).toMatchObject({ leftOnHoldShelf });
  expect(await copies.setStatus({ ...shelved, status })).toMatchObject({ leftOnHoldShelf: false });
});
