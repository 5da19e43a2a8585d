import { describe, expect, test } from 'vitest';
import { refusalsFor } from '../../kernel';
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

test('a blocked undo names the records that depend on the action', async () => {
  const { t, member, book } = await withLoan();
  t.advance({ days: 20 });
  const returned = await t.librarian.circulation.checkin(book);
  const relent = await t.librarian.circulation.checkout({ ...(await t.addMember()), ...book });
  await t.librarian.ledger.pay({ ...member, amount: 1_00 });
  const refusals = await t.librarian.circulation.undo(returned).catch(refusalsFor);
  expect(refusals).toMatchObject([
    { details: { cause: 'lent_again', copyId: book.copyId, loanId: relent.loanId } },
    { details: { cause: 'fine_settled', amount: 5_00 } },
  ]);
  expect(await t.librarian.circulation.previewUndo(returned)).toEqual({ debtRemoved: 0, refusals });
});

describe('an undo that takes away debt', () => {
  test('needs a reason, and is audited with the amount', async () => {
    const { t, member, loan } = await withLoan();
    t.advance({ days: 365 });
    expect((await t.librarian.circulation.previewUndo(loan)).debtRemoved).toBe(50_00);
    expect(await t.librarian.circulation.undo(loan).catch(refusalsFor)).toMatchObject([
      { code: 'UNDO_NEEDS_REASON', details: { amount: 50_00 } },
    ]);
    expect((await t.librarian.loans.get(loan)).accruingFine).toBe(50_00);

    await t.librarian.circulation.undo({ ...loan, reason: 'Never left the shelf' });
    expect((await t.admin.audit.list({ type: 'loan.undone' })).items).toMatchObject([
      { memberId: member.memberId, reason: 'Never left the shelf', data: { debtRemoved: 50_00 } },
    ]);
  });

  test('is not hidden by first undoing the return that posted it', async () => {
    const { t, book, loan } = await withLoan();
    t.advance({ days: 20 });
    await t.librarian.circulation.undo(await t.librarian.circulation.checkin(book));
    expect(await refusalCodes(t.librarian.circulation.undo(loan))).toEqual(['UNDO_NEEDS_REASON']);
  });

  test.for(['checkin', 'renew'])(
    'may be of a %s, whose fine a changed calendar would not bring back',
    async (action) => {
      const { t, book } = await withLoan();
      t.advance({ days: 20 });
      const done = await t.librarian.circulation[action](book);
      await t.admin.branches.update({
        branchId: 'main',
        closedDates: ['2026-03-18', '2026-03-19'],
      });
      expect(await t.librarian.circulation.undo(done).catch(refusalsFor)).toMatchObject([
        { code: 'UNDO_NEEDS_REASON', details: { amount: 2_00 } },
      ]);
    },
  );

  test('is not offset by what another member comes to owe', async () => {
    const { t, book } = await withLoan();
    const next = { ...(await t.addMember()), ...book, returnFirst: true };
    const relent = await t.librarian.circulation.checkout(next);
    t.advance({ days: 20 });
    expect((await t.librarian.circulation.previewUndo(relent)).debtRemoved).toBe(5_00);
  });
});
