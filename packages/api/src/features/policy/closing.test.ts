import { describe, expect, test } from 'vitest';
import { refusalCodes, type TestLibrary } from '../../testing';
import { OPEN_HOURS, withLoan, withQueue, type QueueScene } from '../../testing/scenes';
import { checkInvariants } from '../check';
import { runSchedule } from '../schedule';

const MAIN = { branchId: 'main' };
const NO_MONDAYS = [null, ...Array(6).fill(OPEN_HOURS)];
const NEVER = Array(7).fill(null);

function closeOn(t: TestLibrary, ...closedDates: string[]) {
  return t.admin.branches.update({ ...MAIN, closedDates });
}

async function runAt(t: TestLibrary, time: string) {
  t.setTime(time);
  await runSchedule(t.library);
}

async function eventsOf(t: TestLibrary, type: string) {
  return (await t.admin.audit.list({ type })).items;
}

async function expectSound(t: TestLibrary) {
  expect((await checkInvariants(t.library.database.read)).violations).toEqual([]);
}

/** The copy is on the hold shelf for the first in line until noon on Wednesday 4 March. */
async function withReadyHold(length = 1): Promise<QueueScene> {
  const scene = await withQueue(length);
  await scene.t.librarian.circulation.checkin(scene.book);
  return scene;
}

describe('a due date on a day that is closed', () => {
  test('moves to the next open day, in that branch alone, and is no renewal', async () => {
    const { t, member, loan } = await withLoan();
    const { id: branchId } = await t.admin.branches.create({ name: 'East' });
    const book = await t.addBook({ homeBranchId: branchId });
    const elsewhere = await t.librarian.circulation.checkout({ ...member, ...book, branchId });
    await closeOn(t, '2026-03-16', '2026-03-17');
    expect(await t.librarian.loans.get(loan)).toMatchObject({
      dueOn: '2026-03-18',
      dueAt: '2026-03-18T23:59:59.999Z',
      renewalsLeft: 2,
    });
    expect((await t.librarian.loans.get(elsewhere)).dueOn).toBe('2026-03-16');
    expect(await refusalCodes((await t.as(member)).circulation.renew(loan))).toEqual([]);
  });

  test('is counted first, with nothing saved', async () => {
    const { t, member, loan } = await withLoan();
    await t.librarian.circulation.checkout({ ...member, ...(await t.addBook()) });
    const days = { from: '2026-03-14', to: '2026-03-16' };
    const moved = { loans: 2, holds: 0, members: 1 };
    for (const edit of [{ close: [days] }, { weeklyHours: NO_MONDAYS }])
      expect(await t.admin.branches.previewClosing({ ...MAIN, ...edit })).toEqual(moved);
    expect((await t.librarian.loans.get(loan)).dueOn).toBe('2026-03-16');
    expect(await t.admin.branches.close({ ...MAIN, ...days })).toMatchObject({
      closedDates: ['2026-03-14', '2026-03-15', '2026-03-16'],
      moved,
    });
  });

  test('follows a closure that grows day by day, and never moves back', async () => {
    const { t, loan } = await withLoan();
    for (const day of ['16', '17', '18']) {
      await runAt(t, `2026-03-${day}T07:00Z`);
      await t.admin.branches.close(MAIN);
    }
    await closeOn(t);
    expect((await t.librarian.loans.get(loan)).dueOn).toBe('2026-03-19');
    expect(await eventsOf(t, 'loan.became_overdue')).toEqual([]);
  });

  test('takes its reminders and its automatic renewal along', async () => {
    const { t, loan } = await withLoan();
    await t.admin.settings.update({ autoRenew: true });
    await t.admin.branches.close({ ...MAIN, from: '2026-03-16', to: '2026-03-22' });
    await runAt(t, '2026-03-19T12:00Z');
    expect(await eventsOf(t, 'loan.came_near_due')).toEqual([]);
    await runAt(t, '2026-03-20T00:00Z');
    expect(await eventsOf(t, 'loan.came_near_due')).toMatchObject([{ data: { days: 3 } }]);
    await runAt(t, '2026-03-23T00:00Z');
    expect(await t.librarian.loans.get(loan)).toMatchObject({ dueOn: '2026-04-06', renewals: 1 });
  });

  test('is not fined though closed after the fact, and closed days are fined', async () => {
    const { t, member, book } = await withLoan();
    await t.admin.settings.update({ fineClosedDays: true, chargeGraceDays: true });
    const [late, onTime] = [book, await t.addBook()];
    await t.librarian.circulation.checkout({ ...member, ...onTime });
    t.setTime('2026-03-18T09:00Z');
    await t.librarian.circulation.checkin(late);
    await closeOn(t, '2026-03-16', '2026-03-17');
    expect((await t.librarian.circulation.checkin(onTime)).fine).toBe(0);
    expect((await t.librarian.members.get(member)).balance).toBe(1_00);
  });

  test('stays if it passed before the weekly hours changed', async () => {
    const { t, loan } = await withLoan();
    t.setTime('2026-04-20T09:00Z');
    await t.admin.branches.update({ ...MAIN, weeklyHours: NO_MONDAYS });
    await runSchedule(t.library);
    expect((await t.librarian.loans.get(loan)).dueOn).toBe('2026-03-16');
  });

  test('moves for a return that is backdated to before a renewal', async () => {
    const { t, member, book, loan } = await withLoan();
    t.setTime('2026-03-20T09:00Z');
    await t.librarian.circulation.renew(loan);
    await closeOn(t, '2026-03-16');
    await t.librarian.circulation.checkin({ ...book, returnedAt: '2026-03-18' });
    expect((await t.librarian.members.get(member)).balance).toBe(0);
  });

  test('moves for an ebook, unless that has run out', async () => {
    const { t, loan } = await withLoan({ format: 'ebook', link: 'https://books.example/1' });
    await closeOn(t, '2026-03-16');
    t.setTime('2026-03-18T00:00Z');
    await closeOn(t, '2026-03-16', '2026-03-17');
    await runSchedule(t.library);
    expect(await t.librarian.loans.get(loan)).toMatchObject({
      status: 'returned',
      dueOn: '2026-03-17',
    });
  });
});

describe('undoing, after days were closed,', () => {
  test('a checkout whose due date moved is still possible', async () => {
    const { t, loan } = await withLoan();
    await closeOn(t, '2026-03-16');
    expect(await refusalCodes(t.librarian.circulation.undo(loan))).toEqual([]);
  });

  test.for(['renew', 'checkin'])('a %s gives back a due date that is open', async (action) => {
    const { t, book, loan } = await withLoan();
    const done = await t.librarian.circulation[action](book);
    await t.admin.branches.update({ ...MAIN, weeklyHours: NO_MONDAYS });
    await t.librarian.circulation.undo(done);
    expect(await t.librarian.loans.get(loan)).toMatchObject({ dueOn: '2026-03-17', renewals: 0 });
  });

  test('a renewal does not move a date back to a day that was reopened', async () => {
    const { t, loan } = await withLoan();
    const renewal = await t.librarian.circulation.renew(loan);
    await closeOn(t, '2026-03-16');
    await closeOn(t);
    await t.librarian.circulation.undo(renewal);
    expect((await t.librarian.loans.get(loan)).dueOn).toBe('2026-03-17');
  });

  test('a checkout gives its hold a deadline that is open', async () => {
    const { t, book, queue, holds } = await withReadyHold();
    const collected = await t.librarian.circulation.checkout({ ...queue[0], ...book });
    await closeOn(t, '2026-03-04');
    await t.librarian.circulation.undo(collected);
    expect(await holds()).toMatchObject([{ expiresAt: '2026-03-05T23:59:59.999Z' }]);
  });

  test('a return whose hold was given longer is still possible', async () => {
    const { t, book, holds } = await withQueue(1);
    const returned = await t.librarian.circulation.checkin(book);
    await closeOn(t, '2026-03-04');
    await t.librarian.circulation.undo(returned);
    expect(await holds()).toMatchObject([{ status: 'waiting', expiresAt: null }]);
  });
});

describe('a pickup deadline on a day that is closed', () => {
  test('moves to the close of the next open day, with its reminder', async () => {
    const { t, holds } = await withReadyHold();
    const weeklyHours = Array(7).fill(OPEN_HOURS).with(2, null);
    const { moved } = await t.admin.branches.update({ ...MAIN, weeklyHours });
    expect(moved).toEqual({ loans: 0, holds: 1, members: 1 });
    await runAt(t, '2026-03-04T16:59Z');
    expect(await eventsOf(t, 'hold.came_near_expiry')).toEqual([]);
    await runAt(t, '2026-03-05T16:59Z');
    expect(await eventsOf(t, 'hold.came_near_expiry')).toHaveLength(1);
    await runAt(t, '2026-03-05T17:00Z');
    expect(await holds()).toMatchObject([{ status: 'expired' }]);
  });

  test.for([1, 2])('gets its copy back if it has expired, in a queue of %i', async (length) => {
    const { t, holds } = await withReadyHold(length);
    await runAt(t, '2026-03-05T08:00Z');
    await closeOn(t, '2026-03-04');
    expect(await holds()).toMatchObject(
      [
        { status: 'ready', expiresAt: '2026-03-05T23:59:59.999Z' },
        { status: 'waiting', position: 1 },
      ].slice(0, length),
    );
    expect(await t.librarian.holds.toClear({})).toMatchObject({ items: [] });
    await expectSound(t);
  });

  test('goes to the front of the queue if its copy has gone since', async () => {
    const { t, book, queue, holds } = await withReadyHold(2);
    await runAt(t, '2026-03-05T08:00Z');
    await t.librarian.circulation.checkout({ ...queue[1], ...book });
    await t.librarian.holds.place({ ...(await t.addMember()), titleId: book.titleId });
    await closeOn(t, '2026-03-04');
    expect((await holds())[0]).toMatchObject({ status: 'waiting', position: 1 });
    await expectSound(t);
  });

  test.for(['borrowed it', 'left', 'let the new deadline pass'])(
    'stays expired if the member has since %s',
    async (since) => {
      const { t, book, queue, holds } = await withReadyHold();
      await runAt(t, '2026-03-05T08:00Z');
      if (since === 'borrowed it') await t.librarian.circulation.checkout({ ...queue[0], ...book });
      else if (since === 'left') await t.librarian.members.close(queue[0]);
      else t.advance({ days: 1 });
      expect((await closeOn(t, '2026-03-04')).moved.holds).toBe(0);
      expect(await holds()).toMatchObject([{ status: 'expired' }]);
    },
  );
});

test('at a branch closed every day nothing runs out, and the dates move when it reopens', async () => {
  const { t, member, holds } = await withReadyHold();
  await t.admin.settings.update({ fineClosedDays: true });
  const loan = await t.librarian.circulation.checkout({ ...member, ...(await t.addBook()) });
  await t.admin.branches.update({ ...MAIN, weeklyHours: NEVER });
  await runAt(t, '2026-03-18T09:00Z');
  await runAt(t, '2026-04-06T09:00Z');
  expect(await eventsOf(t, 'loan.became_overdue')).toEqual([]);
  expect((await t.librarian.loans.get(loan)).accruingFine).toBe(0);

  const reopened = await t.admin.branches.update({ ...MAIN, weeklyHours: NO_MONDAYS });
  expect(reopened.moved).toEqual({ loans: 1, holds: 1, members: 2 });
  expect((await t.librarian.loans.get(loan)).dueOn).toBe('2026-04-07');
  expect(await holds()).toMatchObject([{ status: 'ready', expiresAt: '2026-04-07T17:00:00.000Z' }]);
  await runAt(t, '2026-04-08T09:00Z');
  expect(await eventsOf(t, 'loan.became_overdue')).toHaveLength(1);
  expect(await holds()).toMatchObject([{ status: 'expired' }]);
});

test('a range of days must run forwards, for a year at most', async () => {
  const { t } = await withLoan();
  for (const to of ['2026-03-01', '2027-03-03']) {
    await expect(t.admin.branches.close({ ...MAIN, to })).rejects.toThrow(/later day, within a/);
  }
});
