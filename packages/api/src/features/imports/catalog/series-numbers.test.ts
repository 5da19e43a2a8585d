import { titles } from '@carrel/db/schema/catalog';
import { titleSources } from '@carrel/db/schema/imports';
import { properties } from '@carrel/db/schema/journal';
import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { importingLibrary } from '../testing';
import { ensureSeriesNumbers } from './series-numbers';

const record = (...lines) => `=LDR  00000nam a2200000 a 4500\n=${lines.join('\n=')}\n\n`;
const MARC = [
  record('245  10$aMort', '490  1\\$aDiscworld ;$v4.'),
  record('245  10$aEldest', '800  1\\$aPaolini, Christopher.$tInheritance cycle ;$vbk. 2.'),
].join('');
const SHEET =
  'title,authors,series,series_index\nDune Messiah,Frank Herbert,Dune,2.0\nEmma,Jane Austen,,1.0\n';
/** What version 0.1.0 stored for those records and rows. */
const RELEASED_DIGESTS = [
  'Y_pAm6AkFSkxzjeotZsAoeCYJE0',
  'gmCzBy6DbF5WWOWvi83hCGARfmo',
  'SbNcGoXFW3rPMUnr3Gmmwv96-o8',
  '5Zw22s4UjnqM9xnnRozd8brQdVg',
];

const places = async (t) =>
  (await t.lines('catalog')).map(({ title, series, seriesNumber }) => [
    title,
    series,
    seriesNumber,
  ]);

function forgetNumbers({ library }) {
  return library.database.write(async (db) => {
    await db.update(titles).set({ seriesNumber: null });
    await db.update(titles).set({ series: null }).where(eq(titles.title, 'Eldest'));
    await db.delete(properties).where(eq(properties.name, 'series_numbers_read'));
  });
}

test('records and rows keep the digests that the release gave them', async () => {
  const t = await importingLibrary();
  await t.load('catalog', MARC);
  await t.load('catalog', SHEET, { columns: { series_index: null } });
  const stored = await t.library.database.read
    .select()
    .from(titleSources)
    .orderBy(titleSources.titleId);
  expect(stored.map(({ digest }) => digest)).toEqual(RELEASED_DIGESTS);
});

test('older titles gain their numbers once, and their import is unchanged and can be undone', async () => {
  const t = await importingLibrary();
  const imported = await t.load('catalog', MARC);
  await forgetNumbers(t);
  await Promise.all([1, 2].map(() => ensureSeriesNumbers(t.library.database)));

  expect(await places(t)).toEqual([
    ['Mort', 'Discworld', '4'],
    ['Eldest', 'Inheritance cycle', 'bk. 2'],
  ]);
  expect(await t.load('catalog', MARC)).toMatchObject({ unchanged: 2 });
  expect(await t.load('catalog', await t.dump('catalog', 'marc'))).toMatchObject({ unchanged: 2 });
  await t.undo(imported);
  expect(await places(t)).toEqual([]);
});

test('a series that staff changed or cleared gains no number, nor does one that they clear later', async () => {
  const t = await importingLibrary();
  const numbered = (title) => record(`245  10$a${title}`, '490  0\\$aCorgi books ;$v13106');
  await t.load('catalog', ['A', 'B', 'C'].map(numbered).join(''));
  const [a, b, c] = await t.lines('catalog');
  await t.librarian.titles.update({ titleId: a.id, series: 'Discworld' });
  await t.librarian.titles.update({ titleId: b.id, series: null });
  await forgetNumbers(t);
  await ensureSeriesNumbers(t.library.database);
  expect((await places(t)).map(([, , number]) => number)).toEqual([null, null, '13106']);

  await t.librarian.titles.update({ titleId: c.id, seriesNumber: '' });
  await ensureSeriesNumbers(t.library.database);
  expect((await t.visitor.catalog.get({ titleId: c.id })).seriesNumber).toBeNull();
});

test('a row that was imported without its number brings only that, and edits by staff stand', async () => {
  const t = await importingLibrary();
  await t.load('catalog', SHEET, { columns: { series_index: null } });
  const [{ id: titleId }] = await t.lines('catalog');
  await t.librarian.titles.update({ titleId, title: 'Messiah' });

  expect(await t.load('catalog', SHEET)).toMatchObject({ updated: 1, unchanged: 1 });
  expect(await places(t)).toEqual([
    ['Messiah', 'Dune', '2'],
    ['Emma', null, null],
  ]);
  expect(await t.load('catalog', SHEET)).toMatchObject({ unchanged: 2 });
  expect(await t.load('catalog', await t.dump('catalog'))).toMatchObject({ unchanged: 2 });
});

test('volumes of one name are told apart by their numbers, and a barcode lets one be corrected', async () => {
  const t = await importingLibrary();
  const file = (...rows) => `title,series,series number,barcode\n${rows.join('\n')}\n`;
  const volumes = file('Naruto,Naruto,1,001', 'Naruto,Naruto,2,002', 'Naruto,Naruto,v. 2,003');
  expect(await t.load('catalog', volumes)).toMatchObject({ created: 2, copies: 3 });
  expect(await t.load('catalog', volumes)).toMatchObject({ unchanged: 3 });

  expect(await t.load('catalog', file('Naruto,Naruto,11,001'))).toMatchObject({ updated: 1 });
  expect((await places(t)).map(([, , number]) => number)).toEqual(['11', '2']);
});
