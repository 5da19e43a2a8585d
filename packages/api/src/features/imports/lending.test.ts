import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { importingLibrary } from './testing';

async function stockedLibrary() {
  const t = await importingLibrary();
  await t.load(
    'catalog',
    `title,isbn,barcode\nDune,9780441013593,D1\n${[1, 2, 3, 4, 5, 6].map((n) => `Book ${n},,B${n}`).join('\n')}`,
  );
  await t.load('members', 'card,name\nANN,Ann\nBO,Bo\nCY,Cy\n');
  const [ann, bo] = (await t.lines('members')).map(({ id }) => ({ memberId: id }));
  return { ...t, ann, bo };
}

test('loans come over past any limit, with their due dates, and fines follow from those', async () => {
  const t = await stockedLibrary();
  const file = `card,barcode,due date\n${[1, 2, 3, 4, 5, 6].map((n) => `ANN,B${n},20 Feb 2026`).join('\n')}`;

  expect(await t.load('loans', file)).toMatchObject({ created: 6, problems: [] });
  await t.expectSound();
  expect(await t.librarian.circulation.checkin({ barcode: 'B1' })).toMatchObject({ fine: 900 });
});

test('a loan is not made again after it has been returned, renewed or erased', async () => {
  const t = await stockedLibrary();
  const file = 'card,barcode,due\nANN,B1,2026-03-10\nANN,B2,2026-03-10\nBO,B3,2026-03-10\n';
  await t.load('loans', file);
  await t.librarian.circulation.checkin({ barcode: 'B1' });
  await t.librarian.circulation.renew({ barcode: 'B2' });
  await t.librarian.circulation.checkin({ barcode: 'B3' });
  await t.librarian.members.eraseHistory(t.bo);

  expect(await t.load('loans', file)).toMatchObject({ unchanged: 3, problems: [] });
});

test('a loan that cannot be placed is rejected, and no message names both a card and a barcode', async () => {
  const t = await stockedLibrary();
  await t.librarian.circulation.checkout({ card: 'CY', barcode: 'B2' });
  const rows = ['NOBODY,B1', 'ANN,NOTHING', 'ANN,B2', 'ANN,B3', 'BO,B3'].map(
    (row) => `${row},2026-03-10`,
  );

  expect((await t.load('loans', `card,barcode,due\n${rows.join('\n')}`)).problems).toEqual([
    '2 error: No member has the card "NOBODY". Import the members first.',
    '3 error: No copy has the barcode "NOTHING". Import the catalog first.',
    '4 error: The copy is on loan to another member.',
    '6 error: The same copy is lent in row 5.',
  ]);
});

test('holds queue by date and then by position, whatever the order of the rows', async () => {
  const t = await stockedLibrary();
  const file =
    'card,barcode,isbn,title,placed,priority\nANN,D1,,,2026-02-01,3\nBO,,0441013597,,2026-02-01,2\nCY,,,dune,2026-01-05,1\n';

  expect(await t.load('holds', file)).toMatchObject({ created: 3, problems: [] });
  expect(await t.load('holds', file)).toMatchObject({ unchanged: 3 });
  expect(await t.lines('holds')).toMatchObject([
    { card: 'ANN', position: 3 },
    { card: 'BO', position: 2 },
    { card: 'CY', position: 1 },
  ]);
  expect((await t.librarian.holds.pullList({})).items).toMatchObject([{ card: 'CY' }]);
  await t.expectSound();
});

test('holds come over by volume, named or taken from the barcode, and go out so', async () => {
  const t = await stockedLibrary();
  await t.load('catalog', 'title,barcode,volume\nSaga,S1,Vol. 1\nSaga,S2,Vol. 2\n');
  const file = 'card,barcode,title,volume\nANN,S1,,\nANN,,Saga,vol 2\nBO,,Saga,\n';
  expect(await t.load('holds', file)).toMatchObject({ created: 3, problems: [] });
  expect(await t.load('holds', file)).toMatchObject({ unchanged: 3 });
  expect(await t.lines('holds')).toMatchObject([
    { card: 'ANN', issue: 'Vol. 1', barcode: 'S1' },
    { card: 'ANN', issue: 'Vol. 2', barcode: 'S2' },
    { card: 'BO', issue: null },
  ]);
  await t.expectSound();
});

test('a hold on a title that two books share is rejected, not guessed', async () => {
  const t = await stockedLibrary();
  await t.addBook({ title: 'Dune' });
  expect((await t.load('holds', 'card,title\nANN,Dune\n')).problems).toEqual([
    '2 error: 2 titles match "Dune". Give the barcode of a copy.',
  ]);
});

test('balances are posted once, equal fines both count, and a changed amount posts the difference', async () => {
  const t = await stockedLibrary();
  const balances = async () => (await t.lines('members')).map(({ balance }) => balance);
  const file = 'card;amount\nANN;1,50\nANN;1,50\nBO;-2,00\nCY;0\n';

  expect(await t.load('balances', file)).toMatchObject({ created: 3, unchanged: 1 });
  expect(await t.load('balances', file)).toMatchObject({ unchanged: 4 });
  expect(await balances()).toEqual([300, -200, 0]);
  expect(await t.load('balances', 'card,amount\nBO,4.00\n')).toMatchObject({
    updated: 1,
    warnings: 1,
  });
  expect(await balances()).toEqual([300, 400, 0]);
  await t.expectSound();
});

test('after erasure, nothing that an import kept leads from a member to a book', async () => {
  const t = await stockedLibrary();
  await t.load('loans', 'card,barcode,due\nANN,D1,2026-03-10\n');
  await t.undo(await t.load('loans', 'card,barcode,due\nANN,B1,2026-03-10\n'));
  await t.undo(await t.load('holds', 'card,barcode\nANN,B2\n'));
  await t.load('balances', 'card,amount,note\nANN,1.00,Dune was late\n');
  await t.librarian.circulation.checkin({ barcode: 'D1' });
  await t.librarian.members.eraseHistory(t.ann);

  const rowsOf = (query) => t.library.database.read.values(query);
  const { memberId } = t.ann;
  expect(
    await rowsOf(
      sql`select type from events where member_id = ${memberId} and (title_id is not null or reason is not null)`,
    ),
  ).toEqual([]);
  expect(await rowsOf(sql`select note from ledger where note is not null`)).toEqual([]);
  const kept = await rowsOf(sql`select changes from import_changes where changes like '%"loan"%'`);
  expect(kept).toHaveLength(1);
  expect(String(kept)).not.toContain(memberId);
});

test('erasing a person erases the details that an import replaced', async () => {
  const t = await stockedLibrary();
  await t.load('members', 'card,name\nANN,Ann Other\n');
  await t.librarian.members.erase(t.ann);
  expect(
    String(await t.library.database.read.values(sql`select changes from import_changes`)),
  ).not.toContain('Ann');
});

test('a ready hold comes with its copy and deadline, and undo puts the copy back', async () => {
  const t = await stockedLibrary();
  await t.admin.branches.create({ name: 'North' });
  const file = `cardnumber,barcode,reservedate,priority,branchcode,found,waitingdate,expirationdate,suspend,suspend_until
ANN,D1,2026-02-01,0,Main,W,2026-02-27,2026-03-06,0,
BO,B1,2026-02-01,0,North,T,,,0,
CY,D1,2026-02-02,0,Main,W,,,0,
CY,B2,2026-02-02,1,Main,,,,1,2026-04-01
CY,B3,2026-02-02,1,Main,F,,,0,`;
  const statuses = async () =>
    (await t.lines('catalog')).slice(0, 2).map(({ copies }) => copies[0].status);

  const result = await t.load('holds', file);
  expect(result.problems).toEqual([
    '4 warning: Its copy is not free to be set aside, so the hold waits.',
    '6 error: It has ended. Only live holds are imported.',
  ]);
  expect(await t.lines('holds')).toMatchObject([
    { status: 'ready', readyDate: '2026-02-27', pickupBy: '2026-03-06' },
    { status: 'in_transit' },
    { status: 'waiting' },
    { paused: true, resumeDate: '2026-04-01' },
  ]);
  expect(await statuses()).toEqual(['on_hold_shelf', 'in_transit']);
  await t.expectSound();

  await t.undo(result);
  expect(await statuses()).toEqual(['available', 'available']);
  await t.expectSound();
});

test.each([
  ['KWD', ['1.250', 'K.D. 12.500', '3', '1,250.000'], [1250, 12_500, 3000, 1_250_000]],
  ['KWD', ['1.250', '1.250 د.ك.'], [1250, 1250]],
  ['TND', ['1,250', '0,500'], [1250, 500]],
  ['JPY', ['1,250', '¥800', '1250'], [1250, 800, 1250]],
  ['CLP', ['1.250', '12.000'], [1250, 12_000]],
])('amounts in %s are read: %j', async (currency, texts, amounts) => {
  const t = await importingLibrary();
  await t.admin.settings.update({ currency });
  const file = `title;barcode;price\n${texts.map((text, n) => `Book ${n};${n};${text}`).join('\n')}`;
  expect(await t.load('catalog', file)).toMatchObject({ problems: [] });
  expect((await t.lines('catalog')).map(({ copies }) => copies[0].price)).toEqual(amounts);
});

test('“1.250” Iraqi dinars may be thousands, except in Carrel’s own exports', async () => {
  const t = await importingLibrary();
  await t.admin.settings.update({ currency: 'IQD' });
  await t.addBook({ price: 1250 });
  expect(await t.load('catalog', 'title,barcode,price\nDune,1,1.250\n')).toMatchObject({
    warnings: 1,
  });
  for (const format of ['csv', 'marc']) {
    expect(await t.load('catalog', await t.dump('catalog', format))).toMatchObject({
      problems: [],
    });
  }
});
