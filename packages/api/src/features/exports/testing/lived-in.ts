import { expect } from 'vitest';
import { testLibrary } from '../../../testing';
// oxlint-disable-next-line no-restricted-imports -- an export is tested by importing it again
import { importingLibrary } from '../../imports/testing';
import { runSchedule } from '../../schedule';
import { EXPORT_KINDS } from '../formats';

export { importingLibrary };

type Library = Awaited<ReturnType<typeof importingLibrary>>;

const OPEN = { opens: '09:00', closes: '17:00' };

/** An empty library whose clock agrees with another's. */
export async function emptyBeside(from: Library): Promise<Library> {
  const to = await importingLibrary(await testLibrary());
  to.setTime(from.library.clock());
  return to;
}

export async function moveByCsv(from: Library, to: Library) {
  const results = [];
  for (const kind of EXPORT_KINDS) {
    results.push(await to.load(kind === 'ledger' ? 'balances' : kind, await from.dump(kind)));
  }
  return results;
}

/** Every CSV export, with the ids of titles taken out. */
export async function exportsOf(t: Library): Promise<Record<string, string[]>> {
  const ids = (await t.lines('catalog')).map(({ id }) => id);
  const found: Record<string, string[]> = {};
  for (const kind of EXPORT_KINDS) {
    const text = String(await t.dump(kind));
    found[kind] = text.replace(/\w{26}/g, (id) => (ids.includes(id) ? 'ID' : id)).split('\r\n');
  }
  return found;
}

async function balancesOf(t: Library) {
  return (await t.lines('members')).map(({ card, balance, status }) => [card, balance, status]);
}

/** Nine days pass in both, and then everything that is out or lost comes back. */
export async function expectSameFuture(from: Library, to: Library): Promise<void> {
  for (const t of [from, to]) {
    t.advance({ days: 9 });
    await runSchedule(t.library);
  }
  expect(await balancesOf(to)).toEqual(await balancesOf(from));
  const copies = (await from.lines('catalog')).flatMap((title) => title.copies);
  for (const { barcode, status, format } of copies) {
    if ((status !== 'on_loan' && status !== 'lost') || format === 'ebook') continue;
    for (const t of [from, to]) await t.librarian.circulation.checkin({ barcode });
  }
  expect(await balancesOf(to)).toEqual(await balancesOf(from));
  await to.expectSound();
}

/** A library in dinars, with no branch called Main, in which a little of everything has happened. */
export async function livedInLibrary(): Promise<Library> {
  const t = await importingLibrary();
  const { admin, librarian: desk } = t;
  await admin.settings.update({
    currency: 'KWD',
    maxDebt: 90_000,
    suspendAbove: 40_000,
    fineCap: 9000,
  });
  await admin.branches.update({
    branchId: 'main',
    name: 'Harbour',
    timeZone: 'Asia/Kuwait',
    weeklyHours: [OPEN, OPEN, OPEN, OPEN, null, OPEN, OPEN],
    closedDates: ['2026-04-08'],
  });
  const { id: north } = await admin.branches.create({ name: 'North' });
  const rates = { maxLoans: 9, maxHolds: 9, loanDays: 7, finePerDay: 125, graceDays: 0 };
  const { id: tierId } = await admin.tiers.create({ name: 'Scholar', ...rates });
  await admin.rules.create({ name: 'Films', format: 'dvd', branchId: north, loanDays: 3 });

  const ann = await t.addMember({
    name: 'Ann',
    tierId,
    language: 'es',
    noticeChannels: ['sms', 'push'],
  });
  const bo = await t.addMember({ name: 'Bo', homeBranchId: north, noticeChannels: [] });
  const cy = await t.addMember({ name: 'Cy', keepsHistory: false });
  const di = await t.addMember({ name: 'Di' });
  const gone = await t.addMember({ name: 'Gone' });
  const book = (barcode: string, more = {}) => t.addBook({ barcode, price: 1250, ...more });
  const lend = ({ card }, barcode: string, branchId = 'main') =>
    desk.circulation.checkout({ card, barcode, branchId });
  const [late, lost, ready, sent] = [
    await book('LATE'),
    await book('LOST'),
    await book('READY'),
    await book('SENT'),
  ];
  await book('SPARE', { titleId: ready.titleId });
  await book('AWAY');
  await book('FILM', { format: 'dvd', homeBranchId: north });
  await admin.titles.remove({ titleId: (await book('REMOVED')).titleId });
  for (const barcode of ['LATE', 'LOST', 'READY', 'SENT', 'AWAY']) await lend(ann, barcode);
  await lend(bo, 'FILM', north);
  await lend(di, 'SPARE');

  t.advance({ days: 12 });
  await desk.circulation.renew({ barcode: 'LATE' });
  await admin.tiers.update({ tierId, finePerDay: 500 });
  t.advance({ days: 12 });
  await desk.copies.setStatus({ copyId: lost.copyId, status: 'lost' });
  await desk.holds.place({ ...cy, titleId: ready.titleId, pickupBranchId: 'main' });
  await desk.holds.place({ ...bo, titleId: sent.titleId, pickupBranchId: north });
  const { holdId } = await desk.holds.place({ ...bo, titleId: late.titleId });
  await desk.holds.pause({ holdId, resumeOn: '2026-05-01' });
  await desk.holds.place({ ...di, titleId: late.titleId });
  await desk.circulation.checkin({ barcode: 'SPARE', branchId: 'main' });
  await desk.circulation.checkin({ barcode: 'SENT', branchId: 'main' });
  await desk.circulation.checkin({ barcode: 'AWAY', branchId: north });

  await desk.ledger.pay({
    ...ann,
    amount: 1001,
    method: 'card',
    reference: 'T-1',
    branchId: north,
  });
  await desk.ledger.waive({ ...ann, amount: 250, reason: 'Two\nlines' });
  await desk.ledger.pay({ ...cy, amount: 700, allowCredit: true });
  await desk.ledger.refund({ ...cy, amount: 200 });
  await desk.ledger.charge({ ...di, amount: 45_000, category: 'damage' });
  await desk.ledger.charge({ ...gone, amount: 300 });
  await desk.ledger.pay({ ...gone, amount: 300 });
  await admin.members.erase(gone);
  await desk.members.replaceCard({ ...ann, card: 'ANN-2' });
  await desk.members.block({ ...(await t.addMember({ name: 'Ed' })), reason: 'Rude' });
  await desk.members.close(await t.addMember({ name: 'Flo' }));
  await runSchedule(t.library);
  return t;
}
