import { expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
import { withQueue } from '../../testing/scenes';
import { testPostOffice } from '../../testing/post-office';
import { checkInvariants } from '../check';
import { runSchedule } from '../schedule';

/** The membership of the first in line ends today, 2 March. */
async function withLastDay(length: number) {
  const scene = await withQueue(length);
  const { t, queue } = scene;
  const editFirst = (edit) => t.librarian.members.update({ memberId: queue[0].memberId, ...edit });
  await editFirst({ expiresOn: '2026-03-02', email: 'first@reader.example' });
  return {
    ...scene,
    editFirst,
    pulls: async () => (await t.librarian.holds.pullList({})).items.map(({ id }) => id),
    expectSound: async () =>
      expect((await checkInvariants(t.library.database.read)).violations).toEqual([]),
  };
}

test('an expired member is skipped, keeps their place and adds nothing to the wait', async () => {
  const { t, book, holds } = await withLastDay(2);
  t.advance({ days: 1 });
  expect(await holds()).toMatchObject([
    { position: 1, skipped: 'expired', estimatedWaitDays: null },
    { position: 2, skipped: null, estimatedWaitDays: 13 },
  ]);
  await t.librarian.circulation.checkin(book);
  expect(await holds()).toMatchObject([{ status: 'waiting', position: 1 }, { status: 'ready' }]);
});

test('an expired member’s hold blocks no renewal, and is pulled for once they renew', async () => {
  const { t, book, queue, editFirst, pulls, expectSound } = await withLastDay(1);
  t.advance({ days: 13 });
  expect(await refusalCodes(t.librarian.circulation.renew(book))).toEqual([]);
  expect((await t.librarian.circulation.checkin(book)).next.to).toBe('shelf');
  expect(await pulls()).toEqual([]);
  await expectSound();
  await editFirst({ expiresOn: '2027-03-02' });
  expect(await pulls()).toEqual([queue[0].holdId]);
});

test('a member barred from a format is skipped for that format, until the rule or tier changes', async () => {
  const { t, book, queue, holds, editFirst, pulls, expectSound } = await withLastDay(1);
  const rule = await t.admin.rules.create({
    name: 'No hardcovers',
    tierId: 'basic',
    format: 'hardcover',
    maxLoans: 0,
  });
  expect((await t.librarian.circulation.checkin(book)).next.to).toBe('shelf');
  expect(await holds()).toMatchObject([{ skipped: 'barred' }]);
  await expectSound();
  await editFirst({ tierId: 'gold' });
  expect(await pulls()).toEqual([queue[0].holdId]);
  await editFirst({ tierId: 'basic' });
  expect(await pulls()).toEqual([]);
  await t.admin.rules.update({ ruleId: rule.id, maxLoans: 1 });
  expect(await pulls()).toEqual([queue[0].holdId]);
  await t.admin.rules.update({ ruleId: rule.id, maxLoans: 0 });
  const paperback = await t.librarian.copies.create({ titleId: book.titleId, format: 'paperback' });
  expect(paperback.next.holdId).toBe(queue[0].holdId);
});

test('a copy on the pull list passes to the next in line when a membership ends', async () => {
  const { t, book, queue, pulls, expectSound } = await withLastDay(2);
  for (const hold of queue) await t.librarian.holds.pause(hold);
  await t.librarian.circulation.checkin(book);
  for (const hold of queue) await t.librarian.holds.resume(hold);
  t.advance({ days: 1 });
  expect(await pulls()).not.toContain(queue[0].holdId);
  await runSchedule(t.library);
  expect(await pulls()).toEqual([queue[1].holdId]);
  await expectSound();
});

test('a copy on the hold shelf passes on when a membership ends, and the member is told', async () => {
  const { t, book, holds, expectSound } = await withLastDay(2);
  const post = await testPostOffice(t);
  await t.librarian.circulation.checkin(book);
  await post.deliver();
  t.advance({ days: 1 });
  await post.deliver();
  expect(await holds()).toMatchObject([{ status: 'waiting', position: 1 }, { status: 'ready' }]);
  expect((await t.librarian.holds.toClear({})).items).toHaveLength(1);
  expect(post.email.sent.at(-1).subject).toContain('please renew your membership');
  await expectSound();
});

test('a copy set aside for a member who has just expired can be lent to another', async () => {
  const { t, book, member, holds, expectSound } = await withLastDay(1);
  await t.librarian.circulation.checkin(book);
  t.advance({ days: 1 });
  await t.librarian.circulation.checkout({ ...member, ...book });
  expect(await holds()).toMatchObject([{ status: 'waiting', position: 1, skipped: 'expired' }]);
  await expectSound();
});

test('a copy that arrives after the membership has ended goes to the next in line', async () => {
  const { t, book, queue, holds } = await withLastDay(2);
  const { id: branchId } = await t.admin.branches.create({ name: 'East', timeZone: 'UTC' });
  await t.librarian.holds.changePickup({ ...queue[0], pickupBranchId: branchId });
  await t.librarian.circulation.checkin(book);
  t.advance({ days: 1 });
  const { next } = await t.librarian.circulation.checkin({ ...book, branchId });
  expect(next).toMatchObject({ to: 'transit', holdId: queue[1].holdId });
  expect((await holds())[0]).toMatchObject({ status: 'waiting', position: 1 });
});
