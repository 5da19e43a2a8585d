export const SEARCH_FIELDS = ['title', 'author', 'series', 'subject', 'tag', 'publisher'] as const;
export type SearchField = (typeof SEARCH_FIELDS)[number];

export const CRITERION_FIELDS = [
  ...SEARCH_FIELDS,
  'anywhere',
  'isbn',
  'barcode',
  'callNumber',
] as const;

export const SORT_ORDERS = ['relevance', 'newest', 'oldest', 'title', 'popularity'] as const;
export type SortOrder = (typeof SORT_ORDERS)[number];

/** Facets that are filtered by a list of their values, any of which will do. */
export const LIST_FACETS = ['format', 'language', 'category', 'subject', 'tag', 'branch'] as const;
export const FACETS = [...LIST_FACETS, 'availability', 'decade'] as const;
export type Facet = (typeof FACETS)[number];

export const MAX_FACET_VALUES = 50;

export interface Filters extends Partial<Record<(typeof LIST_FACETS)[number], string[]>> {
  /** Whether a copy is free, in one of the chosen formats at one of the chosen branches. */
  available?: boolean;
  yearFrom?: number;
  yearTo?: number;
}

/** An advanced search. A field matches when it has every word of the text. */
export type Criteria =
  | { field: (typeof CRITERION_FIELDS)[number]; text: string }
  | { and: Criteria[] }
  | { or: Criteria[] };

export interface SearchRequest {
  query?: string;
  /** Of the copies whose label the query is, where labels differ from the records. */
  barcodes?: string[];
  criteria?: Criteria;
  filters?: Filters;
  sort?: SortOrder;
  offset?: number;
  limit?: number;
  /** Whether to count the matches for each value of each filter. */
  facets?: boolean;
  /** Whether the editions of a work are one result, for `ids`, `total` and paging. */
  group?: boolean;
  /** The library's own. The words or phrases of each list find each other. */
  synonyms?: string[][];
}

export type FacetCounts = Record<Facet, { value: string; count: number }[]>;

export interface SearchResult {
  ids: string[];
  total: number;
  /** When grouping: the other editions of each result that has any. */
  editions: Record<string, string[]>;
  facets: FacetCounts | null;
  didYouMean: string | null;
  /** The words, as typed, that the best match does not have. */
  setAside: string[];
  /** Titles that come close, when nothing matches. */
  similarIds: string[];
}

export interface Suggestions {
  /** The ids of the editions of each work, the best match first. */
  works: string[][];
  authors: string[];
  subjects: string[];
}

export function hasFilters(filters: Filters): boolean {
  return Object.values(filters).some((value) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined,
  );
}

export function mapFacets<Value>(valueOf: (facet: Facet) => Value): Record<Facet, Value> {
  return Object.fromEntries(FACETS.map((facet) => [facet, valueOf(facet)])) as Record<Facet, Value>;
}

export function commonestFirst(counts: FacetCounts[Facet]): FacetCounts[Facet] {
  return counts
    .toSorted((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1))
    .slice(0, MAX_FACET_VALUES);
}
