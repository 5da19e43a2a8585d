import { randomBytes } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { phrase, say } from '@carrel/domain';
import { Meilisearch, MeilisearchApiError, type EnqueuedTask } from 'meilisearch';
import {
  INDEX_FORMAT,
  type EngineQuery,
  type Found,
  type IndexChanges,
  type IndexDraft,
  type Position,
  type SearchEngine,
} from '../engine';
import { holdingsDocument, SETTINGS, titleDocument, toNdjson } from './documents';
import { needsFederation, toFederation, toSearches } from './queries';
import { toFound, toSum } from './results';

export interface MeilisearchAddress {
  url: string;
  key?: string;
}

export interface MeilisearchServer {
  /** Asked each time, as a supervised server may come back on another port. */
  address(): MeilisearchAddress;
  stop?(): Promise<void>;
}

interface StoredPosition extends Position {
  format: number;
  hasTitles: boolean;
}

const SEARCH_TIMEOUT_MS = 1500;
const WRITE_TIMEOUT_MS = 30_000;
const ABANDONED_AFTER_MS = 60 * 60_000;
const NDJSON = 'application/x-ndjson';
// A compressed answer comes in two writes, and the second waits 40 ms for a TCP acknowledgement.
const UNCOMPRESSED = { headers: { 'accept-encoding': 'identity' } };
const PRIMARY_KEY = { primaryKey: 'id' };

function isMissing(error: unknown): boolean {
  return error instanceof MeilisearchApiError && error.response.status === 404;
}

export class MeilisearchEngine implements SearchEngine {
  readonly name = 'meilisearch';
  private readonly positionUid: string;
  private closed = false;

  constructor(
    private readonly server: MeilisearchServer,
    private readonly uid: string,
  ) {
    this.positionUid = `${uid}_position`;
  }

  async find(queries: EngineQuery[]): Promise<Found[]> {
    const client = this.client(SEARCH_TIMEOUT_MS);
    const searches = queries.map((query) =>
      needsFederation(query) ? [] : toSearches(this.uid, query),
    );
    const batch = searches.flat();
    const [{ results }, ...merged] = await Promise.all([
      batch.length > 0 ? client.multiSearch({ queries: batch }) : { results: [] },
      ...queries.map((query) =>
        needsFederation(query) ? client.multiSearch(toFederation(this.uid, query)) : undefined,
      ),
    ]);
    return searches.map(({ length }, index) => {
      const federated = merged[index];
      const own = results.splice(0, length);
      if (!federated) return queries[index]?.orTerms ? toSum(own) : toFound(...own);
      const facetDistribution = federated.facetsByIndex?.[this.uid]?.distribution;
      return toFound({ ...federated, facetDistribution });
    });
  }

  async position(): Promise<Position | null> {
    try {
      const index = this.client().index<StoredPosition>(this.positionUid);
      const { seq, stamp, format, hasTitles } = await index.getDocument('position');
      const emptied = !(await this.hasTitles()) && hasTitles;
      return format === INDEX_FORMAT && !emptied ? { seq, stamp } : null;
    } catch (error) {
      if (isMissing(error)) return null;
      throw error;
    }
  }

  async apply(changes: IndexChanges, position: Position): Promise<void> {
    // A write would make a lost index anew, without its settings or its other titles.
    if (!(await this.position())) throw new Error(phrase('Meilisearch has lost the index.'));
    await this.finish(await this.enqueue(this.uid, changes));
    await this.savePosition(position);
  }

  async draft(): Promise<IndexDraft> {
    await this.deleteAbandonedDrafts();
    const uid = `${this.uid}_draft_${randomBytes(4).toString('hex')}`;
    const tasks = [
      await this.client().createIndex(uid, PRIMARY_KEY),
      await this.client().index(uid).updateSettings(SETTINGS),
    ];
    const discard = async (): Promise<void> => void (await this.client().deleteIndex(uid));
    return {
      // Not waiting lets Meilisearch index many batches in one go.
      apply: async (changes) => void tasks.push(...(await this.enqueue(uid, changes))),
      settle: () => this.finish(tasks.splice(0)),
      publish: async (position) => {
        // A swap needs both indexes. This task fails, harmlessly, when the live one exists.
        await this.client().createIndex(this.uid, PRIMARY_KEY);
        tasks.push(await this.client().swapIndexes([{ indexes: [this.uid, uid], rename: false }]));
        await this.finish(tasks);
        await this.savePosition(position);
        await discard();
      },
      discard,
    };
  }

  async version(): Promise<string> {
    return (await this.client().getVersion()).pkgVersion;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.server.stop?.();
  }

  private client(timeout = WRITE_TIMEOUT_MS): Meilisearch {
    if (this.closed) throw new Error(phrase('The connection to Meilisearch is closed.'));
    const { url, key } = this.server.address();
    return new Meilisearch({ host: url, apiKey: key, timeout, requestInit: UNCOMPRESSED });
  }

  private async hasTitles(): Promise<boolean> {
    const { total } = await this.client().index(this.uid).getDocuments({ limit: 0 });
    return total > 0;
  }

  private async enqueue(
    uid: string,
    { titles, holdings, removedIds }: IndexChanges,
  ): Promise<EnqueuedTask[]> {
    const index = this.client().index(uid);
    const tasks = [];
    if (titles.length > 0) {
      tasks.push(await index.addDocumentsFromString(await toNdjson(titles, titleDocument), NDJSON));
    }
    if (holdings.length > 0) {
      tasks.push(
        await index.updateDocumentsFromString(await toNdjson(holdings, holdingsDocument), NDJSON),
      );
    }
    if (removedIds.length > 0) tasks.push(await index.deleteDocuments(removedIds));
    return tasks;
  }

  /** A write is only enqueued. The client's own wait gives up early and takes failure for an end. */
  private async finish(tasks: EnqueuedTask[]): Promise<void> {
    for (const { taskUid } of tasks) {
      let task = await this.client().tasks.getTask(taskUid);
      for (
        let pause = 5;
        task.status === 'enqueued' || task.status === 'processing';
        pause *= 1.05
      ) {
        await delay(Math.min(pause, 500));
        task = await this.client().tasks.getTask(taskUid);
      }
      if (task.status !== 'succeeded') {
        throw new Error(
          say('Meilisearch did not take a change: {fault}', {
            fault: task.error?.message ?? task.status,
          }),
        );
      }
    }
  }

  private async savePosition(position: Position): Promise<void> {
    const stored: StoredPosition = {
      ...position,
      format: INDEX_FORMAT,
      hasTitles: await this.hasTitles(),
    };
    const index = this.client().index(this.positionUid);
    await this.finish([await index.addDocuments([{ id: 'position', ...stored }], PRIMARY_KEY)]);
  }

  private async deleteAbandonedDrafts(): Promise<void> {
    const { results } = await this.client().getRawIndexes({ limit: 1000 });
    for (const { uid, updatedAt } of results) {
      const idle = Date.now() - Date.parse(updatedAt) > ABANDONED_AFTER_MS;
      if (idle && uid.startsWith(`${this.uid}_draft_`)) await this.client().deleteIndex(uid);
    }
  }
}
