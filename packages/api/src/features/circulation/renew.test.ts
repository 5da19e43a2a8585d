import { describe, expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
import { withLoan } from '../../testing/scenes';
import { runSchedule } from '../schedule';

describe('a renewal', () => {
  test('starts from the due date, at most twice', async () => {
    const { t, member, loan } = await withLoan();
    const own = await t.as(member);
    expect((await own.circulation.renew(loan)).dueOn).toBe('2026-03-30');
    t.advance({ days: 1 });
    expect(await own.circulation.renew(loan)).toMatchObject({
      dueOn: '2026-04-13',
      renewalsLeft: 0,
    });
    expect(await refusalCodes(own.circulation.renew(loan))).toEqual(['RENEWAL_LIMIT_REACHED']);
  });

  test('of an overdue loan starts from today and posts the fine so far', async () => {
    const { t, member, loan } = await withLoan();
    t.advance({ days: 18 });
    expect(await t.librarian.circulation.renew(loan)).toMatchObject({
      dueOn: '2026-04-03',
      fine: 3_00,
    });
    expect((await t.librarian.members.get(member)).balance).toBe(3_00);
  });

  test('is refused only while holds outnumber the other copies that could fill them', async () => {
    const { t, book, loan } = await withLoan();
    await t.admin.settings.update({ allowShelfHolds: true });
    await t.addBook({ titleId: book.titleId });
    const hold = async () =>
      t.librarian.holds.place({ titleId: book.titleId, ...(await t.addMember()) });
    await hold();
    expect(await refusalCodes(t.librarian.circulation.renew(loan))).toEqual([]);
    await hold();
    expect(await refusalCodes(t.librarian.circulation.renew(loan))).toEqual(['NEEDED_FOR_HOLD']);
  });

  test('of everything renews what it can and says why not for the rest', async () => {
    const { t, member, book } = await withLoan();
    const other = await t.addBook();
    await t.librarian.circulation.checkout({ ...member, ...other });
    await t.librarian.holds.place({ titleId: book.titleId, ...(await t.addMember()) });
    expect(await (await t.as(member)).circulation.renewAll({})).toMatchObject({
      renewed: [{ barcode: other.barcode }],
      refused: [{ barcode: book.barcode, refusals: [{ code: 'NEEDED_FOR_HOLD' }] }],
    });
  });
});

test('once the membership has ended nobody renews: staff, the member or the schedule', async () => {
  const { t, member, loan } = await withLoan();
  const { memberId } = member;
  await t.admin.settings.update({ autoRenew: true });
  await t.librarian.members.update({ memberId, expiresOn: '2026-03-15' });
  t.setTime('2026-03-16T00:01Z');
  const own = await t.as(member);
  const override = { reason: 'Please' };
  for (const renewal of [{ ...loan, override }, loan]) {
    const codes = await refusalCodes(t.librarian.circulation.renew(renewal));
    expect(codes).toEqual(['MEMBERSHIP_EXPIRED']);
  }
  expect(await refusalCodes(own.circulation.renew(loan))).toEqual(['MEMBERSHIP_EXPIRED']);
  expect((await own.circulation.renewAll({})).refused).toMatchObject([
    { refusals: [{ code: 'MEMBERSHIP_EXPIRED' }] },
  ]);
  await runSchedule(t.library);
  expect(await t.librarian.loans.get(loan)).toMatchObject({ dueOn: '2026-03-16', renewals: 0 });
});

describe('a member, unlike staff,', () => {
  test('renews once in a day at the branch, and the list says when next', async () => {
    const { t, member, loan } = await withLoan();
    await t.admin.branches.update({ branchId: 'main', timeZone: 'America/New_York' });
    await (await t.as(member)).circulation.renew(loan);

    t.setTime('2026-03-03T04:59Z');
    const own = await t.as(member, 'kiosk');
    expect(await refusalCodes(own.circulation.renew(loan))).toEqual(['RENEWED_TODAY']);
    expect((await own.circulation.renewAll({})).renewed).toEqual([]);
    expect((await own.loans.list({})).items[0].renewalRefusals).toMatchObject([
      { code: 'RENEWED_TODAY', details: { renewableOn: '2026-03-03' } },
    ]);
    expect((await t.librarian.loans.list(member)).items[0].renewalRefusals).toEqual([]);

    t.setTime('2026-03-03T05:00Z');
    expect((await own.circulation.renew(loan)).renewalsLeft).toBe(0);
  });

  test('renews no earlier than the library allows', async () => {
    const { t, member, loan } = await withLoan();
    await t.admin.settings.update({ renewWithinDays: 3 });
    t.setTime('2026-03-12T23:59Z');
    const own = await t.as(member);
    expect((await own.loans.list({})).items[0].renewalRefusals).toMatchObject([
      { code: 'RENEWAL_TOO_EARLY', details: { renewableOn: '2026-03-13' } },
    ]);
    await expect(own.circulation.renew(loan)).rejects.toThrow('from 2026-03-13');

    t.advance({ minutes: 1 });
    await own.circulation.renew(loan);
    await expect(own.circulation.renew(loan)).rejects.toThrow(/renewed today.*from 2026-03-27/);
    expect(await refusalCodes(t.librarian.circulation.renew(loan))).toEqual([]);
  });
});
