import { expect, test } from 'vitest';
import { OPEN_HOURS, withLoan } from '../../testing/scenes';
import { runSchedule } from '../schedule';

function firstDays(open: number) {
  return Array.from({ length: 7 }, (_, day) => (day < open ? OPEN_HOURS : null));
}
const [NEVER, TO_FRIDAY, TO_SATURDAY, EVERY_DAY] = [0, 5, 6, 7].map(firstDays);

/** Lent on 2 March and due on Monday 16 March, at 1.00 a day after one day's grace. */
async function setUp() {
  const scene = await withLoan();
  const { t, loan } = scene;
  function setHours(day: string, weeklyHours) {
    t.setTime(`2026-${day}T12:00Z`);
    return t.admin.branches.update({ branchId: 'main', weeklyHours });
  }
  const accruing = async () => (await t.librarian.loans.get(loan)).accruingFine;
  return { ...scene, setHours, accruing };
}

test.for([[EVERY_DAY], [null]])('opening at weekends fines no past weekend', async ([hours]) => {
  const { t, setHours, accruing } = await setUp();
  await setHours('03-02', TO_FRIDAY);
  await setHours('03-31', hours);
  expect(await accruing()).toBe(10_00);
  t.advance({ days: 7 });
  expect(await accruing()).toBe(17_00);
});

test('each week keeps its own closed days, for a backdated return too', async () => {
  const { t, book, setHours, accruing } = await setUp();
  await setHours('03-02', TO_SATURDAY);
  await setHours('03-23', EVERY_DAY);
  await setHours('03-30', TO_FRIDAY);
  await setHours('04-06', EVERY_DAY);
  // Closed on 22 March, and on 4 and 5 April.
  expect(await accruing()).toBe(17_00);
  const returned = await t.librarian.circulation.checkin({ ...book, returnedAt: '2026-03-24' });
  expect(returned.fine).toBe(6_00);
});

test('the day of a change is not fined if the old hours or the new close it', async () => {
  const { setHours, accruing } = await setUp();
  await setHours('03-02', TO_FRIDAY);
  await setHours('03-21', TO_SATURDAY);
  expect(await accruing()).toBe(3_00);
  await setHours('03-28', TO_FRIDAY);
  await setHours('03-30', EVERY_DAY);
  expect(await accruing()).toBe(9_00);
});

test('a library’s first hours stand for the time before it set any', async () => {
  const { setHours, accruing } = await setUp();
  await setHours('03-30', TO_FRIDAY);
  expect(await accruing()).toBe(9_00);
  await setHours('03-31', EVERY_DAY);
  expect(await accruing()).toBe(10_00);
});

test('hours that are corrected on the same day leave no trace', async () => {
  const { setHours, accruing } = await setUp();
  for (const hours of [TO_FRIDAY, NEVER, TO_SATURDAY]) await setHours('03-31', hours);
  expect(await accruing()).toBe(12_00);
  for (const hours of [TO_FRIDAY, TO_SATURDAY]) await setHours('04-04', hours);
  expect(await accruing()).toBe(16_00);
});

test('a new branch can correct its hours too', async () => {
  const { t } = await setUp();
  const { id: branchId } = await t.admin.branches.create({ name: 'East', weeklyHours: TO_FRIDAY });
  await t.admin.branches.update({ branchId, weeklyHours: EVERY_DAY });
  const question = { branchId, lentOn: '2026-01-05', returnedAfterDays: 7 };
  expect((await t.admin.policy.preview(question)).daysLate).toBe(7);
});

test.for([false, true])(
  'weeks with no open day are never fined, nor listed as closed dates (fineClosedDays: %s)',
  async (fineClosedDays) => {
    const { t, member, setHours } = await setUp();
    await t.admin.settings.update({ fineClosedDays });
    const loan = await t.librarian.circulation.checkout({ ...member, ...(await t.addBook()) });
    await setHours('03-21', NEVER);
    expect((await setHours('05-04', EVERY_DAY)).closedDates).toEqual([]);
    t.advance({ days: 2 });
    expect(await t.librarian.loans.get(loan)).toMatchObject({
      dueOn: '2026-03-16',
      // The day of reopening began closed.
      accruingFine: fineClosedDays ? 6_00 : 5_00,
    });
  },
);

test('a branch that was added with no open day can open', async () => {
  const { t } = await setUp();
  const { id: branchId } = await t.admin.branches.create({ name: 'East', weeklyHours: NEVER });
  t.advance({ days: 30 });
  const { moved } = await t.admin.branches.update({ branchId, weeklyHours: TO_FRIDAY });
  expect(moved).toEqual({ loans: 0, holds: 0, members: 0 });
});

test.for([
  { when: 'only on Sundays', edit: {}, sentOn: ['03-17', '03-22'] },
  {
    when: 'for a week',
    edit: { from: '2026-03-23', to: '2026-03-28' },
    sentOn: ['03-17', '03-30'],
  },
  { when: 'for both', edit: { from: '2026-03-17', to: '2026-03-24' }, sentOn: ['03-25'] },
])('overdue reminders at a branch closed $when go on $sentOn', async ({ edit, sentOn }) => {
  const { t, setHours } = await setUp();
  await t.admin.settings.update({ reminderDaysAfterDue: [1, 6] });
  await setHours('03-02', TO_SATURDAY);
  if (edit.from) await t.admin.branches.close({ branchId: 'main', ...edit });
  for (let halfDay = 0; halfDay < 70; halfDay++) {
    t.advance({ hours: 12 });
    await runSchedule(t.library);
  }
  const { items } = await t.admin.audit.list({ type: 'loan.became_overdue' });
  expect(items.map(({ at }) => at.slice(5, 10)).toReversed()).toEqual(sentOn);
});

test('an overdue reminder that waits goes when the closure is cut short', async () => {
  const { t } = await setUp();
  const sent = async () => {
    await runSchedule(t.library);
    return (await t.admin.audit.list({ type: 'loan.became_overdue' })).items;
  };
  await t.admin.branches.close({ branchId: 'main', from: '2026-03-17', to: '2026-04-30' });
  t.setTime('2026-03-24T09:00Z');
  expect(await sent()).toEqual([]);
  await t.admin.branches.update({ branchId: 'main', closedDates: [] });
  t.advance({ days: 1 });
  expect(await sent()).toMatchObject([{ data: { days: 7 } }]);
});

test('a return that is reported late is fined by the hours of its time', async () => {
  const { t, member, book, setHours } = await setUp();
  await t.admin.settings.update({ kioskOffline: true });
  await setHours('03-02', TO_FRIDAY);
  await setHours('03-25', EVERY_DAY);
  const occurredAt = '2026-03-24T10:00:00.000Z';
  await t.kiosk.offline.replay({ kind: 'checkin', barcode: book.barcode, occurredAt });
  expect((await t.librarian.members.get(member)).balance).toBe(5_00);
});
