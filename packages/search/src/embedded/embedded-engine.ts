import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { spawnThread, type Thread } from '@carrel/threads';
import {
  NO_CHANGES,
  type Candidate,
  type EngineQuery,
  type Found,
  type IndexChanges,
  type IndexDraft,
  type Position,
  type SearchEngine,
} from '../engine';
import type { EmbeddedIndex } from './embedded-index';
import { deleteIndexFile } from './index-file';

const INDEX_FILE = /^index-(\d+)\.db$/;
const LARGE_BUILD = 10_000;

interface Generation {
  number: number;
  path: string;
  thread: Thread<EmbeddedIndex>;
}

async function stop({ thread }: Generation): Promise<void> {
  // Calls are answered in order, so searches already under way finish first.
  await thread.call('close').finally(() => thread.close());
}

async function destroy(generation: Generation): Promise<void> {
  await stop(generation);
  deleteIndexFile(generation.path);
}

/** An index in a folder, searched and written on a thread of its own. */
export class EmbeddedEngine implements SearchEngine {
  readonly name = 'embedded';
  private live: Generation;

  constructor(private readonly directory: string) {
    mkdirSync(directory, { recursive: true });
    const numbers = readdirSync(directory).flatMap((name) => INDEX_FILE.exec(name)?.[1] ?? []);
    // A later file is a rebuild that was cut short.
    const [oldest = 1, ...unfinished] = numbers.map(Number).sort((a, b) => a - b);
    for (const number of unfinished) deleteIndexFile(this.generation(number).path);
    this.live = this.generation(oldest);
  }

  async find(queries: EngineQuery[]): Promise<Found[]> {
    const answers = await this.live.thread.call('find', JSON.stringify(queries));
    const parse = (json: string): Candidate => JSON.parse(json) as Candidate;
    return answers.map((found) => ({
      ...found,
      hits: found.hits.map(parse),
      nearMisses: found.nearMisses.map(parse),
    }));
  }

  position(): Promise<Position | null> {
    return this.live.thread.call('position');
  }

  apply(changes: IndexChanges, position: Position): Promise<void> {
    return this.live.thread.call('apply', changes, position);
  }

  async draft(): Promise<IndexDraft> {
    const next = this.generation(this.live.number + 1);
    let titles = 0;
    return {
      apply(changes) {
        titles += changes.titles.length;
        return next.thread.call('apply', changes, null);
      },
      async settle() {
        await next.thread.call('compact');
        if (titles < LARGE_BUILD) return;
        // A new thread holds far less memory than the one that did the building.
        await stop(next);
        await next.thread.call('position');
      },
      publish: async (position) => {
        await next.thread.call('apply', NO_CHANGES, position);
        const old = this.live;
        this.live = next;
        await destroy(old);
      },
      discard: async () => {
        if (this.live !== next) await destroy(next);
      },
    };
  }

  close(): Promise<void> {
    return stop(this.live);
  }

  private generation(number: number): Generation {
    const path = join(this.directory, `index-${number}.db`);
    return {
      number,
      path,
      thread: spawnThread<EmbeddedIndex>(import.meta.url, 'search-index', path),
    };
  }
}
