import { toIsbn13 } from '@carrel/domain';
import type { Candidate, EngineQuery, Found, SearchEngine } from '../engine';
import type { FacetCounts } from '../request';
import { allOf, identifierQuery } from '../text/terms';
import { hasDigit } from '../text/words';
import { rank } from './rank';

/** How many of an engine's best hits are ranked again. */
const WINDOW = 30;
const ISBN_LABEL = /^isbn(?:-?1[03])?:?\s*/i;
const BARCODE = /^(?:\S+|[a-z]{0,4}[\d\s-]+[a-z]?)$/i;

export interface Page {
  ids: string[];
  total: number;
  facets: FacetCounts | null;
  /** The best matches, or failing those the nearest misses. */
  closest: Candidate[];
}

interface Typed {
  text: string;
  /** Of the copies whose label it is. */
  barcodes: string[];
}

function toPage({ hits, total, facets }: Found, closest: Candidate[] = []): Page {
  return { ids: hits.map(({ id }) => id), total, facets, closest };
}

async function byBarcode(
  engine: SearchEngine,
  { text, barcodes }: Typed,
  query: EngineQuery,
): Promise<Candidate[]> {
  if (barcodes.length === 0 && (!hasDigit(text) || !BARCODE.test(text))) return [];
  const terms = allOf([query.terms, identifierQuery(text, barcodes)]);
  return (await engine.find({ ...query, words: [], terms, facets: false })).hits;
}

async function byWords(engine: SearchEngine, typed: Typed, query: EngineQuery): Promise<Page> {
  const { words, offset, limit } = query;
  const top: EngineQuery = { ...query, sort: 'relevance', offset: 0, limit: WINDOW };
  const [found, labelled] = await Promise.all([
    engine.find({ ...top, nearMisses: true }),
    byBarcode(engine, typed, top),
  ]);
  const ranked = rank(words, found.hits, found.nearMisses);
  const ids = [...new Set([...labelled, ...ranked].map(({ id }) => id))];
  const closest = ids.length > 0 ? ranked : found.nearMisses;
  const complete = found.total <= WINDOW;
  const grew = ids.length > found.hits.length;
  const listed: EngineQuery = { ...query, words: [], onlyIds: ids };
  if (query.sort !== 'relevance' && ids.length > 0) {
    return toPage(await engine.find(complete ? listed : query), closest);
  }

  const page = { ...toPage(found, closest), ids: ids.slice(offset, offset + limit) };
  if (complete) {
    const recounted = grew && query.facets ? await engine.find({ ...listed, limit: 0 }) : found;
    return { ...page, total: ids.length, facets: recounted.facets };
  }
  if (!grew && page.ids.length === limit) return page;
  const rest = await engine.find({
    ...query,
    exceptIds: ids,
    offset: Math.max(0, offset - ids.length),
    limit: limit - page.ids.length,
    facets: false,
  });
  return { ...page, ids: [...page.ids, ...toPage(rest).ids], total: ids.length + rest.total };
}

/** One page of the titles that the typed text names: by ISBN, by barcode or by its words. */
export async function match(
  engine: SearchEngine,
  typed: string,
  query: EngineQuery,
  barcodes: string[] = [],
): Promise<Page> {
  const text = typed.normalize('NFKC').trim().replace(ISBN_LABEL, '');
  if (toIsbn13(text)) {
    const terms = allOf([query.terms, identifierQuery(text, barcodes)]);
    return toPage(await engine.find({ ...query, words: [], terms }));
  }
  if (query.words.length > 0) return byWords(engine, { text, barcodes }, query);
  // Punctuation alone matches nothing, while an empty box lists everything.
  return toPage(await engine.find(typed.trim() === '' ? query : { ...query, onlyIds: [] }));
}
