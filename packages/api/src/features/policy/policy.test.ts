import { describe, expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { OPEN_HOURS, withLoan, withQueue } from '../../testing/scenes';
import { runSchedule } from '../schedule';

test('the most specific rule wins, and staff see which applied', async () => {
  const t = await testLibrary();
  const { id: branchId } = await t.admin.branches.create({ name: 'East' });
  await t.admin.rules.create({ name: 'DVDs at East', format: 'dvd', branchId, loanDays: 3 });
  await t.admin.rules.create({ name: 'DVDs', format: 'dvd', loanDays: 7 });
  const member = await t.addMember({ tierId: 'gold' });
  const lend = async (format, at) =>
    t.librarian.circulation.checkout({ ...member, ...(await t.addBook({ format })), branchId: at });
  expect(await lend('dvd', branchId)).toMatchObject({ rule: 'DVDs at East', dueOn: '2026-03-05' });
  expect(await lend('dvd', 'main')).toMatchObject({ rule: 'DVDs', dueOn: '2026-03-09' });
  expect(await lend('paperback', branchId)).toMatchObject({ rule: 'Gold', dueOn: '2026-04-01' });
});

test('a loan keeps the terms it was made under when its member changes tier', async () => {
  const { t, member, loan } = await withLoan();
  await t.librarian.members.update({ memberId: member.memberId, tierId: 'gold' });
  expect((await t.librarian.circulation.renew(loan)).dueOn).toBe('2026-03-30');
});

test('a due date is the branch’s own, moved on to an open day', async () => {
  const t = await testLibrary();
  const weeklyHours = [...Array(5).fill(OPEN_HOURS), null, null];
  await t.admin.branches.update({ branchId: 'main', timeZone: 'America/New_York', weeklyHours });
  t.setTime('2026-11-01T03:30Z');
  const loan = await t.librarian.circulation.checkout({
    ...(await t.addMember()),
    ...(await t.addBook()),
  });
  expect(loan).toMatchObject({ dueOn: '2026-11-16', dueAt: '2026-11-17T04:59:59.999Z' });
});

test('a preview tries an unsaved edit and saves nothing', async () => {
  const t = await testLibrary();
  const question = { returnedAfterDays: 10 };
  expect((await t.admin.policy.preview({ ...question, tier: { finePerDay: 20 } })).fine).toBe(1_80);
  expect((await t.admin.policy.preview(question)).fine).toBe(9_00);
});

describe('by settings alone', () => {
  test('5 loans for 10 days for everyone', async () => {
    const t = await testLibrary();
    for (const tierId of ['basic', 'premium', 'gold'])
      await t.admin.tiers.update({ tierId, maxLoans: 5, loanDays: 10 });
    const member = await t.addMember({ tierId: 'gold' });
    const lend = async () =>
      t.librarian.circulation.checkout({ ...member, ...(await t.addBook()) });
    for (let count = 0; count < 5; count++) expect((await lend()).dueOn).toBe('2026-03-12');
    expect(await refusalCodes(lend())).toEqual(['LOAN_LIMIT_REACHED']);
  });

  test('any debt blocks, and holds wait 3 days', async () => {
    const { t, book, queue } = await withQueue(1);
    await t.admin.settings.update({ maxDebt: 0, holdWaitHours: 72 });
    expect((await t.librarian.circulation.checkin(book)).next.holdExpiresAt).toBe(
      '2026-03-05T12:00:00.000Z',
    );
    await t.librarian.ledger.charge({ ...queue[0], amount: 1 });
    expect(await refusalCodes(t.librarian.circulation.checkout({ ...queue[0], ...book }))).toEqual([
      'DEBT_TOO_HIGH',
    ]);
  });

  test('no fines at all', async () => {
    const t = await testLibrary();
    await t.admin.settings.update({ fineCap: 0 });
    const [member, book] = [await t.addMember(), await t.addBook()];
    await t.librarian.circulation.checkout({ ...member, ...book });
    t.advance({ days: 400 });
    expect((await t.librarian.circulation.checkin(book)).fine).toBe(0);
    expect((await t.librarian.ledger.list(member)).items).toEqual([]);
  });

  test('automatic renewal, which costs nothing however late the schedule runs', async () => {
    const { t, member, loan } = await withLoan();
    await t.admin.settings.update({ autoRenew: true });
    t.advance({ days: 35 });
    await runSchedule(t.library);
    expect(await t.librarian.loans.get(loan)).toMatchObject({
      dueOn: '2026-04-13',
      renewalsLeft: 0,
    });
    expect((await t.librarian.members.get(member)).debt).toBe(0);
  });
});

test('reminders are raised 3 days and 1 day before a loan is due, and 1 and 7 days after', async () => {
  const { t } = await withLoan();
  for (let day = 0; day < 30; day++) {
    t.advance({ days: 1 });
    await runSchedule(t.library);
  }
  const { items } = await t.admin.audit.list({ type: 'loan.', from: '2026-03-03' });
  expect(items.toReversed().map(({ type, at }) => `${at.slice(5, 10)} ${type}`)).toEqual([
    '03-13 loan.came_near_due',
    '03-15 loan.came_near_due',
    '03-17 loan.became_overdue',
    '03-23 loan.became_overdue',
  ]);
});

test('a tier or branch in use stays, and the currency is fixed once money is in the ledger', async () => {
  const t = await testLibrary();
  const { id: branchId } = await t.admin.branches.create({ name: 'East' });
  const member = await t.addMember({ homeBranchId: branchId });
  await t.librarian.ledger.charge({ ...member, amount: 1 });
  expect(await refusalCodes(t.admin.tiers.remove({ tierId: 'basic' }))).toEqual(['TIER_IN_USE']);
  expect(await refusalCodes(t.admin.branches.remove({ branchId }))).toEqual(['BRANCH_IN_USE']);
  expect(await refusalCodes(t.admin.settings.update({ currency: 'EUR' }))).toEqual([
    'CURRENCY_IN_USE',
  ]);
});
