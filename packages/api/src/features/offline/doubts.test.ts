import { tellNumber } from '@carrel/domain';
import { expect, test } from 'vitest';
import { testLibrary } from '../../testing';

test('a kiosk learns from the library’s own numbers which are cards, and learns no card', async () => {
  const t = await testLibrary();
  for (const card of ['P7731', '5208', '1042', '7']) await t.addMember({ card });
  for (const barcode of ['B7731', '5209', '1042', '8']) await t.addBook({ barcode });
  const guide = await t.kiosk.circulation.numberGuide();

  const told = (...numbers) => numbers.map((text) => tellNumber(guide, text));
  expect(told('p7731', '5208', '7')).toEqual(['card', 'card', 'card']);
  expect(told('B7731', '5209', '8')).toEqual(['copy', 'copy', 'copy']);
  expect(told('1042', 'X1234567')).toEqual(['unsure', 'unsure']);
  expect(JSON.stringify(guide)).not.toMatch(/7731|5208|1042|:7/);
});

async function withDoubt() {
  const t = await testLibrary();
  await t.admin.settings.update({ kioskOffline: true });
  const [ann, bob, book] = [await t.addMember(), await t.addMember(), await t.addBook()];
  t.advance({ days: 1 });
  const occurredAt = '2026-03-02T16:00:00Z';
  const replay = (doubts) =>
    t.kiosk.offline.replay({ kind: 'checkout', ...ann, ...book, occurredAt, doubts });
  return { t, ann, bob, book, replay };
}

test('a loan after a doubtful scan is made when that scan proves to be a book', async () => {
  const { t, ann, replay } = await withDoubt();
  expect((await replay([(await t.addBook()).barcode])).outcome).toBe('applied');
  expect((await t.librarian.loans.list(ann)).items).toHaveLength(1);
});

test('after a card, known or not, it waits for staff, whatever is reported later', async () => {
  const { t, ann, bob, book, replay } = await withDoubt();
  await t.addBook({ barcode: bob.card });
  const [known, unknown] = [await replay([bob.card]), await replay(['NOBODY'])];
  expect(known.refusals.map(({ code }) => code)).toEqual(['BORROWER_IN_DOUBT']);
  expect(unknown.refusals).toEqual(known.refusals);

  await t.kiosk.offline.replay({ kind: 'checkin', ...book, occurredAt: '2026-03-02T15:00:00Z' });
  expect((await t.librarian.offline.conflicts({})).items).toHaveLength(2);
  await t.librarian.offline.retry({ conflictId: known.conflictId, card: bob.card });
  expect((await t.librarian.loans.list(ann)).items).toEqual([]);
  expect((await t.librarian.loans.list(bob)).items).toHaveLength(1);
});

test('a misread label is put right when its conflict is settled', async () => {
  const { t, ann, book } = await withDoubt();
  const misread = { kind: 'checkout', ...ann, barcode: '404', occurredAt: '2026-03-02T16:00:00Z' };
  const { conflictId } = await t.kiosk.offline.replay(misread);
  const corrected = { conflictId, barcode: book.barcode };
  expect(await t.librarian.offline.story(corrected)).toMatchObject({
    steps: [{ kind: 'reported_checkout', conflictId }],
    choices: [{ refusals: [], status: 'on_loan' }],
  });
  await t.librarian.offline.retry({ ...corrected, choice: 'as_reported' });
  expect((await t.librarian.loans.list(ann)).items).toMatchObject([{ barcode: book.barcode }]);
});
