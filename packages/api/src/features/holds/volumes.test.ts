import { holds as holdRows } from '@carrel/db/schema/circulation';
import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { testPostOffice } from '../../testing/post-office';
import { checkInvariants } from '../check';

/** A title with a copy for each label. `lend` gives copies to readers who play no other part. */
async function withSet(...labels: (string | null)[]) {
  const t = await testLibrary();
  const { titleId } = await t.librarian.titles.create({ title: 'Saga' });
  const books = [];
  for (const issue of labels) books.push(await t.addBook({ titleId, issue }));
  const { circulation, holds } = t.librarian;
  return {
    t,
    titleId,
    books,
    ann: await t.addMember({ email: 'ann@reader.example' }),
    bob: await t.addMember(),
    async lend(...some) {
      for (const book of some) await circulation.checkout({ ...(await t.addMember()), ...book });
    },
    hold: (member, wanted = {}) => holds.place({ ...member, titleId, ...wanted }),
    giveBack: async (book) => (await circulation.checkin(book)).next,
    relabel: ({ copyId }, issue) => t.librarian.copies.update({ copyId, issue }),
    expectSound: async () =>
      expect((await checkInvariants(t.library.database.read)).violations).toEqual([]),
  };
}

test('a member holds each volume once, however it is spelled, and none that they have out', async () => {
  const { t, books, ann, lend, hold, expectSound } = await withSet('Vol. 1', 'Vol. 2', 'Vol. 3');
  await t.librarian.circulation.checkout({ ...ann, ...books[0] });
  await lend(books[1], books[2]);
  const second = await hold(ann, { issue: 'vol.2 ' });
  await hold(ann, { copyId: books[2].copyId });
  expect((await t.librarian.holds.get(second)).issue).toBe('Vol. 2');
  const refusals = (wanted) => refusalCodes(hold(ann, wanted));
  expect(await refusals({ issue: 'VOL 3' })).toEqual(['ALREADY_ON_HOLD']);
  expect(await refusals({ issue: 'Vol. 1' })).toEqual(['ALREADY_ON_LOAN']);
  expect(await refusals({ issue: 'Vol. 9' })).toEqual(['ISSUE_NOT_FOUND']);
  expect(await refusals({ issue: 'Vol. 1', copyId: books[1].copyId })).toEqual(['INVALID_INPUT']);
  await expectSound();
});

test('only a copy of the wanted volume fills or collects a hold', async () => {
  const { t, books, ann, bob, lend, hold, giveBack, expectSound } = await withSet(
    'Том 1',
    'Том 2',
    'том 2',
    'Том 2',
  );
  await lend(...books);
  const onVolume = await hold(ann, { issue: 'Том 2' });
  const onCopy = await hold(bob, { copyId: books[1].copyId });
  expect((await giveBack(books[0])).to).toBe('shelf');
  await t.librarian.circulation.checkout({ ...ann, ...books[0] });
  expect((await giveBack(books[2])).holdId).toBe(onVolume.holdId);
  await expectSound();
  await giveBack(books[3]);
  await t.librarian.circulation.checkout({ ...bob, ...books[3] });
  expect((await t.librarian.holds.get(onCopy)).status).toBe('collected');
});

test('position, wait, the shelf, the pull list and renewals go by volume', async () => {
  const { t, books, ann, bob, lend, hold } = await withSet('1', '2', '3', '4');
  await lend(books[0], books[1], books[3]);
  await hold(ann, { issue: '1' });
  expect(await hold(bob, { issue: '2' })).toMatchObject({ position: 1, estimatedWaitDays: 14 });
  expect(await hold(bob, { issue: '1' })).toMatchObject({ position: 2, estimatedWaitDays: 28 });
  expect(await refusalCodes(hold(ann, { issue: '3' }))).toEqual(['ON_THE_SHELF']);
  expect((await t.librarian.holds.pullList({})).items).toEqual([]);
  t.advance({ days: 13 });
  const renew = ({ barcode }) => refusalCodes(t.librarian.circulation.renew({ barcode }));
  expect([await renew(books[0]), await renew(books[3])]).toEqual([['NEEDED_FOR_HOLD'], []]);
});

test('a hold on a lost copy waits for another of that issue', async () => {
  const { t, books, ann, lend, hold, giveBack } = await withSet('May', 'May', 'June');
  await lend(...books);
  const { holdId } = await hold(ann, { copyId: books[0].copyId });
  await t.librarian.copies.setStatus({ ...books[0], status: 'lost' });
  expect((await giveBack(books[2])).holdId).toBeNull();
  expect((await giveBack(books[1])).holdId).toBe(holdId);
});

test('a hold on one copy that was stored with no volume is for that copy’s', async () => {
  const { t, books, ann, lend, hold, giveBack, expectSound } = await withSet('1', '2');
  await lend(...books);
  const placed = await hold(ann, { copyId: books[1].copyId });
  await t.library.database.write(async (db) => await db.update(holdRows).set({ issue: null }));
  await expectSound();
  await giveBack(books[0]);
  await t.librarian.circulation.checkout({ ...ann, ...books[0] });
  await giveBack(books[1]);
  expect(await t.librarian.holds.get(placed)).toMatchObject({ status: 'ready', issue: '2' });
});

test('a hold that names no volume takes any, unless some copy carries none', async () => {
  const set = await withSet('1', '2');
  await set.lend(...set.books);
  const any = await set.hold(set.ann);
  expect(await refusalCodes(set.hold(set.ann, { issue: '2' }))).toEqual(['ALREADY_ON_HOLD']);
  expect((await set.giveBack(set.books[1])).holdId).toBe(any.holdId);
  await set.expectSound();

  const mixed = await withSet(null, 'Supplement');
  await mixed.lend(mixed.books[0]);
  const plain = await mixed.hold(mixed.ann);
  await mixed.expectSound();
  await mixed.t.librarian.circulation.checkout({ ...mixed.ann, ...mixed.books[1] });
  expect((await mixed.giveBack(mixed.books[0])).holdId).toBe(plain.holdId);
});

test('a hold for any volume leaves on the shelf the one that somebody named', async () => {
  const { t, ann, bob, hold } = await withSet('1', '2');
  await t.admin.settings.update({ allowShelfHolds: true });
  await hold(ann);
  await hold(bob, { issue: '1' });
  expect((await t.librarian.holds.pullList({})).items).toHaveLength(2);
});

test('a copy that turns out to be another volume leaves its hold and serves that volume’s', async () => {
  const { t, books, ann, bob, lend, hold, giveBack, relabel, expectSound } = await withSet(
    '1',
    '2',
  );
  await lend(...books);
  const [first, second] = [await hold(ann, { issue: '1' }), await hold(bob, { issue: '2' })];
  await giveBack(books[0]);
  await relabel(books[0], '2');
  expect(await t.librarian.holds.get(first)).toMatchObject({ status: 'waiting', issue: '1' });
  expect(await t.librarian.holds.get(second)).toMatchObject({ status: 'ready' });
  await expectSound();
});

test('holds follow a volume whose label is only written differently', async () => {
  const { t, books, ann, lend, hold, giveBack, relabel } = await withSet('v. 2');
  await lend(...books);
  const placed = await hold(ann, { issue: 'v. 2' });
  await giveBack(books[0]);
  await relabel(books[0], 'Volume 2');
  expect(await t.librarian.holds.get(placed)).toMatchObject({ status: 'ready', issue: 'Volume 2' });
});

test('an edit that makes two volumes one leaves a member one claim on it', async () => {
  const { t, books, ann, bob, lend, hold, relabel, expectSound } = await withSet('v. 2', 'Vol. 2');
  await t.librarian.circulation.checkout({ ...bob, ...books[1] });
  await lend(books[0]);
  const placed = [
    await hold(ann, { issue: 'v. 2' }),
    await hold(ann, { issue: 'Vol. 2' }),
    await hold(bob, { issue: 'v. 2' }),
  ];
  await relabel(books[0], 'Vol. 2');
  const now = await Promise.all(placed.map((each) => t.librarian.holds.get(each)));
  expect(now.map(({ status }) => status)).toEqual(['waiting', 'cancelled', 'cancelled']);
  await expectSound();
});

test('a loan or hold of another volume does not stand in the way of an undo', async () => {
  const { t, books, ann, lend, hold, giveBack } = await withSet('1', '2');
  const { circulation } = t.librarian;
  await lend(books[1]);
  await circulation.checkout({ ...ann, ...books[0] });
  await hold(ann, { issue: '2' });
  expect(await refusalCodes(circulation.undo(await circulation.checkin(books[0])))).toEqual([]);
  await giveBack(books[1]);
  const collected = await circulation.checkout({ ...ann, ...books[1] });
  expect(await refusalCodes(circulation.undo(collected))).toEqual([]);
});

test('a second volume can be borrowed online', async () => {
  const { t, titleId, ann } = await withSet();
  for (const issue of ['1', '2']) await t.addBook({ titleId, issue, format: 'ebook' });
  const borrow = (issue) => t.librarian.circulation.borrowDigital({ ...ann, titleId, issue });
  await borrow('1');
  expect((await borrow('2')).alreadyOnLoan).toBe(false);
});

test('notices name the volume, and give the place in its line', async () => {
  const { t, books, ann, bob, lend, hold, giveBack } = await withSet('Vol. 1', 'Vol. 2');
  const post = await testPostOffice(t);
  await lend(...books);
  await hold(bob, { issue: 'Vol. 1' });
  await hold(ann, { issue: 'Vol. 2' });
  await post.deliver();
  await giveBack(books[1]);
  await post.deliver();
  expect(post.email.sent.map(({ text }) => text)).toEqual([
    expect.stringContaining('Saga (Vol. 2), number 1 in line'),
    expect.stringContaining('Saga (Vol. 2), at '),
  ]);
});
