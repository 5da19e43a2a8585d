import type { EngineQuery, SearchEngine } from '../engine';
import type { SearchRequest, SearchResult } from '../request';
import { criteriaQuery } from '../text/terms';
import { searchWords } from '../text/words';
import { widenFacets } from './count-facets';
import { didYouMean } from './did-you-mean';
import { match } from './match';
import { hasNumbers } from './rank';
import { partialMatches } from './similar';

const MOST_WORDS = 40;
const SIMILAR_SHOWN = 6;
const AMPERSAND = /(?<=\S) & (?=\S)/g;

/** Answers a request from one engine. All that does not depend on the engine is done here. */
export async function searchWith(
  engine: SearchEngine,
  request: SearchRequest,
): Promise<SearchResult> {
  const { query: text = '', criteria, filters = {}, sort = 'relevance' } = request;
  const words = searchWords(text.replace(AMPERSAND, ' and ')).slice(0, MOST_WORDS);
  const query: EngineQuery = {
    words,
    terms: criteria && criteriaQuery(criteria),
    filters,
    sort,
    offset: request.offset ?? 0,
    limit: request.limit ?? 20,
    facets: request.facets,
  };
  const { ids, total, facets, closest } = await match(engine, text, query, request.barcodes);
  const similar =
    total > 0
      ? []
      : [
          ...(await partialMatches(engine, query)).slice(0, SIMILAR_SHOWN / 2),
          ...closest.filter((candidate) => hasNumbers(words, candidate)),
        ];
  const counting: EngineQuery = { ...query, sort: 'relevance', offset: 0, limit: 0 };
  return {
    ids,
    total,
    facets:
      facets &&
      (await widenFacets(facets, filters, (changed) =>
        match(engine, text, { ...counting, ...changed }, request.barcodes),
      )),
    didYouMean: didYouMean(words, total > 0 ? closest : similar),
    setAside: [],
    similarIds: [...new Set(similar.map(({ id }) => id))].slice(0, SIMILAR_SHOWN),
  };
}
