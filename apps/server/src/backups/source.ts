import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../settings';
import { isRoutine, listBackups } from './folder';

export function isSameFile(first: string, second: string): boolean {
  const [one, other] = [first, second].map((path) =>
    statSync(path, { bigint: true, throwIfNoEntry: false }),
  );
  return one !== undefined && one.dev === other?.dev && one.ino === other.ino;
}

/** Which backup is wanted is not for Carrel to guess, but it can suggest one. */
async function suggestionFrom(...folders: string[]): Promise<string> {
  for (const backupDir of folders) {
    const good = (await listBackups({ backupDir })).filter(({ fault }) => fault === null);
    const newest = good.find(isRoutine) ?? good[0];
    if (newest) return `Give the path of one backup: the newest is ${join(backupDir, newest.name)}`;
  }
  // not translated: only the command line says it
  return 'Give the path of a backup.';
}

/** The file that a person means by a path. Its -wal lies beside the file itself, not beside a link. */
export async function sourceAt(settings: Settings, path: string): Promise<string> {
  if (!existsSync(path)) throw new Error(`There is no file ${path}. Give the path of a backup.`);
  if (statSync(path).isDirectory()) {
    if (existsSync(join(path, 'carrel.db'))) return sourceAt(settings, join(path, 'carrel.db'));
    throw new Error(`${path} is a folder. ${await suggestionFrom(path, join(path, 'backups'))}`);
  }
  if (!statSync(path).isFile()) throw new Error(`${path} is not a file. Save the backup as one.`);

  const file = realpathSync(path);
  const [, main] = /^(.*)-(?:wal|shm)$/.exec(file) ?? [];
  if (main) {
    throw new Error(
      `${path} is only a companion of a database. Give ${main} instead, and keep this beside it.`,
    );
  }
  if ('file' in settings.database && isSameFile(file, settings.database.file)) {
    throw new Error(
      `${path} is the library itself. After a crash it needs no restoring: just start Carrel. ` +
        `To go back in time, use a backup. ${await suggestionFrom(settings.backupDir)}`,
    );
  }
  try {
    accessSync(file, constants.R_OK);
  } catch {
    throw new Error(`${path} cannot be read. Check its permissions.`);
  }
  return file;
}
