import type { IndexedTitle } from '@carrel/search';
import { Meilisearch } from 'meilisearch';
import type { Listed, Searcher } from './measure';

const BATCH = 10_000;
const INDEXING_MS = 30 * 60_000;

/** A peer: Meilisearch as it comes, given each title's name, authors and subjects. */
export async function plainSearcher(
  { url, key }: { url: string; key?: string },
  titles: IndexedTitle[],
): Promise<Searcher> {
  const requestInit = { headers: { 'accept-encoding': 'identity' } };
  const client = new Meilisearch({ host: url, apiKey: key, requestInit });
  const index = client.index<Listed & { id: string }>('plain');
  const documents = titles.map(({ id, title, authors, subjects }) => ({
    title,
    authors,
    subjects,
    id,
  }));
  for (const enqueued of index.addDocumentsInBatches(documents, BATCH, { primaryKey: 'id' })) {
    const task = await enqueued.waitTask({ timeout: INDEXING_MS, interval: 500 });
    if (task.status !== 'succeeded') throw new Error(task.error?.message);
  }
  return async (query) => (await index.search(query, { limit: 10 })).hits;
}
