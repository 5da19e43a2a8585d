import { phrase } from '@carrel/domain';
import { NO_CHANGES, type IndexDraft, type Position, type SearchEngine } from '../engine';
import type { IndexedTitle } from '../indexed-title';
import { loadChanges, type CatalogFeed } from './catalog-feed';

const BATCH = 1000;

/** Fills a new index from the whole catalog, beside the one that serves. */
export class Rebuild {
  titlesDone = 0;
  private draft: IndexDraft | undefined;
  private position: Position = { seq: 0, stamp: '' };

  constructor(
    private readonly engine: SearchEngine,
    private readonly feed: CatalogFeed,
  ) {}

  async fill(signal: AbortSignal): Promise<void> {
    this.position = await this.feed.head();
    this.draft = await this.engine.draft();
    let batch = await this.batchAfter('');
    while (batch.lastId !== undefined) {
      signal.throwIfAborted();
      const { titles, lastId } = batch;
      // The next batch is read while the engine writes this one.
      [batch] = await Promise.all([
        this.batchAfter(lastId),
        this.draft.apply({ ...NO_CHANGES, titles }),
      ]);
      this.titlesDone += titles.length;
    }
    await this.draft.settle();
    await this.catchUp();
  }

  /** Catches up first, so that the swap never takes back a change that was already searchable. */
  async publish(): Promise<Position> {
    await this.catchUp();
    await this.draft?.publish(this.position);
    return this.position;
  }

  async discard(): Promise<void> {
    await this.draft?.discard();
  }

  private async batchAfter(
    id: string,
  ): Promise<{ titles: IndexedTitle[]; lastId: string | undefined }> {
    const ids = await this.feed.idsAfter(id, BATCH);
    return { titles: await this.feed.titles(ids), lastId: ids.at(-1) };
  }

  private async catchUp(): Promise<void> {
    const head = await this.feed.head();
    while (this.position.seq < head.seq) {
      const changes = await this.feed.changesAfter(this.position, BATCH);
      if (!changes)
        throw new Error(phrase('The database was replaced while the index was being built.'));
      await this.draft?.apply(await loadChanges(this.feed, changes));
      this.position = changes.position;
    }
  }
}
