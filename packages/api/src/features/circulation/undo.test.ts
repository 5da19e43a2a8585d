import { expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
import { withLoan, withQueue } from '../../testing/scenes';

test('undoing a checkout gives the hold that it collected its copy back', async () => {
  const { t, book, queue, holds } = await withQueue(2);
  await t.librarian.circulation.checkin(book);
  const before = await holds();
  await t.librarian.circulation.undo(
    await t.librarian.circulation.checkout({ ...queue[0], ...book }),
  );
  expect(await holds()).toEqual(before);
  expect((await t.librarian.copies.get(book)).status).toBe('on_hold_shelf');
});

test('undoing a return restores the loan, the queue and the balance, by new entries', async () => {
  const { t, member, book, loan, holds } = await withQueue(2);
  t.advance({ days: 20 });
  const before = await holds();
  await t.librarian.circulation.undo(await t.librarian.circulation.checkin(book));
  expect(await holds()).toEqual(before);
  expect(await t.librarian.loans.get(loan)).toMatchObject({ status: 'open', accruingFine: 5_00 });
  expect((await t.librarian.ledger.list(member)).items.map(({ amount }) => amount)).toEqual([
    -5_00, 5_00,
  ]);
  expect((await t.admin.audit.list({ type: 'loan.' })).items.map(({ type }) => type)).toEqual([
    'loan.undone',
    'loan.returned',
    'loan.opened',
  ]);
});

test('undoing a renewal restores the due date, once', async () => {
  const { t, loan } = await withLoan();
  const renewal = await t.librarian.circulation.renew(loan);
  await t.librarian.circulation.undo(renewal);
  expect(await t.librarian.loans.get(loan)).toMatchObject({ dueAt: loan.dueAt, renewalsLeft: 2 });
  expect(await refusalCodes(t.librarian.circulation.undo(renewal))).toEqual(['NOT_UNDOABLE']);
});

test('staff are told everything that depends on an action, and can undo it once that is undone', async () => {
  const { t, member, book } = await withLoan();
  t.advance({ days: 20 });
  const returned = await t.librarian.circulation.checkin(book);
  const relent = await t.librarian.circulation.checkout({ ...(await t.addMember()), ...book });
  await t.librarian.ledger.pay({ ...member, amount: 1_00 });
  await expect(t.librarian.circulation.undo(returned)).rejects.toThrow(
    /lent again.*fine has been paid/,
  );
  await t.librarian.circulation.undo(relent);
  await expect(t.librarian.circulation.undo(returned)).rejects.toThrow(
    /^This cannot be undone: the fine has been paid or waived.$/,
  );
});

test('a hold cannot go back to a copy that was in transit for it and has since arrived', async () => {
  const { t, book, queue } = await withQueue(1);
  const { id: branchId } = await t.admin.branches.create({ name: 'East' });
  await t.librarian.circulation.checkin({ ...book, branchId });
  const other = await t.librarian.circulation.checkout({
    ...queue[0],
    ...(await t.addBook({ titleId: book.titleId })),
  });
  await t.librarian.circulation.checkin(book);
  await expect(t.librarian.circulation.undo(other)).rejects.toThrow(/set aside has moved on/);
});
