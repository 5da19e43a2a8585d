import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { VOCABULARIES } from './asking/phrases';
import { searchWith, suggestWith } from './testing';
import { askedCatalog } from './testing/asked-catalog';
import { useEngine } from './testing/use-engine';

it('has asking words for each language of the patron app', () => {
  const catalogs = readdirSync(new URL('../../../apps/kiosk/src/languages', import.meta.url));
  const languages = ['en', ...catalogs.map((file) => file.replace('.json', ''))];
  expect(Object.keys(VOCABULARIES).sort()).toEqual(languages.sort());
});

describe.for(['embedded', 'meilisearch'] as const)('asking the %s engine', (name) => {
  const engine = useEngine(name, askedCatalog());
  const search = (query, request = {}) => searchWith(engine(), { query, ...request });
  const ids = async (query, request = {}) => (await search(query, request)).ids;
  const kinds = (list) => list.map((id) => id.replace(/\d+$/, ''));

  it.for([
    ['do you have the book thief', 'thief'],
    ['about a boy', 'boy'],
    ['books about boys', 'boys'],
    ['do you have the help?', 'help'],
    ['i am looking for charlie and the choclate factory please', 'charlie'],
    ['anything by roald dhal', 'charlie'],
    ['¿tienen algo de garcía márquez?', 'cien'],
    ['libros sobre la ballena', 'ballenas'],
    ['whales for kids', 'spout'],
    ['pride and prejudice audiobook', 'pride-audio'],
    ['Austen, J. (1815). Emma. London: John Murray.', 'emma'],
    [
      'Zusak, Markus. The Book Thief. Translated by Ida Quill, 2nd ed., Knopf, 2006, pp. 4-8.',
      'thief',
    ],
    ['[3] G. Orwell, 1984. London: Secker, 1949. https://doi.org/10.1000/182', '1984'],
    ['Some Other Name (Penguin, 2003), ISBN 978-0-14-143951-8', 'pride'],
    ['13 reasons why', 'reasons'],
    ['20,000 leagues', 'leagues'],
    ['nineteen eighty-four', '1984'],
    ['henry the eighth', 'henry8'],
    ['henry 4', 'henry4'],
    ['12th night', 'night'],
    ['100 años de soledad', 'cien'],
    ['island of doctor moreau', 'moreau'],
    ['st joan', 'joan'],
    ['house on mango st', 'mango'],
    ['the colour purple', 'purple'],
    ['wolf', 'wolves'],
    ['luz', 'luces'],
    ['cheval', 'chevaux'],
    ['tchekhoff', 'orchard'],
    ['Чехов', 'orchard'],
    ['红楼梦', 'dream'],
    ['三國演義', 'kingdoms'],
    ['marsh wardens book 3', 'marsh3'],
    ['the second marsh wardens', 'marsh2'],
    ['marsh wardens X', 'marsh10'],
    ['last book of the marsh wardens', 'marsh10'],
    ['the sunken bell book 4', 'marsh4'],
    ['do you have last ferry', 'marsh4'],
    ['sequel to eel weather', 'marsh4'],
    ['el primer libro de kite club', 'kites1'],
    ['kiteclub 2', 'kites2'],
    ['marsh wardens audiobook', 'eel-audio'],
    ['kite club #2', 'kites2'],
    ['qa76.73 c15', 'c'],
    ['823.7 aus', 'emma'],
  ])('puts the wanted title first for "%s"', async ([query, wanted]) => {
    expect((await ids(query))[0]).toBe(wanted);
  });

  it('sets a wrong or extra word aside, and names it as it was typed', async () => {
    const { ids, setAside } = await search('Charlie and the Chocolate Shop');
    expect([ids[0], setAside]).toEqual(['charlie', ['Shop']]);
    expect(await search('emma Zzqéx')).toMatchObject({ ids: ['emma'], setAside: ['Zzqéx'] });
    expect((await search('books about whales')).setAside).toEqual([]);
  });

  it.for([
    'zzqx',
    'books about zzqx',
    'books about horses',
    'the secret garden',
    'do you have the zzqx',
    'Zzqx, T. (2014). Wwvk. London: Acme Press.',
  ])('says that nothing matches "%s"', async (query) => {
    expect(await search(query)).toMatchObject({ ids: [], total: 0, setAside: [] });
  });

  it('says whose name it took an everyday word for', async () => {
    expect((await search('austin')).didYouMean).toBe('austen');
    expect((await search('jane austin')).didYouMean).toBe('jane austen');
  });

  it('sets no word aside to get past a filter', async () => {
    expect(await ids('emma austen', { filters: { format: ['audiobook'] } })).toEqual([]);
  });

  it('tells C, C++ and C# apart', async () => {
    for (const [query, wanted] of Object.entries({
      c: 'c',
      'c++': 'cpp',
      'C#': 'csharp',
      'c sharp': 'csharp',
    })) {
      expect(await ids(`${query} programming`)).toEqual([wanted]);
    }
  });

  it('puts an author before books about them, and a topic before a word in a title', async () => {
    expect((await ids('jane austen')).at(-1)).toBe('life');
    expect((await ids('books about jane austen'))[0]).toBe('life');
    expect(await ids('whales')).toEqual(['giants', 'spout', 'diet']);
  });

  it('lists a series in order', async () => {
    const inOrder = ['marsh1', 'marsh2', 'marsh3', 'marsh4', 'marsh5'];
    expect(await ids('marsh wardens')).toEqual([...inOrder, 'marsh10', 'marsh-guide']);
    expect(await ids('', { criteria: { field: 'series', text: 'marsh wardens' } })).toEqual(
      inOrder,
    );
  });

  it('lists volumes in order that have one title', async () => {
    expect(await ids('paper ronin', { group: true })).toEqual(['ronin1', 'ronin2', 'ronin10']);
    expect(await ids('isle of cogs', { group: true })).toEqual(['isle1', 'isle2', 'isle10']);
  });

  it('groups an edition whose own record lacks the series', async () => {
    const { editions } = await search('marsh wardens 3', { group: true });
    expect(editions).toEqual({ marsh3: ['eel-audio'] });
  });

  it('reads every word of a long query', async () => {
    const title = 'the clockmaker and the chamber of secrets';
    expect((await search(`${title} ${title} emma`)).setAside).toEqual(['emma']);
  });

  it('finds a class of call numbers, in shelf order', async () => {
    expect(await ids('599')).toEqual(['giants', 'spout']);
    expect(await ids('599.53')).toEqual(['giants']);
    expect(await ids('599.6')).toEqual([]);
    expect(await ids('', { criteria: { field: 'callNumber', text: 'j 599' } })).toEqual(['spout']);
  });

  it("uses the library's synonyms, both ways", async () => {
    const synonyms = [
      ['trucks', 'lorries'],
      ['leviathans of the sea', 'whales'],
    ];
    expect(await ids('truck')).toEqual([]);
    expect(await ids('truck', { synonyms })).toEqual(['lorry']);
    expect(await ids('books about leviathans of the sea', { synonyms })).toContain('giants');
  });

  it('keeps that order through every page, with no gap or repeat', async () => {
    const offsets = Array.from({ length: 10 }, (_, page) => page * 17);
    for (const sort of ['relevance', 'title', 'newest']) {
      const pages = [];
      for (const offset of offsets)
        pages.push(await search('hetty bramble', { sort, offset, limit: 17 }));
      const all = pages.flatMap((page) => page.ids);
      expect([all.length, new Set(all).size]).toEqual([155, 155]);
      expect(new Set(pages.map(({ total }) => total))).toEqual(new Set([155]));
    }
    const listed = kinds(await ids('hetty bramble', { limit: 200 }));
    expect(listed).toEqual([
      ...Array(70).fill('by'),
      ...Array(45).fill('about'),
      ...Array(40).fill('word'),
    ]);
    const { facets } = await search('hetty bramble', { facets: true });
    expect(facets.format).toEqual([{ value: 'hardcover', count: 155 }]);
  });

  it('groups editions only when asked', async () => {
    expect(await search('pride and prejudice')).toMatchObject({ total: 2, editions: {} });
    expect(await search('pride and prejudice', { group: true })).toMatchObject({
      ids: ['pride'],
      total: 1,
      editions: { pride: ['pride-audio'] },
    });
    const pages = await Promise.all(
      [0, 50, 100].map((offset) => search('hetty bramble', { group: true, offset, limit: 50 })),
    );
    expect(pages.map(({ ids, total }) => [ids.length, total])).toEqual([
      [50, 135],
      [50, 135],
      [35, 135],
    ]);
  });

  it('reaches every edition in a list too long to read at once', async () => {
    const seen = [];
    for (let offset = 0; offset < 220; offset += 20) {
      const { ids, editions } = await search('', { group: true, sort: 'oldest', offset });
      seen.push(...ids, ...Object.values(editions).flat());
    }
    expect(seen.sort()).toEqual(
      askedCatalog()
        .map(({ id }) => id)
        .sort(),
    );
  });

  it('suggests works, authors and subjects', async () => {
    expect(await suggestWith(engine(), 'pride and pre')).toMatchObject({
      works: [expect.arrayContaining(['pride', 'pride-audio'])],
    });
    expect((await suggestWith(engine(), 'books by roald d')).authors).toEqual(['Roald Dahl']);
    expect(await suggestWith(engine(), 'whal')).toEqual({
      works: [['diet']],
      authors: [],
      subjects: ['Whales'],
    });
  });
});
