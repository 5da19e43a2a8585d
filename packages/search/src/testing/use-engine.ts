import { afterAll, beforeAll, beforeEach } from 'vitest';
import type { EngineName, SearchEngine } from '../engine';
import type { IndexedTitle } from '../indexed-title';
import {
  fillEngine,
  MEILISEARCH_BINARY,
  NO_MEILISEARCH,
  openEngine,
  scratchFolder,
} from './engines';
import { MemoryFeed } from './memory-feed';

/** An engine that holds this catalog for the tests of one `describe`, which are skipped without it. */
export function useEngine(name: EngineName, catalog: IndexedTitle[]): () => SearchEngine {
  const isMissing = name === 'meilisearch' && !MEILISEARCH_BINARY;
  const folder = scratchFolder();
  let engine: SearchEngine | undefined;
  beforeAll(async () => {
    if (isMissing) return console.warn(`The Meilisearch half is ${NO_MEILISEARCH}`);
    engine = await openEngine(name, folder.path);
    await fillEngine(engine, new MemoryFeed(catalog));
  });
  beforeEach(({ skip }) => skip(isMissing, NO_MEILISEARCH));
  afterAll(async () => {
    await engine?.close();
    folder.remove();
  });
  return () => {
    if (!engine) throw new Error(`The ${name} engine is not open.`);
    return engine;
  };
}
