import { FORMATS } from '@carrel/domain';
import type { Inputs } from '@carrel/ui';

export const SORT_ORDERS = ['relevance', 'popularity', 'newest', 'oldest', 'title'] as const;
export const LIST_FILTERS = ['format', 'branch', 'category', 'language', 'subject', 'tag'] as const;
export const FIELDS = [
  'anywhere',
  'title',
  'author',
  'subject',
  'series',
  'tag',
  'publisher',
  'isbn',
  'barcode',
  'callNumber',
] as const;
export const PAGE_SIZE = 24;
/** The API goes no further into a list than this. */
export const LAST_PAGE = Math.floor(10_000 / PAGE_SIZE);

export type ListFilter = (typeof LIST_FILTERS)[number];

export interface Criterion {
  field: (typeof FIELDS)[number];
  text: string;
}

/** A search as its address holds it, so that it can be shared, bookmarked and gone back to. */
export interface Search {
  query?: string;
  criteria?: Criterion[];
  matchAny?: boolean;
  lists?: Partial<Record<ListFilter, string[]>>;
  available?: boolean;
  yearFrom?: number;
  yearTo?: number;
  sort?: (typeof SORT_ORDERS)[number];
  page?: number;
}

export function readYear(text: string | null): number | undefined {
  return text && /^-?\d{1,4}$/.test(text) ? Number(text) : undefined;
}

/** What an address has wrong is left out. */
export function readSearch(params: URLSearchParams): Search {
  const criteria = params.getAll('in').flatMap((pair) => {
    const field = FIELDS.find((name) => pair.startsWith(`${name}:`));
    return field ? { field, text: pair.slice(field.length + 1) } : [];
  });
  const page = Math.floor(Number(params.get('page')));
  return {
    query: params.get('q') ?? '',
    criteria,
    matchAny: params.get('match') === 'any',
    lists: Object.fromEntries(LIST_FILTERS.map((name) => [name, params.getAll(name)])),
    available: params.has('available'),
    yearFrom: readYear(params.get('from')),
    yearTo: readYear(params.get('to')),
    sort: SORT_ORDERS.find((order) => order === params.get('sort')),
    page: page > 1 ? Math.min(page, LAST_PAGE) : 1,
  };
}

export function searchLink(search: Search): string {
  const { criteria = [], lists = {}, page = 1 } = search;
  const params = new URLSearchParams();
  if (search.query) params.set('q', search.query);
  for (const { field, text } of criteria) params.append('in', `${field}:${text}`);
  if (search.matchAny && criteria.length > 1) params.set('match', 'any');
  for (const name of LIST_FILTERS) {
    for (const value of lists[name] ?? []) params.append(name, value);
  }
  if (search.available) params.set('available', 'yes');
  if (search.yearFrom !== undefined) params.set('from', String(search.yearFrom));
  if (search.yearTo !== undefined) params.set('to', String(search.yearTo));
  if (search.sort) params.set('sort', search.sort);
  if (page > 1) params.set('page', String(page));
  return `/?${params}`.replace(/\?$/, '');
}

export function withListValue(
  search: Search,
  name: ListFilter,
  value: string,
  isOn: boolean,
): Search {
  const others = search.lists?.[name]?.filter((other) => other !== value) ?? [];
  return { lists: { ...search.lists, [name]: isOn ? [...others, value] : others } };
}

export function searchInput(search: Search): NonNullable<Inputs['catalog']['search']> {
  const { query, criteria = [], lists = {}, yearFrom, yearTo, sort, page = 1 } = search;
  const format = FORMATS.filter((known) => lists.format?.includes(known));
  const combined = search.matchAny ? { or: criteria } : { and: criteria };
  return {
    query,
    criteria: criteria.length > 0 ? combined : undefined,
    filters: { ...lists, format, available: search.available || undefined, yearFrom, yearTo },
    sort,
    limit: PAGE_SIZE,
    offset: (page - 1) * PAGE_SIZE,
    facets: true,
    group: true,
  };
}
