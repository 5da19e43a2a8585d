import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { openLibrary } from '@carrel/api/app';
import type { Clock, Library, Log } from '@carrel/api/kernel';
import { backUpDatabase, databaseExists, rootCause } from '@carrel/db';
import { backupPath } from './backups/folder';
import type { Settings } from './settings';

/** Only its owner may read it: it holds members' details. */
export function makeDataFolder({ dataDir }: Settings): void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(
      `Cannot use ${dataDir} as the data folder (${code}). Choose another with --data.`,
    );
  }
}

function explain({ database }: Settings, error: unknown): unknown {
  const { code, message } = rootCause(error) as NodeJS.ErrnoException;
  if (code === 'ERR_DLOPEN_FAILED' || /locate the bindings file/.test(message)) {
    return new Error(
      'SQLite is not built for this Node.js. Run `npm rebuild better-sqlite3` where Carrel is installed.',
    );
  }
  if (code === undefined) return error;
  if ('url' in database)
    return new Error(
      `Cannot use PostgreSQL (${message || code}). Check DATABASE_URL and that the server is up.`,
    );
  if (code === 'ENOTDIR' || code === 'EEXIST')
    return new Error(
      `${dirname(database.file)} is not a folder. Give --data the folder that holds carrel.db.`,
    );
  const isDamaged = /^SQLITE_(NOTADB|CORRUPT)/.test(code);
  const cure = isDamaged
    ? 'Put a backup in its place with `carrel restore`.'
    : 'Check its permissions and free space.';
  return new Error(`Cannot open ${database.file} (${message}). ${cure}`);
}

/** Creates nothing. */
export function libraryExists(settings: Settings): Promise<boolean> {
  return databaseExists(settings.database).catch((error: unknown) => {
    throw explain(settings, error);
  });
}

export async function openLibraryAt(settings: Settings, log: Log, clock?: Clock): Promise<Library> {
  makeDataFolder(settings);
  try {
    return await openLibrary({
      location: settings.database,
      demo: settings.demo,
      log,
      clock,
      beforeMigrating: (driver) => backUpDatabase(driver, backupPath(settings, 'before-upgrade')),
    });
  } catch (error) {
    throw explain(settings, error);
  }
}
