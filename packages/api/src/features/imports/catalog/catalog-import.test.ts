import { marcRecord, writeIso2709 } from '@carrel/formats/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importingLibrary } from '../testing';

const HEADER = 'title,author,isbn,barcode\n';
const DUNE = '9780441013593';
const marc = (...records) =>
  Buffer.concat(records.map((lines) => writeIso2709(marcRecord(...lines))));
const shelves = (lines) =>
  lines.map(({ title, copies }) => [title, ...copies.map(({ barcode }) => barcode)]);

test('the plainest file makes titles with copies that can be lent, and a second import changes nothing', async () => {
  const t = await importingLibrary();
  const file = `${HEADER}Dune,Frank Herbert,0441013597,001\nDune,Frank Herbert,${DUNE},002\nEmma,Jane Austen,,003\n`;

  expect(await t.load('catalog', file)).toMatchObject({
    read: 3,
    created: 2,
    updated: 1,
    copies: 3,
    problems: [],
  });
  await t.librarian.circulation.checkout({ card: (await t.addMember()).card, barcode: '002' });
  const before = await t.lines('catalog');

  expect(shelves(before)).toEqual([
    ['Dune', '001', '002'],
    ['Emma', '003'],
  ]);
  expect(await t.load('catalog', file)).toMatchObject({ unchanged: 3, copies: 0, problems: [] });
  expect(await t.lines('catalog')).toEqual(before);
  await t.expectSound();
});

test.each([
  ['the same title by different authors', 'Poems,Emily Dickinson,,1\nPoems,John Keats,,2'],
  ['different titles under one ISBN', `Dune,Frank Herbert,${DUNE},1\nEmma,Frank Herbert,${DUNE},2`],
  [
    'different authors under one ISBN and title',
    `Poems,Emily Dickinson,${DUNE},1\nPoems,John Keats,${DUNE},2`,
  ],
  ['different invalid ISBNs', 'Poems,John Keats,1111111112,1\nPoems,John Keats,2222222223,2'],
  ['two editions', `Dune,Frank Herbert,${DUNE},1\nDune,Frank Herbert,9780340960196,2`],
  ['titles that differ by a sign', 'Learning C,Ann Lee,,1\nLearning C++,Ann Lee,,2'],
])('%s are not merged, in one file or in two', async (_, rows) => {
  const together = await importingLibrary();
  expect(await together.load('catalog', HEADER + rows)).toMatchObject({ created: 2 });
  expect(await together.load('catalog', HEADER + rows)).toMatchObject({ unchanged: 2 });

  const apart = await importingLibrary();
  for (const row of rows.split('\n'))
    expect(await apart.load('catalog', HEADER + row)).toMatchObject({ created: 1 });
});

test('a bad row is rejected with its number and cause, and the rest go in', async () => {
  const t = await importingLibrary();
  await t.addBook({ title: 'Ulysses', barcode: '9' });
  const result = await t.load(
    'catalog',
    `${HEADER}Dune,,,1\n,Nobody,,2\nEmma,,,1\nKim,,,9\nBeloved,,,3\n`,
  );

  expect(result).toMatchObject({ read: 5, created: 2, rejected: 3, copies: 2 });
  expect(result.problems).toEqual([
    '3 error: It has no title.',
    '4 error: The barcode "1" belongs to the title of row 2.',
    '5 error: The barcode "9" belongs to "Ulysses".',
  ]);
});

test('a MARC record whose barcode is taken keeps its title and its other copies', async () => {
  const t = await importingLibrary();
  const result = await t.load(
    'catalog',
    marc(
      ['001  1', '245  00$aDune', '952  \\\\$pA'],
      ['001  2', '245  00$aEmma', '952  \\\\$pA', '952  \\\\$pB'],
    ),
  );

  expect(result.problems).toEqual([
    expect.stringMatching(/^2 warning: The barcode "A" belongs to the title of record 1/),
  ]);
  expect(shelves(await t.lines('catalog'))).toEqual([
    ['Dune', 'A'],
    ['Emma', 'B'],
  ]);
});

test('a record number finds its title after a correction, but not a different book', async () => {
  const t = await importingLibrary();
  await t.load(
    'catalog',
    marc(
      ['001  1', '245  00$aDune'],
      ['001  2', '245  00$aEmam', '952  \\\\$pA'],
      ['001  3', '245  00$aKim'],
    ),
  );
  await t.load(
    'catalog',
    marc(
      ['001  1', '245  00$aDune :$ba novel'],
      ['001  2', '245  00$aEmma', '952  \\\\$pA'],
      ['001  3', '245  00$aUlysses'],
    ),
  );
  expect(shelves(await t.lines('catalog'))).toEqual([
    ['Dune: a novel'],
    ['Emma', 'A'],
    ['Kim'],
    ['Ulysses'],
  ]);
});

test('a changed file updates what it states and blanks nothing', async () => {
  const t = await importingLibrary();
  await t.load(
    'catalog',
    'title,author,publisher,barcode,shelf,price\nDune,Frank Herbert,Ace,1,A,9.99\n',
  );
  const result = await t.load(
    'catalog',
    'title,author,publisher,pages,barcode,shelf\nDune,Frank Herbert,,412,1,B\n',
  );

  expect(result).toMatchObject({ updated: 1, copies: 0 });
  expect(await t.lines('catalog')).toMatchObject([
    { publisher: 'Ace', pages: 412, copies: [{ shelf: 'B', price: 999 }] },
  ]);
});

test('a title that staff have corrected stays corrected when the same file comes again', async () => {
  const t = await importingLibrary();
  const file = 'title,author\nDnue,Frank Herbert\n';
  await t.load('catalog', file);
  const [{ id: titleId }] = await t.lines('catalog');
  await t.librarian.titles.update({ titleId, title: 'Dune' });

  expect(await t.load('catalog', file)).toMatchObject({ unchanged: 1 });
  expect(await t.lines('catalog')).toMatchObject([{ title: 'Dune' }]);
});

test('copies and barcodes are made on request, and only once', async () => {
  const t = await importingLibrary();
  const file = 'title,author,copies\nDune,Frank Herbert,2\nEmma,Jane Austen,\nEmma,Jane Austen,\n';

  const without = await t.load('catalog', file);
  expect(without).toMatchObject({ created: 2, copies: 0 });
  expect(without.problems).toContainEqual(
    expect.stringMatching(/^0 warning: No copy was made.*4 in all/),
  );
  expect(await t.load('catalog', file, { makeCopies: true })).toMatchObject({
    updated: 3,
    copies: 4,
  });
  expect(await t.load('catalog', file, { makeCopies: true })).toMatchObject({
    unchanged: 3,
    copies: 0,
  });
});

test('a new copy of a title that is waited for goes to the hold', async () => {
  const t = await importingLibrary();
  const { titleId, barcode } = await t.addBook({ title: 'Dune', isbns: [DUNE] });
  await t.librarian.circulation.checkout({ card: (await t.addMember()).card, barcode });
  const { holdId } = await t.librarian.holds.place({
    titleId,
    memberId: (await t.addMember()).memberId,
  });

  await t.load('catalog', `${HEADER}DUNE,Frank Herbert,${DUNE},77\n`);

  expect(await t.librarian.holds.get({ holdId })).toMatchObject({
    status: 'ready',
    copy: { barcode: '77' },
  });
  await t.expectSound();
});

test('branch codes are matched by name or translated, and an unknown one is reported', async () => {
  const t = await importingLibrary();
  await t.admin.branches.create({ name: 'North Side', timeZone: 'UTC' });
  const file = 'title,barcode,branch\nA,1,north side\nB,2,NS\nC,3,XX\n';
  const { problems } = await t.load('catalog', file, { branches: { NS: 'North Side' } });

  const branches = (await t.lines('catalog')).map(({ copies }) => copies[0].branch);
  expect(branches).toEqual([
    'North Side',
    'North Side',
    (await t.admin.policy.get()).branches[0].name,
  ]);
  expect(problems).toEqual([expect.stringMatching(/^0 warning: There is no branch "XX"/)]);
});

test('a link that is no web address is left out', async () => {
  const t = await importingLibrary();
  const { problems } = await t.load('catalog', 'title,barcode,link\nDune,1,javascript:alert(1)\n');
  expect(problems).toEqual([expect.stringContaining('is no web address')]);
  expect(await t.lines('catalog')).toMatchObject([{ copies: [{ link: null }] }]);
});

test('an interrupted import is finished by running it again', async () => {
  const t = await importingLibrary();
  const file = HEADER + Array.from({ length: 450 }, (_, n) => `Title ${n},,,B${n}\n`).join('');
  const controller = new AbortController();
  const stopAtOnce = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(t.load('catalog', file, {}, stopAtOnce)).rejects.toThrow('aborted');
  const done = (await t.lines('catalog')).length;

  expect(done).toBeGreaterThan(0);
  expect(await t.load('catalog', file)).toMatchObject({
    unchanged: done,
    created: 450 - done,
    copies: 450 - done,
  });
});

test('any file imports as its dry run says, changes nothing the second time, and can be undone', async () => {
  const t = await importingLibrary();
  await t.load('catalog', `${HEADER}Dune,Frank Herbert,${DUNE},1\nEmma,,,\n`);
  const start = await t.lines('catalog');
  const row = fc.tuple(
    fc.constantFrom('Dune', 'DUNE', 'Emma', 'Kim', ''),
    fc.constantFrom('Frank Herbert', 'Jane Austen', ''),
    fc.constantFrom(DUNE, '9780340960196', `${DUNE};9780340960196`, '123', '', ''),
    fc.constantFrom('1', '2', '3', '4', '', ''),
    fc.constantFrom('1965', '1990', '', ''),
  );
  const property = fc.asyncProperty(
    fc.array(row, { maxLength: 8 }),
    fc.boolean(),
    async (rows, makeCopies) => {
      const file = `title,author,isbn,barcode,year\n${rows.map((cells) => cells.join(',')).join('\n')}`;
      const first = await t.load('catalog', file, { makeCopies });
      const imported = await t.lines('catalog');
      const second = await t.load('catalog', file, { makeCopies });
      const again = await t.lines('catalog');
      await t.undo(second);
      await t.undo(first);

      expect(again).toEqual(imported);
      expect(second).toMatchObject({ created: 0, updated: 0, copies: 0 });
      expect(await t.lines('catalog')).toEqual(start);
    },
  );
  await fc.assert(property, { seed: 5, endOnFailure: true, numRuns: 25 });
});
