import { openSearch, type CatalogSearch, type SearchOptions } from '@carrel/search';
import type { Library } from '../../kernel';
import { libraryId } from '../../records';
import { gatherMissedSearches } from '../missed-searches';
import { synonymsOf } from '../synonyms';
import { catalogFeed } from './catalog-feed';

/** Opens the library's indexes, keeps them up with its events, and lets `catalog.search` use them. */
export async function serveSearch(
  library: Library,
  options: Pick<SearchOptions, 'directory' | 'meilisearch'>,
): Promise<{ search: CatalogSearch; stop(): Promise<void> }> {
  const db = library.database.read;
  const id = (await libraryId.get(db)) ?? '';
  const feed = catalogFeed(db, id);
  const search = await openSearch({ ...options, feed, indexName: `carrel_${id}` });
  const stopListening = library.feed.listen(() => search.wake());
  library.services.search = search;
  const stopGathering = gatherMissedSearches(library, async (view, query) =>
    search.search({ query, limit: 1, synonyms: await synonymsOf(view) }),
  );
  return {
    search,
    async stop() {
      await stopGathering();
      stopListening();
      await search.close();
    },
  };
}
