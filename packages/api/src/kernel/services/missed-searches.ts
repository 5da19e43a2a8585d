import type { SearchRequest, SearchResult } from '@carrel/search';

export type SearchVerdict = Pick<SearchResult, 'total' | 'setAside'>;

/** Counts the searches that patrons make in vain. */
export interface MissedSearchService {
  /** Works in memory alone. `asker` only tells one person's typing from another's, and is not stored. */
  note(asker: string, request: SearchRequest, verdict: SearchVerdict): void;
  /** Writes the searches that nobody is still typing. */
  save(): Promise<void>;
}
