import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';

async function openLibrary() {
  const t = await testLibrary();
  const member = await t.addMember({ email: 'reader@example.org' });
  const book = await t.addBook({ title: 'Emma' });
  const { circulation, reports } = t.librarian;
  return {
    t,
    member,
    book,
    reports,
    circulation,
    lend: ({ barcode } = book) => circulation.checkout({ card: member.card, barcode }),
    takeBack: ({ barcode } = book) => circulation.checkin({ barcode }),
  };
}

test('circulation is counted by the branch’s own dates, with empty periods kept', async () => {
  const { t, book, reports, circulation, lend, takeBack } = await openLibrary();
  await t.admin.branches.update({ branchId: 'main', timeZone: 'Asia/Kathmandu' });
  t.setTime('2026-03-02T18:14:00Z');
  await lend();
  t.setTime('2026-03-02T18:16:00Z');
  await circulation.renew({ barcode: book.barcode });
  t.setTime('2026-03-04T18:16:00Z');
  await takeBack();

  const { periods, totals } = await reports.circulation({ from: '2026-03-02', to: '2026-03-05' });
  expect(periods.map((day) => [day.checkouts, day.renewals, day.returns])).toEqual([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 0],
    [0, 0, 1],
  ]);
  expect(totals).toEqual({ checkouts: 1, renewals: 1, returns: 1 });
});

test('what was undone is not counted, and erased history still is', async () => {
  const { t, member, book, reports, circulation, lend, takeBack } = await openLibrary();
  await circulation.undo({ actionId: (await lend()).actionId! });
  await lend();
  await circulation.undo({
    actionId: (await circulation.renew({ barcode: book.barcode })).actionId!,
  });
  await circulation.undo({ actionId: (await takeBack()).actionId! });
  await takeBack();
  await t.librarian.members.eraseHistory({ memberId: member.memberId });

  const range = { from: '2026-03-01', to: '2026-03-31' };
  expect((await reports.circulation(range)).totals).toEqual({
    checkouts: 1,
    renewals: 0,
    returns: 1,
  });
  expect((await reports.popular(range)).items).toMatchObject([
    { title: { title: 'Emma' }, loans: 1 },
  ]);
});

test.each([
  ['week', '2026-03-04', '2026-03-16', ['2026-03-08', '2026-03-15', '2026-03-16']],
  ['month', '2024-01-31', '2024-03-02', ['2024-01-31', '2024-02-29', '2024-03-02']],
  ['year', '2025-06-01', '2026-01-01', ['2025-12-31', '2026-01-01']],
] as const)('a range is cut into calendar %ss', async (interval, from, to, ends) => {
  const { reports } = await openLibrary();
  const { periods } = await reports.revenue({ from, to, interval });
  expect(periods.map((period) => period.to)).toEqual(ends);
});

test('a backwards or endless range is refused', async () => {
  const { reports } = await openLibrary();
  for (const range of [
    { from: '2026-03-02', to: '2026-03-01' },
    { from: '2020-01-01', to: '2026-01-01', interval: 'day' as const },
    { from: '2026-01-01', to: '9999-12-31' },
  ]) {
    expect(await refusalCodes(reports.circulation(range))).toEqual(['INVALID_INPUT']);
  }
});

test('revenue is reported by the day of payment, not the day of the fine', async () => {
  const { t, member, reports, lend, takeBack } = await openLibrary();
  const { memberId } = member;
  await lend();
  t.setTime('2026-03-26T12:00:00Z');
  await takeBack();
  t.setTime('2026-04-02T12:00:00Z');
  await t.librarian.ledger.waive({ memberId, amount: 2_00, reason: 'Illness' });
  await t.librarian.ledger.pay({ memberId, amount: 8_00, method: 'card', allowCredit: true });
  await t.librarian.ledger.refund({ memberId, amount: 1_00 });

  const { periods, byMethod } = await reports.revenue({
    from: '2026-03-01',
    to: '2026-04-30',
    interval: 'month',
  });
  expect(periods).toMatchObject([
    { charged: 9_00, revenue: 0 },
    { charged: 0, paid: 8_00, refunded: 1_00, waived: 2_00, revenue: 7_00 },
  ]);
  expect(byMethod.filter(({ revenue }) => revenue !== 0)).toEqual([
    { method: 'cash', revenue: -1_00 },
    { method: 'card', revenue: 8_00 },
  ]);
});

test('today is told by the hour of the local clock, and by branch', async () => {
  const { t, reports, lend, takeBack } = await openLibrary();
  await t.admin.branches.update({ branchId: 'main', timeZone: 'America/New_York' });
  const east = await t.admin.branches.create({ name: 'East' });
  await lend();
  await lend(await t.addBook());
  t.advance({ hours: 14 });
  await takeBack();

  const day = await reports.today();
  expect(day).toMatchObject({
    date: '2026-03-02',
    checkouts: 2,
    returns: 1,
    onLoan: 1,
    overdue: 0,
  });
  expect(day.hours.filter((hour) => hour.checkouts + hour.returns > 0)).toEqual([
    { hour: 7, checkouts: 2, returns: 0 },
    { hour: 21, checkouts: 0, returns: 1 },
  ]);
  expect(await reports.today({ branchId: east.id })).toMatchObject({ checkouts: 0, onLoan: 0 });
});

test('overdues come with whom to contact, the fine so far and their age', async () => {
  const { t, reports, lend } = await openLibrary();
  await lend();
  t.advance({ days: 3 });
  await lend(await t.addBook());
  t.advance({ days: 21 });

  expect((await reports.overdues({})).items).toMatchObject([
    { daysOverdue: 10, accruingFine: 9_00, member: { email: 'reader@example.org' } },
    { daysOverdue: 7, accruingFine: 6_00 },
  ]);
  expect((await reports.overduesByAge()).map(({ loans }) => loans)).toEqual([1, 1, 0, 0, 0]);
});

test('queues are ranked by holds to a copy, and the workload counts what is to be pulled', async () => {
  const { t, book, reports } = await openLibrary();
  await t.admin.settings.update({ allowShelfHolds: true });
  const stocked = await t.addBook({ title: 'Dune' });
  for (let more = 0; more < 2; more++) await t.addBook({ titleId: stocked.titleId });
  for (const { titleId } of [book, book, stocked, stocked, stocked]) {
    await t.librarian.holds.place({ titleId, memberId: (await t.addMember()).memberId });
  }

  expect((await reports.queues({})).items).toMatchObject([
    { title: { title: 'Emma' }, holds: 2, copies: 1 },
    { title: { title: 'Dune' }, holds: 3, copies: 3 },
  ]);
  await t.librarian.circulation.checkin({ barcode: book.barcode });
  expect(await reports.workload()).toEqual({
    pulls: 3,
    onHoldShelf: 1,
    toClear: 0,
    transits: 0,
    conflicts: 0,
  });
});

test('never borrowed leaves out what was lent, cannot be lent or is too new', async () => {
  const { t, reports, lend, takeBack } = await openLibrary();
  await lend();
  await takeBack();
  await t.addBook({ referenceOnly: true });
  const old = await t.addBook({ purchaseDate: '2020-05-01' });
  const recent = await t.addBook();

  const barcodes = async (acquiredBy?: string) =>
    (await reports.neverBorrowed({ acquiredBy })).items.map(({ barcode }) => barcode);
  expect(await barcodes()).toEqual([old.barcode, recent.barcode]);
  expect(await barcodes('2025-12-31')).toEqual([old.barcode]);
});
