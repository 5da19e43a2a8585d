import { chmod } from 'node:fs/promises';
import { spawnThread, type Thread } from '@carrel/threads';
import { drizzleOver, type Db, type Driver } from '../database';
import type { BackupThread } from './backup.worker';
import { removeSqliteFiles, renameDurably } from './files';

/** The file appears only when it is complete, under the name that `finish` gives it. */
async function writeBackup(
  source: Driver,
  file: string,
  finish: (thread: Thread<BackupThread>, partial: string) => Promise<string>,
  migrations?: string,
): Promise<string> {
  const partial = `${file}.partial`;
  await removeSqliteFiles(partial);
  // On a thread, so that no checkout waits for it.
  const thread = spawnThread<BackupThread>(import.meta.url, 'backup');
  try {
    await thread.call('copy', source.location, partial, migrations);
    await chmod(partial, 0o600);
    const finished = await finish(thread, partial);
    await renameDurably(partial, finished);
    return finished;
  } finally {
    await thread.close();
    await removeSqliteFiles(partial);
  }
}

/** Writes a whole library to one SQLite file, from either engine, while it stays in use. */
export async function backUpDatabase(
  source: Driver,
  file: string,
  migrations?: string,
): Promise<void> {
  await writeBackup(source, file, async () => file, migrations);
}

/** A backup that has been written and has sound pages, but does not count yet. */
export interface NewBackup {
  /** Its queries run on the backup's thread. */
  db: Db;
  /** Some row refers to one that is not there. */
  lacksRecords: boolean;
}

/**
 * Backs up, and reads the copy back. `accept` throws to discard it, or gives the path to keep it
 * under, which is then the answer. A damaged copy never takes the place of an earlier file.
 */
export function backUpAndVerify(
  source: Driver,
  file: string,
  accept: (backup: NewBackup) => Promise<string>,
): Promise<string> {
  return writeBackup(source, file, async (thread, partial) => {
    const damage = await thread.call('damage', partial);
    if (damage) throw Object.assign(new Error(damage), { code: 'SQLITE_CORRUPT' });
    return accept({
      db: drizzleOver((sql, params) => thread.call('query', partial, sql, params)),
      lacksRecords: await thread.call('lacksRecords', partial),
    });
  });
}
