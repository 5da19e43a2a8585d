import type { Thread } from '@carrel/threads';
import type { SqliteConnection } from './connection';
import type { SqliteThread } from './sqlite.worker';

const COMMITS_A_CHECKPOINT = 8;
const COMMITS_A_CATCH_UP = 32;
const IDLE_MILLIS = 10_000;
const BULK_MILLIS = 1000;
// At SQLite's own 1,000 pages, one checkout in twelve would wait for a checkpoint.
const LOG_PAGES = { usually: 12_000, duringBulk: 50_000 };

/** Copies the log into the database on a thread, so that bulk writing need not wait for the disk. */
export class Checkpointer {
  private commits = 0;
  private running: Promise<unknown> | undefined;
  private retirement: NodeJS.Timeout | undefined;

  private othersVersion: unknown;
  private bulkUntil = 0;
  private logPages: number | undefined;

  constructor(
    private readonly writer: SqliteConnection,
    private readonly thread: Thread<SqliteThread>,
  ) {}

  /**
   * SQLite has the commit that finds the log long do the copying. During bulk writing, here or
   * by another process, that would be a checkout's.
   */
  beforeCommit(isBulk: boolean): void {
    const version = this.writer.execute('pragma data_version', [])[0]?.[0];
    if (isBulk || version !== (this.othersVersion ?? version))
      this.bulkUntil = performance.now() + BULK_MILLIS;
    this.othersVersion = version;
    const logPages = performance.now() < this.bulkUntil ? LOG_PAGES.duringBulk : LOG_PAGES.usually;
    if (logPages !== this.logPages) this.writer.raw.pragma(`wal_autocheckpoint = ${logPages}`);
    this.logPages = logPages;
  }

  async afterBulkCommit(): Promise<void> {
    this.commits += 1;
    if (this.commits % COMMITS_A_CHECKPOINT === 0) void this.checkpoint();
    if (this.commits % COMMITS_A_CATCH_UP !== 0) return;
    // The log starts afresh only once all of it has been copied, so now and then the writer waits.
    await this.running;
    await this.checkpoint();
  }

  async close(): Promise<void> {
    if (!this.retirement) return;
    clearTimeout(this.retirement);
    this.retirement = undefined;
    await this.thread.call('close').catch(() => undefined);
    await this.thread.close();
  }

  /** One that fails loses nothing: the log keeps its pages, and the next commit meets the fault. */
  private checkpoint(): Promise<unknown> {
    clearTimeout(this.retirement);
    this.retirement = setTimeout(() => void this.close(), IDLE_MILLIS).unref();
    this.running ??= this.thread
      .call('execute', 'pragma wal_checkpoint(passive)', [])
      .catch(() => undefined)
      .finally(() => (this.running = undefined));
    return this.running;
  }
}
