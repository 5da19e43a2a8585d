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
  if (/^[a-z0-9]+$/.test(value)) return value;
  const wellFormed = value.replace(/\p{Cs}/gu, '\ufffd');
  return `"${wellFormed.replaceAll('\\', '\\\\').replaceAll('"', '\\"')}"`;
}

function oneOf(attribute: string, values: string[]): string {
  return `${attribute} IN [${values.map(quote).join()}]`;
}

/** Parsing a filter costs Meilisearch far more than running it, so it is written as short as can be. */
function writeTerms(query: TermQuery, within: 'and' | 'or' = 'or'): string {
  if (typeof query === 'string') return writeTerms({ or: [query] });
  if ('ids' in query) return oneOf('id', query.ids);
  if ('facet' in query) return oneOf(query.facet, query.values);
  if ('not' in query) return `NOT (${writeTerms(query.not)})`;
  if ('and' in query)
    return query.and.map((part) => writeTerms(part, 'and')).join(' AND ') || 'id EXISTS';
  const flatten = (part: TermQuery): TermQuery[] =>
    typeof part === 'object' && 'or' in part ? part.or.flatMap(flatten) : [part];
  const all = query.or.flatMap(flatten);
  const plain = all.filter((part) => typeof part === 'string');
  const nested = all.filter((part) => typeof part !== 'string').map((part) => writeTerms(part));
  const parts =
    plain.length > 0 || nested.length === 0 ? [oneOf('terms', plain), ...nested] : nested;
  return within === 'and' && parts.length > 1 ? `(${parts.join(' OR ')})` : parts.join(' OR ');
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

/** A search has no "or" between its words and a filter. Only for a count do two plain ones serve. */
export function needsFederation(query: EngineQuery): boolean {
  return query.orTerms !== undefined && (query.limit > 0 || Boolean(query.facets));
}

/** The search itself, then the search for near misses or the count of `orTerms` if wanted. */
export function toSearches(indexUid: string, query: EngineQuery): MultiSearchQuery[] {
  const { words, terms, orTerms, offset, limit } = query;
  if (orTerms) {
    const parts = [
      { ...query, terms: allOf([terms, { not: orTerms }]) },
      { ...query, words: [], terms: allOf([terms, orTerms]) },
    ];
    return parts.map((part) => ({ ...byWords(indexUid, part), limit: 0 }));
  }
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

export function toFederation(indexUid: string, query: EngineQuery): FederatedMultiSearchParams {
  const { orTerms, offset, limit } = query;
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
