import { setTimeout as pause } from 'node:timers/promises';
import type { Driver } from '../database';
import { Checkpointer } from './checkpointer';
import { connectSqlite, type SqliteConnection } from './connection';
import { markClosed, markOpen } from './open-mark';
import { SnapshotThreads, sqliteThread } from './threads';

const LOCK_WAIT_MILLIS = 30_000;

export function isBusy(error: unknown): boolean {
  return error instanceof Error && String(Reflect.get(error, 'code')).startsWith('SQLITE_BUSY');
}

function openWriter(file: string): SqliteConnection {
  const writer = connectSqlite(file);
  writer.raw.pragma('journal_mode = WAL');
  writer.raw.pragma('synchronous = FULL');
  writer.raw.pragma('foreign_keys = ON');
  writer.raw.pragma('temp_store = MEMORY');
  writer.raw.pragma('journal_size_limit = 67108864');
  // Erased history must not linger in the file's free space.
  writer.raw.pragma('secure_delete = FAST');
  markOpen(writer.raw);
  // SQLite's own waiting would block the event loop; `begin` waits instead.
  writer.raw.pragma('busy_timeout = 0');
  return writer;
}

export function sqliteDriver(file: string): Driver {
  const writer = openWriter(file);
  const reader = connectSqlite(file, { readonly: true });
  const snapshots = new SnapshotThreads(file);

  const checkpointer = new Checkpointer(writer, sqliteThread(file));
  let wasBulk = false;

  async function begin(isBulk = false): Promise<void> {
    if (isBulk !== wasBulk) writer.raw.pragma(`synchronous = ${isBulk ? 'NORMAL' : 'FULL'}`);
    wasBulk = isBulk;
    const deadline = performance.now() + LOCK_WAIT_MILLIS;
    for (;;) {
      try {
        writer.execute('begin immediate', []);
        return checkpointer.beforeCommit(isBulk);
      } catch (error) {
        if (!isBusy(error) || performance.now() > deadline) throw error;
        await pause(1);
      }
    }
  }

  return {
    engine: 'sqlite',
    location: { file },
    read: reader.execute,
    write: writer.execute,
    script: (sql) => void writer.raw.exec(sql),
    begin,
    afterBulk: () => checkpointer.afterBulkCommit(),
    snapshot: (work) => snapshots.run(work),
    async close() {
      await checkpointer.close();
      await snapshots.close();
      reader.raw.close();
      markClosed(writer.raw);
      writer.raw.close();
    },
  };
}
