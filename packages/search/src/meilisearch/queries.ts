import type { FederatedMultiSearchParams, MultiSearchQuery } from 'meilisearch';
import { wantedShelves, type EngineQuery } from '../engine';
import { FACETS, LIST_FACETS, type SortOrder } from '../request';
import { allOf, type TermQuery } from '../text/term-query';
import { wordsAnywhere } from '../text/terms';
import { isUnspaced, truncate } from '../text/words';
import { EVERY_TITLE, LONGEST_KEY, spell, WORD_ATTRIBUTES } from './documents';

const NEAR_MISSES = 15;
/** Meilisearch passes over any further words in silence. */
const MOST_WORDS = 10;
const ATTRIBUTES_WITHIN = { authors: ['authorWords'], topics: ['topicWords'] };

const SORTS: Record<SortOrder, string[] | undefined> = {
  relevance: undefined,
  newest: ['date:desc'],
  oldest: ['date:asc'],
  title: ['filingTitle:asc'],
  popularity: ['popularity:desc'],
};

function quote(value: string): string {
  const wellFormed = value.replace(/\p{Cs}/gu, '\ufffd');
  return `"${wellFormed.replaceAll('\\', '\\\\').replaceAll('"', '\\"')}"`;
}

function oneOf(attribute: string, values: string[]): string {
  return `${attribute} IN [${values.map(quote).join(', ')}]`;
}

function writeTerms(query: TermQuery): string {
  if (typeof query === 'string') return `terms = ${quote(query)}`;
  if ('ids' in query) return oneOf('id', query.ids);
  if ('facet' in query) return oneOf(query.facet, query.values);
  if ('not' in query) return `NOT (${writeTerms(query.not)})`;
  if ('and' in query) {
    return query.and.length === 0 ? 'id EXISTS' : `(${query.and.map(writeTerms).join(' AND ')})`;
  }
  const plain = query.or.filter((part) => typeof part === 'string');
  const nested = query.or.filter((part) => typeof part !== 'string').map(writeTerms);
  return `(${[oneOf('terms', plain), ...nested].join(' OR ')})`;
}

function filterOf({ filters, terms }: EngineQuery): string[] {
  const { available, yearFrom, yearTo } = filters;
  const conditions = [
    ...LIST_FACETS.map((facet) => !!filters[facet]?.length && oneOf(facet, filters[facet])),
    available !== undefined && `${available ? '' : 'NOT '}${oneOf('free', wantedShelves(filters))}`,
    yearFrom !== undefined && `year >= ${yearFrom}`,
    yearTo !== undefined && `year <= ${yearTo}`,
    terms && writeTerms(terms),
  ];
  return conditions.filter((condition) => typeof condition === 'string');
}

/** The shortest words are the least often mistyped, so those beyond the limit must match exactly. */
function surplusWords(words: string[]): number[] {
  const byLength = [...words.slice(0, -1).entries()].sort(([, a], [, b]) => b.length - a.length);
  return byLength.slice(MOST_WORDS - 1).map(([index]) => index);
}

function byWords(indexUid: string, query: EngineQuery): MultiSearchQuery {
  const { words, within } = query;
  const surplus = surplusWords(words);
  const exact = wordsAnywhere(words.filter((_, index) => surplus.includes(index)));
  return {
    indexUid,
    // Folded words hold no quotes or minus signs for Meilisearch to take as operators.
    q: spell(words.filter((_, index) => !surplus.includes(index))),
    attributesToSearchOn: within ? ATTRIBUTES_WITHIN[within] : WORD_ATTRIBUTES,
    matchingStrategy: 'all',
    filter: [...filterOf(query), ...(exact ? [writeTerms(exact)] : [])],
    sort: SORTS[query.sort],
  };
}

/** The search itself, then the search for near misses if they are wanted. */
export function toSearches(indexUid: string, query: EngineQuery): MultiSearchQuery[] {
  const { words, offset, limit } = query;
  const facets = query.facets ? [...FACETS] : undefined;
  const search = { ...byWords(indexUid, query), facets, offset, limit };
  const key = truncate(words.join(''), LONGEST_KEY);
  if (!query.nearMisses || isUnspaced(key)) return [search];
  const filter = filterOf(query);
  return [
    search,
    {
      indexUid,
      q: key,
      attributesToSearchOn: ['keys'],
      matchingStrategy: 'all',
      filter,
      limit: NEAR_MISSES,
    },
  ];
}

/** A search has no "or" between its words and a filter. A federated one merges the two. */
export function toFederation(
  indexUid: string,
  query: EngineQuery,
  orTerms: TermQuery,
): FederatedMultiSearchParams {
  const { offset, limit } = query;
  const byTerms = byWords(indexUid, { ...query, words: [], terms: allOf([query.terms, orTerms]) });
  const weight = query.sort === 'relevance' ? 0.001 : 1;
  return {
    federation: {
      offset,
      limit,
      ...(query.facets && { facetsByIndex: { [indexUid]: [...FACETS] } }),
    },
    queries: [
      byWords(indexUid, query),
      {
        ...byTerms,
        q: EVERY_TITLE.word,
        attributesToSearchOn: [EVERY_TITLE.attribute],
        federationOptions: { weight },
      },
    ],
  };
}
