import { scratchFolder } from '@carrel/search/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { serveSearch } from './serve-search';

async function setUp() {
  const t = await testLibrary();
  const hobbit = await t.addBook({
    title: 'The Hobbit',
    authors: ['J. R. R. Tolkien'],
    isbns: ['0-261-10221-4'],
    barcode: '000123',
  });
  await t.librarian.titles.update({ titleId: hobbit.titleId, issns: ['00280836'] });
  await t.addBook({ title: 'The Silmarillion', authors: ['J. R. R. Tolkien'], barcode: '000124' });
  const folder = scratchFolder();
  const { stop } = await serveSearch(t.library, { directory: folder.path });
  onTestFinished(() => stop().finally(folder.remove));
  const { search } = t.visitor.catalog;
  await vi.waitFor(
    async () => expect((await t.admin.search.status()).serving).toBe('embedded'),
    60_000,
  );
  const titles = async (query, more) =>
    (await search({ query, ...more })).hits.map(({ title }) => title);
  return { t, hobbit, search, titles };
}

describe('catalog.search', () => {
  it('finds a title by a label that differs from its record', async () => {
    const { t, titles } = await setUp();
    await t.admin.barcodes.addFormat({ of: 'copy', prefix: 'LIB', width: 8 });
    const criteria = { and: [{ field: 'barcode', text: 'lib00000124' }] };
    expect(await titles('LIB00000123')).toEqual(['The Hobbit']);
    expect(await titles('', { criteria })).toEqual(['The Silmarillion']);
    expect(await titles('LIB00000125')).toEqual([]);
    for (const issn of ['0028-0836', 'ISSN 00280836', '9770028083002'])
      expect(await titles(issn)).toEqual(['The Hobbit']);
  });

  it('finds a title by mistyped words, ISBN or barcode, and marks what matched', async () => {
    const { hobbit, search, titles } = await setUp();
    expect(await search({ query: 'hobit tolkein' })).toMatchObject({
      hits: [
        {
          id: hobbit.titleId,
          authors: ['J. R. R. Tolkien'],
          available: 1,
          highlights: { title: [[4, 10]], authors: [[[9, 16]]] },
        },
      ],
      didYouMean: 'hobbit tolkien',
    });
    for (const query of ['9780261102217', '0261102214', '000123'])
      expect(await titles(query)).toEqual(['The Hobbit']);
    expect(await titles('000125')).toEqual([]);
    expect((await search()).total).toBe(2);
  });

  it('groups editions with the free one in front, and suggests that one', async () => {
    const { t, hobbit, search } = await setUp();
    const other = await t.addBook({
      title: 'The Hobbit: or There and Back Again',
      authors: ['Tolkien, J. R. R.'],
      barcode: '000125',
    });
    const grouped = async () =>
      (await search({ query: 'the hobbit', group: true })).hits.map((hit) => [
        hit.id,
        ...hit.editions.map(({ id }) => id),
      ]);
    expect(await grouped()).toEqual([[hobbit.titleId, other.titleId]]);
    await t.librarian.circulation.checkout({ card: (await t.addMember()).card, barcode: '000123' });
    expect(await grouped()).toEqual([[other.titleId, hobbit.titleId]]);
    expect(await search({ query: 'the hobbit' })).toMatchObject({
      total: 2,
      hits: [{ id: hobbit.titleId, editions: [] }, { id: other.titleId }],
    });
    expect((await t.visitor.catalog.suggest({ query: 'the hob' })).titles).toMatchObject([
      { id: other.titleId },
    ]);
  });

  it("finds a copy's call number once it is given one", async () => {
    const { t, hobbit, titles } = await setUp();
    expect(await titles('823.912')).toEqual([]);
    await t.librarian.copies.update({ copyId: hobbit.copyId, callNumber: '823.912 TOL' });
    expect(await titles('823.912')).toEqual(['The Hobbit']);
  });

  it('has availability right at once, and then offers something like it', async () => {
    const { t, hobbit, search, titles } = await setUp();
    await t.librarian.circulation.checkout({
      card: (await t.addMember()).card,
      barcode: hobbit.barcode,
    });
    expect(await titles('tolkien', { filters: { available: true } })).toEqual(['The Silmarillion']);
    expect(await search({ query: 'the hobbit', facets: true })).toMatchObject({
      hits: [{ available: 0, copies: 1 }],
      facets: { availability: [{ value: 'unavailable', count: 1 }] },
      similar: [{ title: 'The Silmarillion' }],
    });
    await t.librarian.circulation.checkin({ barcode: hobbit.barcode });
    expect(await titles('hobbit', { filters: { available: true } })).toEqual(['The Hobbit']);
  });

  it('follows edits, relabelling, removal and a rebuild', async () => {
    const { t, hobbit, titles } = await setUp();
    const { titleId, copyId } = hobbit;
    await t.librarian.titles.update({ titleId, title: 'Der kleine Hobbit', tags: ['Dragons'] });
    await t.librarian.copies.update({ copyId, barcode: 'NEW-77' });
    expect(
      await titles('', {
        criteria: {
          and: [
            { field: 'tag', text: 'dragons' },
            { field: 'barcode', text: 'new-77' },
          ],
        },
      }),
    ).toEqual(['Der kleine Hobbit']);
    expect(await titles('000123')).toEqual([]);
    await t.admin.search.rebuild();
    await t.librarian.titles.remove({ titleId });
    expect(await titles('tolkien')).toEqual(['The Silmarillion']);
    await vi.waitFor(
      async () =>
        expect((await t.admin.search.status()).engines).toMatchObject([
          { behind: 0, rebuiltTitles: null },
        ]),
      60_000,
    );
    expect(await t.visitor.catalog.search({ query: 'tolkien' })).toMatchObject({ total: 1 });
  });

  it('names a filter that it does not know', async () => {
    const { visitor } = await testLibrary();
    await expect(visitor.catalog.search({ filters: { colour: ['red'] } })).rejects.toThrow(
      'colour',
    );
    expect(await refusalCodes(visitor.catalog.search({ query: 'emma' }))).toEqual([
      'SEARCH_UNAVAILABLE',
    ]);
  });
});

describe('synonyms', () => {
  it('find each other from the next search on, until they are removed', async () => {
    const { t, titles } = await setUp();
    await t.addBook({ title: 'Football Skills' });
    await t.addBook({ title: 'Drawing Graphic Novels' });
    expect(await titles('soccer')).toEqual([]);

    const { listId } = await t.librarian.synonyms.create({ words: ['soccer', 'football'] });
    await t.librarian.synonyms.create({ words: ['graphic novels', 'comics', 'manga'] });
    expect(await titles('Soccer')).toEqual(['Football Skills']);
    expect(await titles('drawing manga')).toEqual(['Drawing Graphic Novels']);
    expect(await titles('comics')).toEqual(['Drawing Graphic Novels']);

    await t.librarian.synonyms.remove({ listId });
    expect(await titles('soccer')).toEqual([]);
  });
});
