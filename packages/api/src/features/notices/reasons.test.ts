import { describe, expect, test } from 'vitest';
import { testLibrary } from '../../testing';
import { testPostOffice } from './testing/test-post-office';

const MAIN = { branchId: 'main' };

/** Ada reads her mail. The only copy of Long Road is its volume 2. */
async function setUp(details = {}) {
  const t = await testLibrary();
  const post = await testPostOffice(t);
  const ada = await t.addMember({
    email: 'ada@reader.example',
    noticeChannels: ['email'],
    ...details,
  });
  const book = await t.addBook({ title: 'Long Road', issue: 'Vol. 2', price: 20_00 });
  /** The subject and lines of each mail since the last call. */
  async function mail(): Promise<string[][]> {
    await post.deliver();
    const sent = post.email.sent.splice(0);
    return sent.map(({ subject, text }) => [subject, ...(text.match(/(?<=^- ).*/gm) ?? [])]);
  }
  return { t, post, ada, book, mail };
}

/** The copy is on the hold shelf for Ada until noon on Wednesday 4 March. */
async function withReadyHold(wish = {}, details = {}) {
  const scene = await setUp(details);
  const { t, ada, book, mail } = scene;
  await t.librarian.circulation.checkout({ ...(await t.addMember()), ...book });
  await t.librarian.holds.place({ ...ada, titleId: book.titleId, ...wish });
  await t.librarian.circulation.checkin(book);
  return { ...scene, told: await mail() };
}

describe('a member whose hold was ready', () => {
  test('hears that no copy is left when the last is relabelled', async () => {
    const { t, book, mail } = await withReadyHold({ issue: 'Vol. 2' });
    await t.librarian.copies.update({ copyId: book.copyId, issue: 'Vol. 3' });
    expect(await mail()).toEqual([['No copy is left for your hold', 'Long Road (Vol. 2)']]);
  });

  test('still hears that it is not ready if a copy turns up before the mail leaves', async () => {
    const { t, book, mail } = await withReadyHold();
    for (const status of ['lost', 'under_repair'])
      await t.librarian.copies.setStatus({ ...book, status });
    expect(await mail()).toEqual([['Your hold is no longer ready', 'Long Road']]);
  });

  test.for([
    ['en', /renew your membership/],
    ['es', /renueve su inscripción/],
  ])('is told to renew a membership that has ended, in %s', async ([language, advice]) => {
    const { t, mail } = await withReadyHold({}, { expiresOn: '2026-03-02', language });
    t.advance({ days: 1 });
    expect(await mail()).toEqual([[expect.stringMatching(advice), 'Long Road']]);
  });

  test('is not told to renew a membership that they just have', async () => {
    const { t, post, ada, mail } = await withReadyHold({}, { expiresOn: '2026-03-02' });
    await t.librarian.members.update({ memberId: ada.memberId, expiresOn: '2026-03-01' });
    await post.round();
    await t.librarian.members.update({ memberId: ada.memberId, expiresOn: '2027-03-01' });
    expect(await mail()).toEqual([['Your hold is no longer ready', 'Long Road']]);
  });

  test('hears that it is back, and which day was closed', async () => {
    const { t, mail } = await withReadyHold();
    t.setTime('2026-03-05T08:00Z');
    expect(await mail()).toEqual([['Your hold has expired', 'Long Road (Vol. 2)']]);
    await t.admin.branches.close({ ...MAIN, from: '2026-03-04' });
    expect(await mail()).toEqual([
      [
        'New dates because of a closure on Wednesday, March 4',
        'Long Road (Vol. 2): your hold is back, and is kept for you at Library until Thursday, March 5 at 11:59 PM',
      ],
    ]);
  });

  test('hears that it is back in line, if the copy has gone', async () => {
    const { t, book, mail } = await withReadyHold();
    t.setTime('2026-03-05T08:00Z');
    await mail();
    await t.librarian.circulation.checkout({ ...(await t.addMember()), ...book });
    await t.admin.branches.close({ ...MAIN, from: '2026-03-04', to: '2026-03-06' });
    expect(await mail()).toEqual([
      [
        'New dates because of a closure from Wednesday, March 4 to Friday, March 6',
        expect.stringMatching(/^Long Road: your hold is back\. You are in line/),
      ],
    ]);
  });

  test.for([
    [
      'with the last copy',
      (staff, book) =>
        staff.copies.setStatus({ ...book, status: 'withdrawn', unfillableHolds: 'cancel' }),
    ],
    ['with the title', (staff, { titleId }) => staff.titles.remove({ titleId })],
  ])('hears why it was cancelled %s', async ([, remove]) => {
    const { t, book, mail } = await withReadyHold({ issue: 'Vol. 2' });
    await remove(t.librarian, book);
    expect(await mail()).toEqual([
      ['Your hold was cancelled', 'Long Road (Vol. 2): we have no copy left to lend'],
    ]);
  });

  test('is not shown what staff noted on cancelling it', async () => {
    const { t, ada, mail } = await withReadyHold();
    const [{ id: holdId }] = (await t.librarian.holds.list({ memberId: ada.memberId })).items;
    await t.librarian.holds.cancel({ holdId, reason: 'Never collects' });
    expect(await mail()).toEqual([['Your hold was cancelled', 'Long Road (Vol. 2)']]);
  });
});

test('a hold for any volume names the one that is set aside', async () => {
  const { told } = await withReadyHold();
  expect(told).toEqual([['Ready to pick up', expect.stringMatching(/^Long Road \(Vol\. 2\), at/)]]);
});

test('every notice of a loan names its volume, and each charge says what it is for', async () => {
  const { t, ada, book, mail } = await setUp();
  const { receipt } = await t.librarian.circulation.checkout({ ...ada, ...book });
  const sent = await mail();
  await t.librarian.notices.emailReceipt({ receiptIds: [receipt.id] });
  sent.push(...(await mail()));
  await t.admin.branches.close({ ...MAIN, from: '2026-03-16' });
  for (const day of ['03', '16', '31']) {
    t.setTime(`2026-03-${day}T12:00Z`);
    sent.push(...(await mail()));
  }
  expect(sent.map(([, line]) => line.slice(0, 18))).toEqual(Array(5).fill('Long Road (Vol. 2)'));
  await t.librarian.copies.setStatus({ ...book, status: 'lost' });
  expect(await mail()).toEqual([
    [
      'A charge on your account',
      'Long Road (Vol. 2): $13.00 (overdue fine)',
      'Long Road (Vol. 2): $20.00 (price of the lost copy)',
    ],
  ]);
});

test('a closure notice names each closure, and its branch where there are several', async () => {
  const { t, ada, book, mail } = await setUp({ language: 'es' });
  const { id: branchId } = await t.admin.branches.create({ name: 'Este' });
  await t.librarian.circulation.checkout({ ...ada, ...book });
  await t.librarian.circulation.checkout({ ...ada, ...(await t.addBook()), branchId });
  await mail();
  await t.admin.branches.close({ ...MAIN, from: '2026-03-16' });
  await t.admin.branches.close({ branchId, from: '2026-03-14', to: '2026-03-17' });
  expect((await mail()).map(([subject]) => subject)).toEqual([
    'Nuevas fechas por un cierre en Main el lunes, 16 de marzo y en Este del sábado, 14 de marzo al martes, 17 de marzo',
  ]);
});

test('a library’s own wording, which has no place for a reason, is sent as written', async () => {
  const { t, ada, mail } = await setUp();
  const template = { subject: 'To pay', body: '{items}', line: '{amount}, {title}:' };
  await t.librarian.notices.saveTemplate({ kind: 'fine_charged', language: 'en', template });
  await t.librarian.ledger.charge({ ...ada, amount: 3_00, category: 'damage' });
  expect(await mail()).toEqual([['To pay', '$3.00, Library charge:']]);
});
