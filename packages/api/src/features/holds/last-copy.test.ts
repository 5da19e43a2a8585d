import { expect, test } from 'vitest';
import { withQueue } from '../../testing/scenes';
import { testPostOffice } from '../../testing/post-office';
import { checkInvariants } from '../check';

const NOT_READY = 'Your hold is no longer ready';
const NO_COPY = 'No copy is left for your hold';
const CANCELLED = 'Your hold was cancelled';

/** The only copy is on the hold shelf for the first of two, who has been told. */
async function withReadyHold() {
  const scene = await withQueue(2);
  const { t, book, queue } = scene;
  const post = await testPostOffice(t);
  await t.librarian.circulation.checkin(book);
  await post.deliver();
  async function news() {
    await post.deliver();
    const inboxes = queue.map(({ memberId }) => t.librarian.notices.inbox({ memberId }));
    return (await Promise.all(inboxes)).map(({ items }) =>
      items.filter(({ kind }) => !/placed|hold_ready/.test(kind)).map(({ subject }) => subject),
    );
  }
  return { ...scene, post, news, copyId: book.copyId };
}

const setStatus = (status) => (staff, book, more) =>
  staff.copies.setStatus({ ...book, status, ...more });
const LOSSES = {
  withdrawn: setStatus('withdrawn'),
  lost: setStatus('lost'),
  'made reference-only': (staff, { copyId }, more) =>
    staff.copies.update({ copyId, referenceOnly: true, ...more }),
  'made rare with others': (staff, { copyId }, more) =>
    staff.copies.updateMany({ copyIds: [copyId], rare: true, ...more }),
};

test.each(Object.entries(LOSSES))(
  'when the only copy is %s, its holds are kept and listed, and their members told',
  async (_, lose) => {
    const { t, book, holds, news } = await withReadyHold();
    await lose(t.librarian, book);
    expect(await news()).toEqual([[NO_COPY], [NO_COPY]]);
    expect(await holds()).toMatchObject([{ skipped: 'no_copy' }, { skipped: 'no_copy' }]);
    expect((await t.librarian.holds.unfillable({})).total).toBe(2);
    await t.addBook({ titleId: book.titleId });
    expect(await holds()).toMatchObject([{ status: 'ready' }, { skipped: null }]);
    expect((await t.librarian.holds.unfillable({})).items).toEqual([]);
  },
);

test.each(Object.entries(LOSSES))(
  'when the only copy is %s, staff can have its holds cancelled',
  async (_, lose) => {
    const { t, book, news } = await withReadyHold();
    await lose(t.librarian, book, { unfillableHolds: 'cancel' });
    expect(await news()).toEqual([[CANCELLED], [CANCELLED]]);
    expect((await checkInvariants(t.library.database.read)).violations).toEqual([]);
  },
);

test.each(
  Object.entries({
    'sent to repair': (staff, book) =>
      setStatus('under_repair')(staff, book, { unfillableHolds: 'cancel' }),
    'scanned as damaged': (staff, book) => staff.circulation.checkin({ ...book, damaged: true }),
    'edited to damaged': (staff, { copyId }) =>
      staff.copies.update({ copyId, condition: 'damaged' }),
  }),
)('a copy %s will be back, so only the member who was to collect it is told', async (_, mend) => {
  const { t, book, news } = await withReadyHold();
  await mend(t.librarian, book);
  expect(await news()).toEqual([[NOT_READY], []]);
  expect((await t.librarian.holds.unfillable({})).items).toEqual([]);
});

test('staff can see first what a change to several copies would do to holds', async () => {
  const { t, book, queue, copyId, holds } = await withReadyHold();
  const spare = await t.addBook({ titleId: book.titleId });
  const ask = (copyIds, change) => t.librarian.holds.affectedBy({ copyIds, ...change });
  expect(await ask([copyId], { status: 'withdrawn' })).toMatchObject([
    { id: queue[0].holdId, status: 'ready', unfillable: false },
  ]);
  expect(await ask([copyId, spare.copyId], { referenceOnly: true })).toMatchObject([
    { id: queue[0].holdId, unfillable: true },
    { id: queue[1].holdId, unfillable: true },
  ]);
  expect(await ask([copyId], { condition: 'worn' })).toEqual([]);
  expect(await holds()).toMatchObject([{ status: 'ready' }, { status: 'ready' }]);
});

test('a hold that is ready again before the bad news leaves is spared it', async () => {
  const { t, book, queue, post } = await withReadyHold();
  await t.librarian.members.update({ memberId: queue[0].memberId, email: 'a@reader.example' });
  await t.librarian.copies.setStatus({ ...book, status: 'lost' });
  await t.addBook({ titleId: book.titleId });
  await post.deliver();
  expect(post.email.sent.map(({ subject }) => subject)).toEqual(['Ready to pick up']);
});
