import { describe, expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { withLoan } from '../../testing/scenes';

test('a checkout gives a due date and a receipt, and takes the copy off the shelf', async () => {
  const { t, book, loan } = await withLoan({ title: 'Emma' });
  expect(loan).toMatchObject({
    dueAt: '2026-03-16T23:59:59.999Z',
    rule: 'Basic',
    receipt: { kind: 'checkout', title: 'Emma', dueOn: '2026-03-16' },
  });
  expect(await t.visitor.catalog.availability({ titleIds: [book.titleId] })).toMatchObject([
    { available: 0, copies: 1 },
  ]);
  expect(await t.librarian.circulation.receipts({ receiptIds: [loan.receipt.id] })).toMatchObject([
    loan.receipt,
  ]);
});

test('worked example: a debt of exactly 10.00 may borrow, and 10.01 may not', async () => {
  const t = await testLibrary();
  const member = await t.addMember();
  const borrow = async () =>
    refusalCodes(t.librarian.circulation.checkout({ ...member, ...(await t.addBook()) }));
  await t.librarian.ledger.charge({ ...member, amount: 10_00 });
  expect(await borrow()).toEqual([]);
  await t.librarian.ledger.charge({ ...member, amount: 1 });
  expect(await borrow()).toEqual(['DEBT_TOO_HIGH']);
});

test('fines accruing on overdue loans count as debt', async () => {
  const { t, member } = await withLoan();
  t.advance({ days: 26 });
  expect(await t.librarian.members.get(member)).toMatchObject({ balance: 0, debt: 11_00 });
  expect(
    await refusalCodes(t.librarian.circulation.checkout({ ...member, ...(await t.addBook()) })),
  ).toEqual(['DEBT_TOO_HIGH']);
});

test('a refusal gives every reason at once', async () => {
  const t = await testLibrary();
  const member = await t.addMember({ expiresOn: '2026-03-01' });
  await t.admin.tiers.update({ tierId: 'basic', maxLoans: 0 });
  await t.librarian.ledger.charge({ ...member, amount: 50_01 });
  await t.librarian.members.replaceCard({ memberId: member.memberId });
  const book = await t.addBook({ referenceOnly: true, rare: true });
  await t.librarian.copies.setStatus({ ...book, status: 'under_repair' });
  expect(await refusalCodes(t.librarian.circulation.checkout({ ...member, ...book }))).toEqual([
    'MEMBER_SUSPENDED',
    'MEMBERSHIP_EXPIRED',
    'CARD_REPLACED',
    'DEBT_TOO_HIGH',
    'LOAN_LIMIT_REACHED',
    'COPY_REFERENCE_ONLY',
    'COPY_RARE',
    'COPY_NOT_AVAILABLE',
  ]);
});

describe('overrides', () => {
  const override = { reason: 'For a thesis' };

  test('a librarian may lend a rare copy with a reason, which is audited', async () => {
    const t = await testLibrary();
    await t.librarian.circulation.checkout({
      ...(await t.addMember()),
      ...(await t.addBook({ rare: true })),
      override,
    });
    const { items } = await t.admin.audit.list({ withReason: true });
    expect(items).toMatchObject([
      {
        type: 'loan.opened',
        actorName: 'librarian',
        reason: 'For a thesis',
        data: { overridden: ['COPY_RARE'] },
      },
    ]);
  });

  test('no reason lends a reference copy, and no kiosk overrides anything', async () => {
    const t = await testLibrary();
    const member = await t.addMember();
    const reference = { ...member, ...(await t.addBook({ referenceOnly: true })), override };
    expect(await refusalCodes(t.librarian.circulation.checkout(reference))).toEqual([
      'COPY_REFERENCE_ONLY',
    ]);
    const atKiosk = await t.as(member, 'kiosk');
    expect(
      await refusalCodes(
        atKiosk.circulation.checkout({ ...(await t.addBook({ rare: true })), override }),
      ),
    ).toEqual(['FORBIDDEN']);
  });
});

test('scanning a copy that the member already has changes nothing and says when it is due', async () => {
  const { t, member, book, loan } = await withLoan();
  t.advance({ days: 3 });
  const again = await t.librarian.circulation.checkout({ ...member, ...book });
  expect(again).toMatchObject({
    loanId: loan.loanId,
    dueAt: loan.dueAt,
    alreadyOnLoan: true,
    receipt: null,
  });
});

test('the desk can return and lend in one step, and the last borrower pays their own fine', async () => {
  const { t, member, book } = await withLoan();
  const next = await t.addMember();
  t.advance({ days: 17 });
  expect(await refusalCodes(t.librarian.circulation.checkout({ ...next, ...book }))).toEqual([
    'COPY_ON_LOAN',
  ]);
  await t.librarian.circulation.checkout({ ...next, ...book, returnFirst: true });
  expect(await t.librarian.members.get(member)).toMatchObject({ loans: 0, balance: 2_00 });
  expect(await t.librarian.members.get(next)).toMatchObject({ loans: 1, balance: 0 });
});

test('a kiosk lends on a card alone only where the library allows it, and a phone never lends', async () => {
  const t = await testLibrary();
  const member = await t.addMember();
  const lending = { ...member, ...(await t.addBook()) };
  expect(await refusalCodes((await t.as(member)).circulation.checkout(lending))).toEqual([
    'NOT_AT_KIOSK',
  ]);
  expect(await refusalCodes(t.kiosk.circulation.checkout(lending))).toEqual(['PIN_REQUIRED']);
  await t.admin.settings.update({ kioskCardOnly: true });
  expect(await refusalCodes(t.kiosk.circulation.checkout(lending))).toEqual([]);
});

test('only its borrower sees an ebook’s link', async () => {
  const t = await testLibrary();
  const member = await t.addMember();
  const link = 'https://books.example.org/seat-1';
  const { titleId } = await t.addBook({ format: 'ebook', link });
  const own = await t.as(member);
  const { loanId } = await own.circulation.borrowDigital({ titleId });
  expect((await own.loans.get({ loanId })).link).toBe(link);
  expect((await t.librarian.loans.get({ loanId })).link).toBeNull();
  expect(JSON.stringify(await t.visitor.catalog.get({ titleId }))).not.toContain(link);
  expect(
    await refusalCodes((await t.as(await t.addMember())).circulation.borrowDigital({ titleId })),
  ).toEqual(['NO_SEAT_FREE']);
});

test('a title with an open loan cannot be removed, and a removed one keeps its history', async () => {
  const { t, member, book } = await withLoan({ title: 'Emma' });
  expect(await refusalCodes(t.librarian.titles.remove(book))).toEqual(['TITLE_ON_LOAN']);
  await t.librarian.circulation.checkin(book);
  await t.librarian.titles.remove(book);
  expect(await refusalCodes(t.visitor.catalog.get(book))).toEqual(['TITLE_NOT_FOUND']);
  expect((await t.librarian.loans.list({ ...member, status: 'ended' })).items).toMatchObject([
    { title: { title: 'Emma' } },
  ]);
});
