import { join } from 'node:path';
import { serveSearch } from '@carrel/api/search';
import { findMeilisearch, type SearchOptions } from '@carrel/search';
import type { Host, Part } from '../part';

function meilisearchFor({ env }: Host['settings']): SearchOptions['meilisearch'] {
  if (env.MEILI_URL) return { url: env.MEILI_URL, key: env.MEILI_KEY };
  const binary = findMeilisearch(env.PATH);
  return binary ? { binary } : undefined;
}

export async function startSearch({ library, settings }: Host): Promise<Part> {
  const { search, stop } = await serveSearch(library, {
    directory: join(settings.dataDir, 'search'),
    meilisearch: meilisearchFor(settings),
  });
  return {
    // not translated: for a readiness probe
    notReady: async () => ((await search.isCaughtUp()) ? undefined : 'Search is catching up.'),
    stop,
  };
}
