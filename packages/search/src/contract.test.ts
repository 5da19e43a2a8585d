import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { similarTitles } from './answer/similar';
import { aTitle, NO_CHANGES, searchWith } from './testing';
import { AWKWARD_SUBJECT, sampleCatalog } from './testing/sample-catalog';
import { useEngine } from './testing/use-engine';

describe.for(['embedded', 'meilisearch'] as const)('the %s engine', (name) => {
  const catalog = sampleCatalog();
  const engine = useEngine(name, catalog);
  const search = (query, request = {}) => searchWith(engine(), { query, ...request });
  const ids = async (query, request = {}) => (await search(query, request)).ids;
  const sortedIds = async (query, request = {}) => (await ids(query, request)).sort();

  it.for([
    ['THE HOBBIT', 'hobbit'],
    ['hobit', 'hobbit'],
    ['teh lord of the rings', 'rings'],
    ['lord fo the rings', 'rings'],
    ['the silma', 'silmarillion'],
    ['wizard of earthsea guinn', 'earthsea'],
    ['tolkein silmarillion', 'silmarillion'],
    ['jrr tolkien letters', 'letters'],
    ['lordoftherings', 'rings'],
    ['dragon drums', 'drums'],
    ['earth sea', 'earthsea'],
    ['queens fool', 'fool'],
    ['queen’s fool', 'fool'],
    ['etranger', 'etranger'],
    ['l etranger', 'etranger'],
    ['chavez', 'farm'],
    ['delacroix', 'croix'],
    ['unwin', 'hobbit'],
    ['dragons', 'hobbit'],
    ['almanac volume 7', 'almanac7'],
    ['воина и мир', 'war'],
    ['толстои', 'war'],
    ['红楼', 'chamber'],
    ['雪芹', 'chamber'],
    ['ノルウェイ', 'wood'],
    ['のるうぇいの森', 'wood'],
    ['森 村上', 'wood'],
    ['猫', 'cat'],
    ['어린왕자', 'prince'],
    ['الف ليلة', 'nights'],
    ['แผ่นดิน', 'reigns'],
    ['गोदान', 'godan'],
    ['οδυσσεια', 'odyssey'],
  ])('puts the wanted title first for "%s"', async ([query, wanted]) => {
    expect((await ids(query))[0]).toBe(wanted);
  });

  it('searches series and subjects', async () => {
    expect(await sortedIds('middle earth')).toEqual(['hobbit', 'rings', 'silmarillion']);
    expect(await sortedIds('fantsy')).toEqual(['earthsea', 'hobbit', 'rings', 'silmarillion']);
  });

  it.for([
    '9780261102217',
    '978-0-261-10221-7',
    '0261102214',
    'ISBN 0-261-10221-4',
    '30234000517861',
    '3 0234 00051 7861',
    'A30234000517861B',
    'b-0042',
  ])('looks %s up exactly', async (identifier) => {
    expect(await ids(identifier)).toEqual(['hobbit']);
  });

  it.for([
    '9780261102218',
    '9780261102200',
    '30234000517863',
    '3023400051786',
    '77',
    'B-0043',
    '1985',
  ])('does not take %s for its neighbour', async (number) => {
    expect(await search(number)).toMatchObject({ ids: [], total: 0, didYouMean: null });
  });

  it('sets a wrong number aside, and never corrects it', async () => {
    expect(await search('fahrenheit 452')).toMatchObject({
      ids: ['451'],
      setAside: ['452'],
      didYouMean: null,
    });
  });

  it('takes quotes, minus signs and filter syntax as text', async () => {
    expect(await ids('-hobbit')).toEqual(['hobbit']);
    expect(await ids('"rings lord')).toEqual(['rings']);
    expect(await ids('title:* OR NOT (x) ^ NEAR')).toEqual([]);
    expect(await ids('"')).toEqual([]);
    expect(await ids('', { filters: { subject: [AWKWARD_SUBJECT] } })).toEqual(['fool']);
  });

  it('answers whatever is typed, anywhere', async () => {
    const text = fc.oneof(
      fc.string(),
      fc.string({ unit: 'binary' }),
      fc.lorem({ maxCount: 60 }),
      fc.constantFrom('\\', 'a\\', '\ud800', '\0', "'", ''),
    );
    await fc.assert(
      fc.asyncProperty(text, text, async (query, other) => {
        const request = {
          filters: { tag: [other] },
          criteria: { field: 'anywhere', text: other },
          facets: true,
        };
        expect((await search(query, request)).total).toBe(0);
      }),
      { seed: 1, numRuns: 80 },
    );
  });

  it.for([
    [{ format: ['paperback', 'audiobook'] }, ['hobbit', 'rings']],
    [{ available: false }, ['rings']],
    [{ available: true, branch: ['main'] }, ['letters', 'silmarillion']],
    [{ available: true, format: ['audiobook'] }, ['hobbit']],
    [{ language: ['fr'] }, []],
    [{ category: ['children'], tag: ['dragons'] }, ['hobbit']],
    [{ yearFrom: 1937, yearTo: 1954 }, ['hobbit', 'rings']],
    [{ yearTo: 1937 }, ['hobbit']],
  ])('filters by %j', async ([filters, wanted]) => {
    expect(await sortedIds('tolkien', { filters })).toEqual(wanted);
  });

  it('counts every facet, and keeps the other values of a chosen one on offer', async () => {
    const { facets, total } = await search('tolkien', {
      facets: true,
      filters: { branch: ['east'] },
    });
    const one = (value) => ({ value, count: 1 });
    expect(total).toBe(1);
    expect(facets).toEqual({
      branch: [{ value: 'main', count: 4 }, one('east')],
      format: [one('audiobook'), one('hardcover')],
      availability: [one('available')],
      language: [one('en')],
      category: [one('Children')],
      subject: [one('Fantasy fiction')],
      tag: [one('dragons')],
      decade: [one('1930')],
    });
  });

  it('counts a title that only a correction found', async () => {
    const { facets } = await search('lord fo the rings', { facets: true });
    expect(facets.format).toEqual([{ value: 'paperback', count: 1 }]);
  });

  it.for([
    ['newest', ['silmarillion', 'rings', 'hobbit', 'letters']],
    ['oldest', ['hobbit', 'rings', 'silmarillion', 'letters']],
    ['title', ['hobbit', 'letters', 'rings', 'silmarillion']],
    ['popularity', ['rings', 'hobbit', 'silmarillion', 'letters']],
  ])('sorts by %s', async ([sort, wanted]) => {
    expect(await ids('tolkien', { sort })).toEqual(wanted);
  });

  it('lists everything for an empty query, the most lent first', async () => {
    expect(await search('', { limit: 2 })).toMatchObject({
      ids: ['rings', 'hobbit'],
      total: catalog.length,
    });
  });

  it.for(['relevance', 'title'])('pages by %s without a gap or a repeat', async (sort) => {
    const pages = await Promise.all(
      [0, 20, 40, 60, 80].map((offset) => search('almanac', { sort, offset })),
    );
    expect(pages.map((page) => page.ids.length)).toEqual([20, 20, 20, 15, 0]);
    expect(new Set(pages.flatMap((page) => page.ids)).size).toBe(75);
    expect(pages.map((page) => page.total)).toEqual([75, 75, 75, 75, 75]);
  });

  it('combines criteria by field with AND and OR', async () => {
    const either = {
      or: [
        { field: 'title', text: 'Wizard' },
        { field: 'tag', text: 'dragons' },
        { field: 'author', text: 'camus' },
        { field: 'title', text: ' ' },
      ],
    };
    const criteria = { and: [{ field: 'subject', text: 'fantasy' }, either] };
    expect(await sortedIds('', { criteria })).toEqual(['earthsea', 'hobbit']);
    expect(await ids('tolkien', { criteria })).toEqual(['hobbit']);
    expect(await ids('', { criteria: { field: 'title', text: 'tolkien' } })).toEqual([]);
    expect(await ids('', { criteria: { field: 'isbn', text: '0-261-10221-4' } })).toEqual([
      'hobbit',
    ]);
  });

  it('suggests a spelling only when the query needs one', async () => {
    expect((await search('wizzard of earthsea')).didYouMean).toBe('wizard of earthsea');
    expect((await search('wizard of earths')).didYouMean).toBeNull();
  });

  it('offers similar titles when nothing matches', async () => {
    const result = await search('silmarilion illustrated companion');
    expect(result).toMatchObject({ total: 0, didYouMean: 'silmarillion illustrated companion' });
    expect(result.similarIds).toContain('silmarillion');
  });

  it('offers similar titles that have a free copy, the closest first', async () => {
    expect(await similarTitles(engine(), catalog[0], 5)).toEqual([
      'silmarillion',
      'letters',
      'earthsea',
    ]);
  });

  it('follows an addition, an edit, a checkout and a removal', async () => {
    const apply = (changes, seq) =>
      engine().apply({ ...NO_CHANGES, ...changes }, { seq, stamp: 's' });
    await apply({ titles: [aTitle('new', 'Zebra Crossing')] }, 1);
    expect(await ids('zebra')).toEqual(['new']);
    await apply({ titles: [aTitle('new', 'Okapi Crossing', { language: 'sw' })] }, 2);
    expect([await ids('zebra'), await ids('okapi')]).toEqual([[], ['new']]);
    const stock = [{ branchId: 'main', format: 'dvd', available: false }];
    await apply({ holdings: [{ id: 'new', stock, popularity: 1 }] }, 3);
    expect(await ids('okapi', { filters: { available: false, language: ['sw'] } })).toEqual([
      'new',
    ]);
    await apply({ removedIds: ['new'] }, 4);
    expect(await ids('okapi')).toEqual([]);
    expect(await engine().position()).toEqual({ seq: 4, stamp: 's' });
  });
});
