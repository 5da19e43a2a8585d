import { publicationYear } from '@carrel/domain';
import { ANY, fieldTexts, shelfName, type Holdings, type IndexedTitle } from './indexed-title';
import { seriesPlaces, type SeriesPlace } from './meaning/series';
import type { FacetCounts, Filters, SortOrder } from './request';
import { rememberFor } from './text/remember';
import type { TermQuery } from './text/term-query';
import { indexWords } from './text/words';

export type EngineName = 'embedded' | 'meilisearch';

/** Raise it when what is indexed changes: each engine then rebuilds by itself. */
export const INDEX_FORMAT = 4;

/** A place in the event log. The stamp tells it from the same place in a restored or other log. */
export interface Position {
  seq: number;
  stamp: string;
}

/** What ranking and "did you mean" need to know about a match. */
export interface Candidate {
  id: string;
  titles: string[];
  authors: string[];
  series: SeriesPlace[];
  subjects: string[];
  /** With the category. */
  tags: string[];
  /** The publisher and the year. */
  imprint: string;
  language: string | null;
  callNumbers: string[];
}

export interface EngineQuery {
  /** Folded words, all of which must match, give or take typos. The last may be unfinished. */
  words: string[];
  /** Looks for the words among names only, or among series, subjects, tags and publishers. */
  within?: 'authors' | 'topics';
  /** Titles with these match too, though they lack the words. They come after those that have them. */
  orTerms?: TermQuery;
  /** Every match must have these, and pass the filters. */
  terms?: TermQuery;
  filters: Filters;
  sort: SortOrder;
  offset: number;
  limit: number;
  facets?: boolean;
  /** Also look for titles that the words may be a garbled form of. */
  nearMisses?: boolean;
}

export interface Found<Hit = Candidate> {
  hits: Hit[];
  nearMisses: Hit[];
  total: number;
  facets: FacetCounts | null;
}

export interface IndexChanges {
  titles: IndexedTitle[];
  holdings: Holdings[];
  removedIds: string[];
}

export const NO_CHANGES: IndexChanges = { titles: [], holdings: [], removedIds: [] };

/** A new index that is filled while the old one goes on serving. */
export interface IndexDraft {
  apply(changes: IndexChanges): Promise<void>;
  /** Does or waits for the slow work that is left once the whole catalog has been applied. */
  settle(): Promise<void>;
  publish(position: Position): Promise<void>;
  discard(): Promise<void>;
}

export interface SearchEngine {
  readonly name: EngineName;
  /** Answers them all in one trip. */
  find(queries: EngineQuery[]): Promise<Found[]>;
  /** How far the index has followed the log. Null when it has to be built. */
  position(): Promise<Position | null>;
  /** Resolves once the changes can be searched. */
  apply(changes: IndexChanges, position: Position): Promise<void>;
  draft(): Promise<IndexDraft>;
  close(): Promise<void>;
}

export const NOTHING_FOUND: Found = { hits: [], nearMisses: [], total: 0, facets: null };

export async function findOne(engine: SearchEngine, query: EngineQuery): Promise<Found> {
  const [found = NOTHING_FOUND] = await engine.find([query]);
  return found;
}

/** The first titles that have some terms, the most lent first and then the shortest. */
export function withTerms(terms: TermQuery | undefined, limit: number): EngineQuery {
  return { words: [], terms, filters: {}, sort: 'relevance', offset: 0, limit };
}

export function toCandidate(indexed: IndexedTitle): Candidate {
  const { title, author, tag } = fieldTexts(indexed);
  return {
    id: indexed.id,
    titles: title,
    authors: author,
    series: seriesPlaces(indexed),
    subjects: indexed.subjects,
    tags: indexed.category ? [indexed.category, ...tag] : tag,
    imprint: [indexed.publisher, publicationYear(indexed.publicationDate)].join(' ').trim(),
    language: indexed.language,
    callNumbers: indexed.callNumbers,
  };
}

/** Several steps of ranking ask for these. */
export const wordsOf = rememberFor((candidate: Candidate) => indexWords(textsOf(candidate)));

export function distinctCandidates(all: Candidate[]): Candidate[] {
  return [...new Map(all.map((candidate) => [candidate.id, candidate])).values()];
}

function textsOf({ titles, authors, series, subjects, tags, imprint }: Candidate): string[] {
  return [
    ...titles,
    ...authors,
    ...series.map(({ name, number }) => `${name} ${number ?? ''}`),
    ...subjects,
    ...tags,
    imprint,
  ];
}

/** The shelves on which a free copy makes a title available under these filters. */
export function wantedShelves({ branch, format }: Filters): string[] {
  const formats = format?.length ? format : [ANY];
  const branches = branch?.length ? branch : [ANY];
  return branches.flatMap((branchId) => formats.map((name) => shelfName(branchId, name)));
}
