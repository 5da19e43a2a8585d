// Each of these has hurt libraries that run other systems.
import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { withLoan, withQueue } from '../../testing/scenes';
import { runSchedule } from '../schedule';

const statuses = async (holds) => (await holds()).map(({ status }) => status);

test('1. a branch closed every day gives a clear error, not an endless search', async () => {
  const { t, member, loan } = await withLoan();
  await t.admin.branches.update({ branchId: 'main', weeklyHours: Array(7).fill(null) });
  await expect(
    t.librarian.circulation.checkout({ ...member, ...(await t.addBook()) }),
  ).rejects.toThrow(/closed every day/);
  expect(await refusalCodes(t.librarian.circulation.renew(loan))).toEqual(['BRANCH_NEVER_OPEN']);
});

test('2. a schedule that was down for days catches up, and run twice does nothing twice', async () => {
  const { t, member, book, holds } = await withQueue(2);
  const ebook = await t.addBook({ format: 'ebook' });
  await t.librarian.circulation.borrowDigital({ ...member, ...ebook });
  await t.librarian.circulation.checkout({ ...member, ...(await t.addBook()) });
  await t.librarian.circulation.checkin(book);
  t.advance({ days: 30 });

  await Promise.all([runSchedule(t.library), runSchedule(t.library)]);
  await runSchedule(t.library);

  expect(await statuses(holds)).toEqual(['expired', 'ready']);
  expect((await t.librarian.copies.get(ebook)).status).toBe('available');
  const { items } = await t.admin.audit.list({ from: '2026-04-01' });
  expect(items.map(({ type }) => type).toSorted()).toEqual([
    'hold.expired',
    'hold.readied',
    'loan.became_overdue',
    'loan.returned',
  ]);
});

test('3. book drop on Saturday, renewed on Sunday, backdated on Monday: the fine follows Saturday', async () => {
  const { t, member, book, loan } = await withLoan();
  t.setTime('2026-03-22T10:00Z');
  expect((await (await t.as(member)).circulation.renew(loan)).fine).toBe(5_00);
  t.setTime('2026-03-23T09:00Z');
  expect(
    await t.librarian.circulation.checkin({ ...book, returnedAt: '2026-03-21' }),
  ).toMatchObject({ fine: 4_00, credited: 1_00 });
  expect((await t.librarian.members.get(member)).balance).toBe(4_00);
});

test('4. a fine already paid and then lowered leaves a credit', async () => {
  const { t, member, book } = await withLoan();
  t.advance({ days: 24 });
  await t.librarian.circulation.checkin(book);
  const [fine] = (await t.librarian.ledger.list(member)).items;
  await t.librarian.ledger.pay({ ...member, amount: 9_00 });
  const lowered = await t.librarian.ledger.correct({
    ...member,
    chargeId: fine.id,
    amount: 4_00,
    reason: 'In hospital',
  });
  expect(lowered.balance).toBe(-4_00);
});

test('5. editing the calendar or a rule never changes a posted fine or lifts one over its cap', async () => {
  const { t, member, book } = await withLoan();
  const [other, otherBook] = [await t.addMember(), await t.addBook()];
  await t.librarian.circulation.checkout({ ...other, ...otherBook });
  t.advance({ days: 24 });
  await t.librarian.circulation.checkin(book);

  await t.admin.branches.update({ branchId: 'main', closedDates: ['2026-03-18', '2026-03-19'] });
  await t.admin.tiers.update({ tierId: 'basic', finePerDay: 9_00 });
  await t.admin.settings.update({ fineCap: null });
  t.advance({ days: 200 });

  expect((await t.librarian.members.get(member)).balance).toBe(9_00);
  expect((await t.librarian.circulation.checkin(otherBook)).fine).toBe(50_00);
});

test.each([
  [30, 25_00],
  [181, 0],
])(
  '6. a lost, paid-for copy back after %i days tells staff and refunds %i, once',
  async (days, credited) => {
    const { t, member, book } = await withLoan({ price: 25_00 });
    await t.librarian.copies.setStatus({ ...book, status: 'lost' });
    await t.librarian.ledger.pay({ ...member, amount: 25_00 });
    t.advance({ days });
    expect(await t.kiosk.circulation.checkin(book)).toMatchObject({
      wasLost: true,
      credited,
      bin: 'staff',
    });
    expect(await t.librarian.circulation.checkin(book)).toMatchObject({
      wasLost: false,
      credited: 0,
    });
    expect((await t.librarian.members.get(member)).balance + credited).toBe(0);
  },
);

test('7. revenue is reported by the day of payment, not the day of the fine', async () => {
  const { t, member, book } = await withLoan();
  t.setTime('2026-03-26T12:00Z');
  await t.librarian.circulation.checkin(book);
  t.setTime('2026-04-02T12:00Z');
  await t.librarian.ledger.pay({ ...member, amount: 9_00 });
  const paidIn = async (from, to) => (await t.admin.reports.revenue({ from, to })).totals.revenue;
  expect([
    await paidIn('2026-03-01', '2026-03-31'),
    await paidIn('2026-04-01', '2026-04-30'),
  ]).toEqual([0, 9_00]);
});

test('8. twenty simultaneous checkouts by one member never pass the limit', async () => {
  const t = await testLibrary();
  const member = await t.addMember();
  const books = await Promise.all(Array.from({ length: 20 }, () => t.addBook()));
  const answers = await Promise.all(
    books.map((book) => refusalCodes(t.librarian.circulation.checkout({ ...member, ...book }))),
  );
  expect(answers.flat()).toEqual(Array(15).fill('LOAN_LIMIT_REACHED'));
  expect((await t.librarian.loans.list(member)).items).toHaveLength(5);
});

test('8. fifty members racing for one copy make one loan', async () => {
  const t = await testLibrary();
  const book = await t.addBook();
  const members = await Promise.all(Array.from({ length: 50 }, () => t.addMember()));
  const answers = await Promise.all(
    members.map((member) => refusalCodes(t.librarian.circulation.checkout({ ...member, ...book }))),
  );
  expect(answers.flat()).toEqual(Array(49).fill('COPY_ON_LOAN'));
  expect((await t.librarian.loans.list({ copyId: book.copyId })).items).toHaveLength(1);
});

test('9. a copy returned twice fills one hold', async () => {
  const { t, book, holds } = await withQueue(2);
  await Promise.all([t.kiosk.circulation.checkin(book), t.librarian.circulation.checkin(book)]);
  expect(await statuses(holds)).toEqual(['ready', 'waiting']);
});

test('9. two copies returned together never fill the same hold', async () => {
  const { t, book } = await withLoan();
  const twin = await t.addBook({ titleId: book.titleId });
  await t.librarian.circulation.checkout({ ...(await t.addMember()), ...twin });
  await t.librarian.holds.place({ ...(await t.addMember()), titleId: book.titleId });
  const returns = await Promise.all([book, twin].map((copy) => t.kiosk.circulation.checkin(copy)));
  expect(returns.map(({ next }) => next.to).toSorted()).toEqual(['hold_shelf', 'shelf']);
});

test('10. a paused hold, or a suspended member’s, is skipped, keeps its place and hides no one', async () => {
  const { t, book, queue, holds } = await withQueue(4);
  await t.librarian.holds.pause(queue[0]);
  await t.librarian.ledger.charge({ ...queue[1], amount: 50_01 });
  await t.librarian.circulation.checkin(book);
  expect(await statuses(holds)).toEqual(['waiting', 'waiting', 'ready', 'waiting']);
  await t.librarian.holds.resume(queue[0]);
  await t.librarian.ledger.pay({ ...queue[1], amount: 1 });
  expect((await holds()).map(({ position }) => position)).toEqual([1, 2, null, 3]);
});

test.each([
  ['lost', (t, book) => t.librarian.copies.setStatus({ ...book, status: 'lost' })],
  ['damaged', (t, book) => t.librarian.copies.update({ ...book, condition: 'damaged' })],
])(
  '11. a copy on the hold shelf that turns out %s puts its hold back at the front',
  async (_, mishap) => {
    const { t, book, queue, holds } = await withQueue(3);
    await t.librarian.holds.pause(queue[0]);
    await t.librarian.circulation.checkin(book);
    await t.librarian.holds.resume(queue[0]);
    await mishap(t, book);
    expect((await holds()).map(({ position }) => position)).toEqual([2, 1, 3]);
  },
);

test('12. barcodes are text: leading zeros stay; spaces, case and Codabar’s letters are forgiven', async () => {
  const t = await testLibrary();
  for (const barcode of ['00123', '123', 'LIB-77x', '30234000517860']) await t.addBook({ barcode });
  const found = async (text) => (await t.librarian.circulation.identify({ text })).barcode;
  const scans = ['00123', '123', '0123', 'A00123B', 'lib-77X', '3 0234 00051786 0'];
  expect(await Promise.all(scans.map(found))).toEqual([
    '00123',
    '123',
    undefined,
    '00123',
    'LIB-77x',
    '30234000517860',
  ]);
});

test('13. scanning a book’s ISBN instead of its label says so', async () => {
  const t = await testLibrary();
  const member = await t.addMember();
  expect(
    await refusalCodes(t.librarian.circulation.checkout({ ...member, barcode: '9780141439518' })),
  ).toEqual(['SCANNED_ISBN']);
  expect(await refusalCodes(t.kiosk.circulation.checkin({ barcode: '9780141439518' }))).toEqual([
    'SCANNED_ISBN',
  ]);
});

test('14. “Chavez” finds “Chávez” and “Delacroix” finds “De la Croix” among members', async () => {
  const t = await testLibrary();
  for (const name of ['Ana Chávez', 'Luc De la Croix', 'Eve Delacroix'])
    await t.addMember({ name });
  const found = async (query) =>
    (await t.librarian.members.list({ query })).items.map(({ name }) => name);
  expect(await found('Chavez')).toEqual(['Ana Chávez']);
  expect(await found('Delacroix')).toEqual(['Eve Delacroix', 'Luc De la Croix']);
  expect(await found('de la croix')).toEqual(['Eve Delacroix', 'Luc De la Croix']);
});

// The fifteenth, about importing members again, is with the import tests.
