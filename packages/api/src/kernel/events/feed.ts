import { blank, prepared, rootCause, type Database } from '@carrel/db';
import { events } from '@carrel/db/schema/journal';
import { gt } from 'drizzle-orm';
import type { Log } from '../log';
import { latestSeq, type StoredEvent } from './read';

const BATCH_SIZE = 1000;
// This process's commits wake the feed at once. Polling finds those of other servers and commands.
const POLL_MILLIS = 50;

export type EventHeadline = Pick<StoredEvent, 'seq' | 'type' | 'memberId' | 'titleId'>;
type Listener = (events: EventHeadline[]) => Promise<void> | void;

const headlinesAfter = prepared((db) =>
  db
    .select({
      seq: events.seq,
      type: events.type,
      memberId: events.memberId,
      titleId: events.titleId,
    })
    .from(events)
    .where(gt(events.seq, blank('seq')))
    .orderBy(events.seq)
    .limit(BATCH_SIZE)
    .prepare(),
);

/** Tells this process about every committed event, in order, whoever wrote it. */
export class EventFeed {
  private readonly listeners = new Set<Listener>();
  private readonly stopHearingCommits: () => void;
  private readonly timer: NodeJS.Timeout;
  private reading: Promise<void> | undefined;
  private isStale = false;
  private isFailing = false;

  static async open(database: Database, log: Log): Promise<EventFeed> {
    return new EventFeed(database, log, await latestSeq(database.read));
  }

  private constructor(
    private readonly database: Database,
    private readonly log: Log,
    /** The last event that listeners have been told of. */
    public head: number,
  ) {
    this.stopHearingCommits = database.onCommit(() => void this.catchUp());
    this.timer = setInterval(() => void this.catchUp(), POLL_MILLIS).unref();
  }

  /** A listener must be quick. If it throws it gets the same events again. Returns the way to stop. */
  listen(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Resolves once listeners have heard of everything committed before the call. */
  catchUp(): Promise<void> {
    this.isStale = true;
    this.reading ??= this.readWhileStale();
    return this.reading;
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    this.stopHearingCommits();
    await this.reading;
  }

  private async readWhileStale(): Promise<void> {
    try {
      while (this.isStale) {
        this.isStale = false;
        await this.readBatch();
      }
      this.isFailing = false;
    } catch (error) {
      if (!this.isFailing) this.log.warn({ err: rootCause(error) }, 'Live updates are held up');
      this.isFailing = true;
    } finally {
      this.reading = undefined;
    }
  }

  private async readBatch(): Promise<void> {
    const batch = await headlinesAfter(this.database.read).all({ seq: this.head });
    const last = batch.at(-1);
    if (!last) return;
    for (const listener of this.listeners) await listener(batch);
    this.head = last.seq;
    if (batch.length < BATCH_SIZE) return;
    this.isStale = true;
    await new Promise(setImmediate);
  }
}
