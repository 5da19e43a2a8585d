import { EventEmitter, once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import type { Position, SearchEngine } from '../engine';
import { loadChanges, type CatalogFeed } from './catalog-feed';
import { Rebuild } from './rebuild';

export interface Pace {
  /** Events to a write. */
  batch: number;
  /** How long changes gather before a write, unless someone is waiting for them. */
  gatherMs: number;
  /** Whether to stand still during an import while nobody searches, and leave it the processor. */
  yieldsToBulk: boolean;
}

const CHECK_EVERY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;
/** So many events between two looks come from an import, and from no desk. */
const BULK_EVENTS = 50;
const IN_DEMAND_MS = 60_000;

function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Keeps one engine's index up with the event log, and builds it again whenever it is lost. */
export class IndexFollower {
  /** Null while the index cannot be searched. */
  position: Position | null = null;
  problem: string | null = null;
  rebuild: Rebuild | undefined;
  /** No title's text changed after this event, as far as has been followed. */
  lastEditSeq = 0;
  /** The same for text and availability together. */
  lastChangeSeq = 0;
  /** Counts the times that the index was built, or taken up again after a fault. */
  generation = 0;

  private readonly signals = new EventEmitter().setMaxListeners(0);
  private readonly stopping = new AbortController();
  private readonly running: Promise<void>;
  private filling: Promise<void> | undefined;
  private filled: Promise<void> | undefined;
  private checkedAt = 0;
  private failures = 0;
  private woken = false;
  private searchedAt = -Infinity;
  private headSeq: number | undefined;

  constructor(
    readonly engine: SearchEngine,
    private readonly feed: CatalogFeed,
    private readonly pace: Pace,
  ) {
    this.running = this.run();
  }

  /** There are new events. */
  wake(): void {
    this.woken = true;
    this.signals.emit('wake');
  }

  noteSearch(): void {
    this.searchedAt = performance.now();
  }

  startRebuild(): void {
    if (this.rebuild) return;
    this.rebuild = new Rebuild(this.engine, this.feed);
    const filling = this.rebuild.fill(this.stopping.signal);
    const handOver = (): void => {
      this.filled = filling;
      this.wake();
    };
    this.filling = filling.then(handOver, handOver);
  }

  /** Takes the engine out of service until it is found to be well again. */
  fail(error: unknown): void {
    this.position = null;
    this.problem = describe(error);
    this.signals.emit('progress');
  }

  hasReached(seq: number): boolean {
    return this.position !== null && this.position.seq >= seq;
  }

  /** Waits until the index holds this event, the engine fails, or the time is up. */
  async reach(seq: number, withinMs: number): Promise<boolean> {
    const deadline = performance.now() + withinMs;
    while (!this.hasReached(seq) && !this.problem && performance.now() < deadline) {
      if (this.stopping.signal.aborted) break;
      // An index that is being built says so itself when it is done; asking would only spin.
      if (this.position) this.wake();
      this.signals.emit('hurry');
      await this.waitFor('progress', deadline - performance.now());
    }
    return this.hasReached(seq);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    for (const name of ['wake', 'hurry', 'progress']) this.signals.emit(name);
    await Promise.all([this.running, this.filling]);
    await this.rebuild?.discard().catch(() => null);
  }

  private async waitFor(name: string, mostMs: number): Promise<void> {
    if (this.stopping.signal.aborted) return;
    const timer = setTimeout(() => this.signals.emit(name), mostMs);
    await once(this.signals, name);
    clearTimeout(timer);
  }

  private async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      this.woken = false;
      try {
        while (await this.shouldYield()) await this.waitFor('hurry', CHECK_EVERY_MS);
        const isBehind = await this.step();
        if (!this.rebuild) this.failures = 0;
        if (this.position) this.problem = null;
        this.signals.emit('progress');
        if (isBehind) continue;
        if (!this.woken) await this.waitFor('wake', CHECK_EVERY_MS);
        if (this.signals.listenerCount('progress') === 0)
          await this.waitFor('hurry', this.pace.gatherMs);
      } catch (error) {
        this.fail(error);
        const pause = Math.min(100 * 2 ** this.failures++, LONGEST_RETRY_MS);
        await delay(pause, null, { signal }).catch(() => null);
      }
    }
  }

  private async shouldYield(): Promise<boolean> {
    if (!this.pace.yieldsToBulk || this.stopping.signal.aborted) return false;
    const { seq } = await this.feed.head();
    const isPouring = seq - (this.headSeq ?? seq) >= BULK_EVENTS;
    this.headSeq = seq;
    const isAwaited = this.signals.listenerCount('progress') > 0;
    return isPouring && !isAwaited && performance.now() - this.searchedAt > IN_DEMAND_MS;
  }

  private async step(): Promise<boolean> {
    if (this.filled) await this.finishRebuild(this.filled);
    const position = await this.checkedPosition();
    const changes = position && (await this.feed.changesAfter(position, this.pace.batch));
    if (!position || !changes) {
      this.position = null;
      this.startRebuild();
      return false;
    }
    if (!this.position) this.resumeFrom(position);
    const { seq } = changes.position;
    if (seq > position.seq)
      await this.engine.apply(await loadChanges(this.feed, changes), changes.position);
    if (changes.editedIds.length > 0) this.lastEditSeq = seq;
    if (changes.editedIds.length + changes.circulatedIds.length > 0) this.lastChangeSeq = seq;
    this.position = changes.position;
    return seq - position.seq >= this.pace.batch;
  }

  /** The engine may have been emptied or set back behind our back. */
  private async checkedPosition(): Promise<Position | null> {
    const known = this.position;
    if (known && performance.now() - this.checkedAt < CHECK_EVERY_MS) return known;
    const stored = await this.engine.position();
    this.checkedAt = performance.now();
    // Another server that shares the engine may be ahead; each still applies every event.
    return stored && known && known.seq < stored.seq ? known : stored;
  }

  private async finishRebuild(filled: Promise<void>): Promise<void> {
    const { rebuild } = this;
    try {
      await filled;
      if (rebuild) this.resumeFrom(await rebuild.publish());
    } catch (error) {
      await rebuild?.discard().catch(() => null);
      throw error;
    } finally {
      this.rebuild = this.filled = undefined;
    }
  }

  private resumeFrom(position: Position): void {
    this.generation += 1;
    this.position = position;
    this.lastEditSeq = this.lastChangeSeq = position.seq;
  }
}
