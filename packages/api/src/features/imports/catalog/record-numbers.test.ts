import { copies, titles } from '@carrel/db/schema/catalog';
import { importMarks } from '@carrel/db/schema/imports';
import { properties } from '@carrel/db/schema/journal';
import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { importingLibrary } from '../testing';
import { ensureIssns } from './kept-records';

const record = (...lines) => `=LDR  00000nam a2200000 a 4500\n=${lines.join('\n=')}\n\n`;
const issnsOf = async (t) => (await t.lines('catalog')).map(({ issns }) => issns);
const callNumbersOf = async (t) =>
  (await t.lines('catalog')).flatMap(({ copies }) => copies.map(({ callNumber }) => callNumber));

test('ISSNs are read, checked and exported', async () => {
  const t = await importingLibrary();
  const { problems } = await t.load(
    'catalog',
    'title,isbn,issn\nNature,0028-0836,\nScience,,368075\nSlip,,0028-0837\n',
  );
  expect(problems).toContain('4 warning: The ISSN "0028-0837" is not valid and was left out.');
  const [nature] = await t.lines('catalog');
  expect(nature.isbns).toEqual([]);
  expect(await issnsOf(t)).toEqual([['0028-0836'], ['0036-8075'], []]);
  await expect(
    t.librarian.titles.update({ titleId: nature.id, issns: ['1234-5678'] }),
  ).rejects.toThrow('ISSN');
  for (const format of ['csv', 'marc']) {
    const other = await importingLibrary();
    await other.load('catalog', await t.dump('catalog', format));
    expect(await issnsOf(other)).toEqual(await issnsOf(t));
  }
});

test('a row that was imported without its ISSN gains it, and keeps what staff edited', async () => {
  const t = await importingLibrary();
  const sheet = 'title,publisher,issn\nNature,Macmillan,0028-0836\n';
  await t.load('catalog', sheet, { columns: { issn: null } });
  const [{ id: titleId }] = await t.lines('catalog');
  await t.librarian.titles.update({ titleId, publisher: 'Springer' });
  await t.load('catalog', sheet);
  expect(await t.lines('catalog')).toMatchObject([{ publisher: 'Springer', issns: ['0028-0836'] }]);
});

test('older titles gain the ISSNs in their records', async () => {
  const t = await importingLibrary();
  await t.load('catalog', record('022  0\\$a0028-0836', '245  10$aNature'));
  await t.library.database.write(async (db) => {
    await db.update(titles).set({ issns: [] });
    await db.delete(properties).where(eq(properties.name, 'issns_read'));
  });
  await ensureIssns(t.library.database);
  expect(await issnsOf(t)).toEqual([['0028-0836']]);
});

test('a record’s call number fills a copy’s blank, and never replaces one', async () => {
  const t = await importingLibrary();
  const file = [
    record(
      '050  00$aPR6$b.O4',
      '082  04$a823/.914',
      '245  10$aOne',
      '952  \\\\$p1',
      '952  \\\\$p2$oFIC',
    ),
    record('090  \\\\$aQA76$b.L4', '245  10$aTwo'),
  ].join('');
  await t.load('catalog', file, { makeCopies: true });
  expect(await callNumbersOf(t)).toEqual(['823.914', 'FIC', 'QA76 .L4']);

  const [one, two] = await t.lines('catalog');
  const { items } = await t.librarian.copies.list({ titleId: one.id });
  await t.librarian.copies.update({ copyId: items[0].id, callNumber: 'J OKO' });
  // As an earlier release made it.
  await t.library.database.write(async (db) => {
    await db.update(copies).set({ callNumber: null }).where(eq(copies.titleId, two.id));
    await db.delete(importMarks);
  });
  expect(await t.load('catalog', file)).toMatchObject({ updated: 1, unchanged: 1 });
  expect(await callNumbersOf(t)).toEqual(['J OKO', 'FIC', 'QA76 .L4']);
});

test('a UNIMARC title is exported as MARC 21 that says the same', async () => {
  const t = await importingLibrary();
  const file = record(
    '001  7',
    '200  1\\$aSel$eroman',
    '210  \\\\$cQuai$d1998',
    '700  \\1$aLee$bAnn',
    '995  \\\\$f1$kR LEE',
  );
  await t.load('catalog', file);
  const exported = await t.dump('catalog', 'marcxml');
  expect(
    String(exported)
      .match(/(?<=tag=")\d+/g)
      .join(' '),
  ).toBe('001 008 035 100 245 260 952');
  for (const again of [file, exported])
    expect(await t.load('catalog', again)).toMatchObject({ unchanged: 1 });

  const other = await importingLibrary();
  await other.load('catalog', exported);
  const [{ id: _id, ...shown }] = await t.lines('catalog');
  expect(await other.lines('catalog')).toMatchObject([shown]);
});
