import { describe, expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
import { withLoan } from '../../testing/scenes';

describe('a renewal', () => {
  test('starts from the due date, at most twice', async () => {
    const { t, member, loan } = await withLoan();
    const own = await t.as(member);
    expect((await own.circulation.renew(loan)).dueOn).toBe('2026-03-30');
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
