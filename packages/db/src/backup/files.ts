import { chmod, copyFile, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';

export async function removeSqliteFiles(file: string): Promise<void> {
  for (const suffix of ['', '-wal', '-shm', '-journal']) await rm(file + suffix, { force: true });
}

export async function flush(path: string): Promise<void> {
  const handle = await open(path, process.platform === 'win32' ? 'r+' : 'r');
  await handle.sync().finally(() => handle.close());
}

/** A rename survives a power cut only once its folder is flushed. Windows has no such call. */
export async function renameDurably(from: string, to: string): Promise<void> {
  await rename(from, to);
  if (process.platform !== 'win32') await flush(dirname(to));
}

/** A copy would otherwise be as read-only as the disc that it came from. */
export async function copyForOwner(from: string, to: string): Promise<void> {
  await copyFile(from, to);
  await chmod(to, 0o600);
}
