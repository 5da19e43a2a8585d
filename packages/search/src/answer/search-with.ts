import type { Candidate, SearchEngine } from '../engine';
import { interpret, type Interpretation } from '../interpreting/interpret';
import { NO_MATCHES } from '../interpreting/matches';
import { hasNumbers } from '../ranking/as-spelled';
import type { Filters, SearchRequest, SearchResult } from '../request';
import { criteriaQuery } from '../text/terms';
import { asTyped, queryWords } from '../text/words';
import { widenFacets } from './count-facets';
import { didYouMean } from './did-you-mean';
import { pageOfWorks, type WorksPage } from './works';
import { Listing, type Narrowing } from './listing';
import { inSeriesOrder } from './series-order';
import { partialMatches } from './similar';

const SIMILAR_SHOWN = 6;

async function readPage(
  listing: Listing,
  { offset = 0, limit = 20, group }: SearchRequest,
  { inFormat }: Interpretation,
): Promise<WorksPage> {
  if (group) return pageOfWorks(listing, { offset, limit }, inFormat);
  return { works: (await listing.page(offset, limit)).map((title) => [title]), repeats: 0 };
}

/** For a query that matched nothing: titles with some of its words, and its near misses. */
async function comeClose(
  engine: SearchEngine,
  text: string,
  { nearMisses, question }: Interpretation,
  narrowing: Omit<Narrowing, 'sort'>,
): Promise<Candidate[]> {
  const words = queryWords(text);
  const ranked = nearMisses
    .filter((candidate) => hasNumbers(words, candidate))
    .map((candidate) => ({ candidate, reading: 'words' as const, cost: 0 }));
  const misses = new Listing(
    engine,
    { ...NO_MATCHES, ranked },
    { ...narrowing, sort: 'relevance' },
  );
  const partial = await partialMatches(engine, {
    ...narrowing,
    words: question.telling.map(({ word }) => word),
  });
  return [...partial.slice(0, SIMILAR_SHOWN / 2), ...(await misses.page(0, SIMILAR_SHOWN))];
}

function idsOf(candidates: Candidate[]): string[] {
  return [...new Set(candidates.map(({ id }) => id))];
}

/** Answers a request from one engine. All that does not depend on the engine is done here. */
export async function searchWith(
  engine: SearchEngine,
  request: SearchRequest,
): Promise<SearchResult> {
  const { query: text = '', criteria, filters = {}, sort = 'relevance' } = request;
  const terms = criteria && criteriaQuery(criteria);
  const meant = await interpret(engine, request);
  const matches = text.trim() === '' ? await inSeriesOrder(engine, meant, request) : meant;
  const listingFor = (chosen: Filters): Listing =>
    new Listing(engine, matches, { terms, filters: chosen, sort });

  const listing = listingFor(filters);
  const [{ total, facets }, { works, repeats }] = await Promise.all([
    listing.count(request.facets ?? false),
    readPage(listing, request, meant),
  ]);
  const similar = total > 0 ? [] : await comeClose(engine, text, meant, { terms, filters });
  const best = meant.ranked.map(({ candidate }) => candidate);
  const editions = works.map(idsOf);
  return {
    ids: editions.flatMap((ids) => ids.slice(0, 1)),
    total: total - repeats,
    editions: Object.fromEntries(
      editions.filter(({ length }) => length > 1).map(([first, ...others]) => [first, others]),
    ),
    facets:
      facets &&
      (await widenFacets(facets, filters, (changed) =>
        listingFor(changed.filters).count(changed.facets),
      )),
    didYouMean: didYouMean(text, total > 0 ? best : similar, meant),
    setAside: total > 0 ? asTyped(text, meant.setAside) : [],
    similarIds: idsOf(similar).slice(0, SIMILAR_SHOWN),
  };
}
