import { missedSearches } from '@carrel/db/schema/searches';
import { scratchFolder } from '@carrel/search/testing';
import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { allRows, testLibrary } from '../../testing';
import { keepHouse } from '../schedule';
import { serveSearch } from '../search';
import { gatherMissedSearches } from './gather';

/** A server whose catalog has the hobbit, and sets any other word aside. */
async function server(options) {
  const t = await testLibrary(options);
  async function search({ query }) {
    const words = query.split(' ');
    const setAside = words.filter((word) => !'hobbit'.startsWith(word));
    const total = setAside.length < words.length ? 1 : 0;
    return { ids: [], similarIds: [], total, setAside: total ? setAside : [] };
  }
  t.library.services.search = { search };
  onTestFinished(gatherMissedSearches(t.library, (_, query) => search({ query })));
  return {
    ...t,
    async type(source, ...queries) {
      for (const query of queries) await t.withToken(undefined, source).catalog.search({ query });
    },
    async save() {
      t.advance({ minutes: 1 });
      await t.library.services.missedSearches.save();
    },
    async listed(input) {
      const { items } = await t.librarian.missedSearches.list(input);
      return items.map(({ query, count }) => `${query} ×${count}`);
    },
  };
}

test('patrons’ searches that the catalog cannot answer are saved at shutdown, and no others', async () => {
  const t = await testLibrary();
  await t.addBook({ title: 'The Hobbit' });
  const member = await t.addMember({ card: 'annlee' });
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  const { stop } = await serveSearch(t.library, { directory: folder.path });
  await vi.waitFor(
    async () => expect((await t.admin.search.status()).serving).toBe('embedded'),
    60_000,
  );
  const patron = await t.as(member);
  const { missed_searches: _, ...before } = await allRows(t.library.database);

  await t.visitor.catalog.search({ query: ' Zórblax ' });
  await t.kiosk.catalog.search({ query: 'ZORBLAX' });
  await patron.catalog.search({ query: 'zorblax', filters: { format: ['dvd'] } });
  await patron.catalog.search({ query: '0-261-10221-4' });
  await t.librarian.catalog.search({ query: 'Ann Lee' });
  await t.admin.catalog.search({ query: 'Bo Chan' });
  for (const input of [
    { query: 'quuxify', offset: 20 },
    { query: 'hobbit', filters: { format: ['dvd'] } },
    { query: 'the', criteria: { field: 'author', text: 'Austen' } },
    { query: 'annlee' },
    { query: 'ann@example.org' },
  ]) {
    expect((await t.visitor.catalog.search(input)).total).toBe(0);
  }
  await stop();

  expect((await t.librarian.missedSearches.list()).items).toEqual([
    { query: 'zórblax', outcome: 'nothing', count: 3, lastAskedOn: '2026-03-02' },
    { query: '9780261102217', outcome: 'nothing', count: 1, lastAskedOn: '2026-03-02' },
  ]);
  expect(await allRows(t.library.database)).toMatchObject(before);
});

test('what one person types on the way to a query is not counted', async () => {
  const t = await server();
  const typed = [
    ['zorb', 'zorbl', 'zorblax', 'zorblax', 'zorbla', 'zor', ''],
    ['hobbx', 'hobbit'],
    ['hobbx', 'hobb', 'hobbit'],
    ['hobbitt', 'hobbit'],
    ['ohbbit', 'hobbit'],
    ['ann.lee', 'ann.lee@example.org', 'ann.le'],
    ['quux', 'hobbit'],
    ['naruto 12', 'naruto 13'],
    ['wiked', 'wicked'],
  ];
  for (const [person, queries] of typed.entries()) await t.type(`10.0.0.${person}`, ...queries);
  await t.library.services.missedSearches.save();
  expect(await t.listed()).toEqual([]);

  await t.save();
  expect(await t.listed()).toEqual(
    ['naruto 12', 'naruto 13', 'quux', 'wicked', 'zorblax'].map((query) => `${query} ×1`),
  );
});

test('a search with words set aside is marked apart, and one can be dismissed without a trace', async () => {
  const t = await server();
  await t.type('10.0.0.1', 'hobbit cookbook', 'zorblax');
  await t.save();
  expect(await t.listed({ outcome: 'partial' })).toEqual(['hobbit cookbook ×1']);
  expect(await t.listed({ outcome: 'nothing' })).toEqual(['zorblax ×1']);

  await t.librarian.missedSearches.dismiss({ query: 'Zorblax', requestId: 'once' });
  expect(await t.listed()).toEqual(['hobbit cookbook ×1']);
  expect(JSON.stringify(await allRows(t.library.database))).not.toMatch(/zorblax/i);
});

test('two servers add up their counts, and the order of the rows tells nothing', async () => {
  const one = await server();
  const other = await server({ location: one.location });
  await one.type('10.0.0.1', 'yeti', 'zorbl');
  await other.type('10.0.0.1', 'zorblax');
  await other.type('10.0.0.2', 'Yeti');
  await Promise.all([one.save(), other.save()]);
  await one.type('10.0.0.3', 'aardvark');
  await one.save();

  expect(await other.listed()).toEqual(['yeti ×2', 'aardvark ×1', 'zorblax ×1']);
  const { read, engine } = one.library.database;
  const place = sql.raw(engine === 'sqlite' ? 'rowid' : 'ctid');
  const rows = await read.select().from(missedSearches).orderBy(place);
  expect(rows.map(({ query }) => query)).toEqual(['aardvark', 'yeti', 'zorblax']);
});

test('a search is answered while a writer holds the lock, and a batch that fails is kept', async () => {
  const t = await server();
  const { database } = t.library;
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const writer = database.write(() => held);
  await t.type('10.0.0.1', 'zorblax');
  release();
  await writer;

  vi.spyOn(database, 'write').mockRejectedValueOnce(new Error('The disk is full.'));
  await t.save();
  expect(await t.listed()).toEqual([]);
  await t.save();
  expect(await t.listed()).toEqual(['zorblax ×1']);
});

test('a flood neither grows the list, nor pushes out the often-asked, nor shuts out the new', async () => {
  const t = await server();
  const { missedSearches: service } = t.library.services;
  const stored = () => t.library.database.read.select().from(missedSearches);
  function flood(askerOf, word) {
    for (let n = 100; n < 1000; n++) {
      service.note(askerOf(n), { query: `${word} ${n}` }, { total: 0, setAside: [] });
    }
    return t.save();
  }
  for (const source of ['a', 'b', 'c']) await t.type(source, 'zorblax');
  await flood(() => 'one address', 'junk');
  expect(await stored()).toHaveLength(31);

  for (const word of ['junk', 'junk', 'dross', 'dross']) await flood(String, word);
  t.advance({ days: 1 });
  await t.type('a', 'yeti');
  await t.save();
  const queries = (await stored()).map(({ query }) => query);
  expect(queries).toHaveLength(1000);
  expect(queries).toEqual(expect.arrayContaining(['zorblax', 'yeti']));
});

test('a search is forgotten 90 days after it was last asked', async () => {
  const t = await server();
  await t.type('a', 'zorblax', 'yeti');
  await t.save();
  t.advance({ days: 89 });
  await t.type('a', 'yeti');
  await t.save();
  expect(await t.listed()).toEqual(['yeti ×2', 'zorblax ×1']);

  t.advance({ days: 1 });
  expect(await t.listed()).toEqual(['yeti ×2']);
  await keepHouse(t.library);
  expect(await t.library.database.read.select().from(missedSearches)).toHaveLength(1);
});
