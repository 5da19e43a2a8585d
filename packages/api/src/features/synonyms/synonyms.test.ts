import { expect, test } from 'vitest';
import { property } from '../../kernel';
import { refusalCodes, testLibrary } from '../../testing';

/** What each search hands to the search service. */
function requestsTo({ library }) {
  const requests = [];
  const nothing = { ids: [], similarIds: [], total: 0, setAside: [] };
  library.services.search = { search: async (request) => requests.push(request) && nothing };
  return requests;
}

test('a librarian’s change reaches the next search on every server, and is audited', async () => {
  const t = await testLibrary();
  const other = await testLibrary({ location: t.location });
  const requests = requestsTo(other);
  async function synonymsAsked() {
    await other.visitor.catalog.search({ query: 'soccer' });
    return requests.at(-1).synonyms;
  }
  const { synonyms } = t.librarian;
  expect(await synonymsAsked()).toEqual([]);

  const { listId } = await synonyms.create({ words: [' soccer', 'Football', 'SOCCER'] });
  await synonyms.create({ words: ['graphic\n novels', 'comics'] });
  const first = await synonymsAsked();
  expect(first).toEqual([
    ['soccer', 'Football'],
    ['graphic novels', 'comics'],
  ]);
  // The very same array: it was not read again.
  expect(await synonymsAsked()).toBe(first);

  await synonyms.update({ listId, words: ['soccer', 'fútbol'] });
  expect((await synonymsAsked())[0]).toEqual(['soccer', 'fútbol']);
  expect(await synonyms.list({ limit: 1 })).toMatchObject({
    items: [{ words: ['graphic novels', 'comics'] }],
    nextCursor: '1',
  });
  await synonyms.remove({ listId });
  expect(await synonymsAsked()).toEqual([['graphic novels', 'comics']]);

  expect((await t.admin.audit.list({ limit: 3 })).items).toMatchObject([
    { type: 'synonyms.removed', actorName: 'librarian', data: { words: ['soccer', 'fútbol'] } },
    { type: 'synonyms.updated', data: { formerWords: ['soccer', 'Football'] } },
    { type: 'synonyms.added' },
  ]);
});

test('a list that cannot work is refused with the reason', async () => {
  const { synonyms } = (await testLibrary()).librarian;
  async function complaint(words) {
    const error = await synonyms.create({ words }).catch((refused) => refused);
    return error.cause.issues.map(({ message }) => message).join(' ');
  }
  expect(await complaint(['soccer'])).toMatch(/two different/);
  expect(await complaint(['Café', 'cafe!'])).toMatch(/two different/);
  expect(await complaint(['soccer', '?!'])).toMatch(/^Each .* a letter or a digit\.$/);
  expect(await complaint(['soccer', 'x'.repeat(61)])).toMatch(/at most 60 characters/);
  expect(await complaint(Array.from({ length: 21 }, (_, n) => `w${n}`))).toMatch(/at most 20/);

  const { listId, version } = await synonyms.create({ words: ['C', 'C++', 'C#'] });
  expect(await refusalCodes(synonyms.create({ words: ['c#', 'c'] }))).toEqual(['SYNONYMS_EXIST']);
  await synonyms.update({ listId, version, words: ['C++', 'cpp'] });
  const stale = synonyms.update({ listId, version, words: ['C#', 'csharp'] });
  expect(await refusalCodes(stale)).toEqual(['EDIT_CONFLICT']);
  expect(await refusalCodes(synonyms.remove({ listId: 'gone' }))).toEqual(['SYNONYMS_NOT_FOUND']);
});

test('a library has at most 500 lists', async () => {
  const t = await testLibrary();
  const lists = Array.from({ length: 499 }, (_, n) => ({ id: `${n}`, words: [`a${n}`, `b${n}`] }));
  await t.library.database.write((db) => property('synonyms').set(db, lists));
  const create = (...words) => refusalCodes(t.librarian.synonyms.create({ words }));
  expect(await create('soccer', 'football')).toEqual([]);
  expect(await create('comics', 'manga')).toEqual(['TOO_MANY_SYNONYMS']);
});
