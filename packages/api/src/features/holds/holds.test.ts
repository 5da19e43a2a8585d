import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { withLoan, withQueue } from '../../testing/scenes';
import { runSchedule } from '../schedule';

test('members are told their position and an estimated wait', async () => {
  const { holds } = await withQueue(2);
  expect(await holds()).toMatchObject([
    { position: 1, estimatedWaitDays: 14 },
    { position: 2, estimatedWaitDays: 28 },
  ]);
});

test('a member has one hold on a title, and none on a title they have out', async () => {
  const { t, member, book, queue } = await withQueue(1);
  const place = (who) => refusalCodes(t.librarian.holds.place({ ...who, titleId: book.titleId }));
  expect(await place(queue[0])).toEqual(['ALREADY_ON_HOLD']);
  expect(await place(member)).toEqual(['ALREADY_ON_LOAN']);
});

test('with a copy on the shelf the member is told where, unless the library keeps a pull list', async () => {
  const t = await testLibrary();
  const { titleId, barcode } = await t.addBook({ rack: 'B', shelf: '2' });
  const own = await t.as(await t.addMember());
  await expect(own.holds.place({ titleId })).rejects.toThrow(/rack B, shelf 2/);
  await t.admin.settings.update({ allowShelfHolds: true });
  const { holdId } = await own.holds.place({ titleId });
  expect((await t.librarian.holds.pullList({})).items).toMatchObject([
    { id: holdId, copy: { barcode } },
  ]);
  expect((await t.librarian.circulation.checkin({ barcode })).next).toMatchObject({
    to: 'hold_shelf',
    holdId,
  });
  expect((await t.librarian.holds.pullList({})).items).toEqual([]);
});

test('a returned copy waits for the first in line and for nobody else', async () => {
  const { t, book, queue, holds } = await withQueue(2);
  expect(await t.kiosk.circulation.checkin(book)).toMatchObject({
    bin: 'staff',
    next: { to: 'hold_shelf', holdId: queue[0].holdId },
  });
  expect(await refusalCodes(t.librarian.circulation.checkout({ ...queue[1], ...book }))).toEqual([
    'COPY_HELD_FOR_ANOTHER',
  ]);
  await t.librarian.circulation.checkout({ ...queue[0], ...book });
  expect(await holds()).toMatchObject([{ status: 'collected' }, { position: 1 }]);
});

test('taking any copy collects the member’s hold, and the one set aside passes on', async () => {
  const { t, book, queue, holds } = await withQueue(2);
  await t.librarian.circulation.checkin(book);
  await t.librarian.circulation.checkout({
    ...queue[0],
    ...(await t.addBook({ titleId: book.titleId, rare: true })),
    override: { reason: 'Asked' },
  });
  expect(await holds()).toMatchObject([
    { status: 'collected' },
    { status: 'ready', copyId: book.copyId },
  ]);
});

test('a hold on one copy lets other copies go by', async () => {
  const { t, book } = await withLoan();
  const { holdId } = await t.librarian.holds.place({ ...(await t.addMember()), ...book });
  expect((await t.librarian.copies.create({ titleId: book.titleId })).next.to).toBe('shelf');
  expect((await t.librarian.circulation.checkin(book)).next.holdId).toBe(holdId);
});

test('new and repaired copies go to the first eligible hold', async () => {
  const { t, book, queue } = await withQueue(2);
  expect((await t.librarian.circulation.checkin({ ...book, damaged: true })).next.to).toBe(
    'repair',
  );
  expect((await t.librarian.copies.create({ titleId: book.titleId })).next.holdId).toBe(
    queue[0].holdId,
  );
  expect((await t.librarian.copies.setStatus({ ...book, status: 'available' })).next.holdId).toBe(
    queue[1].holdId,
  );
});

test('a cancelled or expired hold passes its copy on, and the last leaves it to be cleared', async () => {
  const { t, book, queue, holds } = await withQueue(2);
  await t.librarian.circulation.checkin(book);
  await (await t.as(queue[0])).holds.cancel(queue[0]);
  t.advance({ hours: 47, minutes: 59 });
  await runSchedule(t.library);
  expect(await holds()).toMatchObject([{ status: 'cancelled' }, { status: 'ready' }]);
  t.advance({ minutes: 1 });
  await runSchedule(t.library);
  expect((await holds())[1].status).toBe('expired');
  expect((await t.librarian.holds.toClear({})).items).toMatchObject([
    { id: book.copyId, status: 'available' },
  ]);
});

test('a copy travels to the pickup branch, waits there, and goes home afterwards', async () => {
  const { t, book } = await withLoan();
  const { id: branchId } = await t.admin.branches.create({ name: 'East' });
  const member = await t.addMember({ homeBranchId: branchId });
  const { holdId } = await (await t.as(member)).holds.place({ titleId: book.titleId });
  const scanAt = async (where) =>
    (await t.librarian.circulation.checkin({ ...book, branchId: where })).next;

  expect(await scanAt('main')).toMatchObject({ to: 'transit', branchName: 'East', holdId });
  expect((await t.librarian.holds.transits({ branchId })).items).toHaveLength(1);
  t.advance({ days: 3 });
  expect(await scanAt(branchId)).toMatchObject({
    to: 'hold_shelf',
    holdExpiresAt: '2026-03-07T12:00:00.000Z',
  });
  await t.librarian.circulation.checkout({ ...member, ...book, branchId });
  expect(await scanAt(branchId)).toMatchObject({ to: 'transit', branchName: 'Main', holdId: null });
  expect((await scanAt('main')).to).toBe('shelf');
});

test('a hold paused until a date resumes by itself', async () => {
  const { t, book, queue } = await withQueue(1);
  await t.librarian.holds.pause({ ...queue[0], resumeOn: '2026-03-10' });
  await t.librarian.circulation.checkin(book);
  t.setTime('2026-03-10T00:00Z');
  await runSchedule(t.library);
  expect((await t.librarian.holds.pullList({})).items).toMatchObject([
    { id: queue[0].holdId, paused: false },
  ]);
});
