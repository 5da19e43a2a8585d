import { expect, test } from 'vitest';
import { testLibrary } from '../../testing';
import { withLoan } from '../../testing/scenes';

test('what a kiosk did offline counts from its real time, once', async () => {
  const t = await testLibrary();
  await t.admin.settings.update({ kioskOffline: true });
  const [member, book] = [await t.addMember(), await t.addBook()];
  t.advance({ days: 30 });
  const lent = {
    kind: 'checkout',
    ...member,
    ...book,
    occurredAt: '2026-03-03T10:00:00Z',
    requestId: '1',
  };
  const first = await t.kiosk.offline.replay(lent);
  expect(first.checkout.dueOn).toBe('2026-03-17');
  const returned = await t.kiosk.offline.replay({
    kind: 'checkin',
    ...book,
    occurredAt: '2026-03-20T10:00:00Z',
  });
  expect(await t.kiosk.offline.replay(lent)).toEqual(first);
  expect((await t.librarian.offline.conflicts({})).items).toEqual([]);
  expect(returned.checkin.fine).toBe(2_00);
  expect((await t.librarian.copies.get(book)).status).toBe('available');
});

test('what the rules refuse waits for staff, who can settle it', async () => {
  const { t, book } = await withLoan();
  await t.admin.settings.update({ kioskOffline: true });
  const member = await t.addMember();
  const { conflictId } = await t.kiosk.offline.replay({
    kind: 'checkout',
    ...member,
    ...book,
    occurredAt: '2026-03-02T12:00:00Z',
  });
  await expect(t.librarian.offline.retry({ conflictId })).rejects.toThrow(/still on loan/);
  expect((await t.librarian.offline.conflicts({})).items).toMatchObject([
    { memberId: member.memberId, refusals: [{ code: 'COPY_ON_LOAN' }] },
  ]);
  await t.librarian.offline.retry({ conflictId, returnFirst: true });
  expect((await t.librarian.offline.conflicts({})).items).toEqual([]);
  expect((await t.librarian.copies.get(book)).loan.memberId).toBe(member.memberId);
});
