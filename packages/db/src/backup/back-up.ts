import { chmod, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { spawnThread } from '@carrel/threads';
import type { Driver } from '../database';
import type { BackupThread } from './backup.worker';

export async function removeSqliteFiles(file: string): Promise<void> {
  for (const suffix of ['', '-wal', '-shm', '-journal']) await rm(file + suffix, { force: true });
}

/** A rename survives a power cut only once its folder is flushed. Windows has no such call. */
export async function renameDurably(from: string, to: string): Promise<void> {
  await rename(from, to);
  if (process.platform === 'win32') return;
  const folder = await open(dirname(to));
  await folder.sync().finally(() => folder.close());
}

/**
 * Writes a whole library to one SQLite file, from either engine, while it stays in use.
 * The file appears only when it is complete.
 */
export async function backUpDatabase(
  source: Driver,
  file: string,
  migrations?: string,
): Promise<void> {
  const partial = `${file}.partial`;
  await removeSqliteFiles(partial);
  try {
    // On a thread, so that no checkout waits for it.
    const thread = spawnThread<BackupThread>(import.meta.url, 'backup');
    await thread.call('copy', source.location, partial, migrations).finally(() => thread.close());
    await chmod(partial, 0o600);
    await renameDurably(partial, file);
  } finally {
    await removeSqliteFiles(partial);
  }
}
