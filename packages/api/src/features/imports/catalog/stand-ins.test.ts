import { expect, test } from 'vitest';
import { importingLibrary } from '../testing';

const BOOKS = 'title,author,Stamp,About\nMoss,Ida Quill,4410,Plants\nMoss,Ida Quill,977,Plants\n';
const barcodesOf = async (t) =>
  (await t.lines('catalog'))
    .flatMap(({ copies }) => copies.map(({ barcode }) => barcode))
    .toSorted();

test('making copies is not advised while a column looks like barcodes', async () => {
  const t = await importingLibrary();
  const { problems } = await t.load('catalog', BOOKS);
  expect(problems.join()).toContain('"Stamp" looks like one');
  expect(problems.join()).not.toContain('copies made');
});

test.each([
  ['its column is mapped', BOOKS, { Stamp: 'barcode' }],
  ['another column is mapped with it', BOOKS, { Stamp: 'barcode', About: 'subjects' }],
  ['it is filled in later', 'title,author,barcode\nMoss,Ida Quill,977\nMoss,Ida Quill,4410\n', {}],
])('a copy that was made takes its row’s barcode when %s', async (_, later, columns) => {
  const t = await importingLibrary();
  await t.load('catalog', later === BOOKS ? BOOKS : 'title,author,copies\nMoss,Ida Quill,2\n', {
    makeCopies: true,
  });
  const made = await barcodesOf(t);

  const result = await t.load('catalog', later, { columns, makeCopies: true });
  expect(result).toMatchObject({ copies: 0, problems: [expect.stringContaining('made 2 copies')] });
  expect(await barcodesOf(t)).toEqual(['4410', '977']);
  await t.undo(result);
  expect(await barcodesOf(t)).toEqual(made);
  await t.expectSound();
});

test('so does one whose barcode was first read as something else', async () => {
  const t = await importingLibrary();
  const books = 'Tag,Title\nKW100,Moss\n';
  await t.load('catalog', books, { makeCopies: true });
  await t.load('catalog', books, { columns: { Tag: 'barcode' } });
  expect(await barcodesOf(t)).toEqual(['KW100']);
});

test.each([
  ['the same list', 'title,author,barcode\nMoss,Ida Quill,\nMoss,Ida Quill,977\n'],
  ['a bookseller’s list', 'title,author,publisher,barcode\nMoss,Ida Quill,Heron,977\n'],
])('a further copy in %s leaves the made one its label', async (_, later) => {
  const t = await importingLibrary();
  await t.load('catalog', 'title,author\nMoss,Ida Quill\n', { makeCopies: true });
  const made = await barcodesOf(t);
  await t.load('catalog', later);
  expect(await barcodesOf(t)).toEqual([...made, '977'].toSorted());
});
