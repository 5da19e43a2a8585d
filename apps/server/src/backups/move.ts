import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { latestSeq } from '@carrel/api/kernel';
import { requireUnused } from '@carrel/db';
import { createLog } from '../log';
import { openLibraryAt } from '../open-library';
import type { Settings } from '../settings';
import { restore } from './restore';

/** Answers with the SQLite file's new name: under its old one, a server could go on lending from it. */
export async function moveToPostgres(settings: Settings): Promise<string> {
  const file = join(settings.dataDir, 'carrel.db');
  if ('file' in settings.database)
    throw new Error('Say where to: give a postgres:// URL, or set DATABASE_URL.');
  if (!existsSync(file))
    throw new Error(`There is no library in ${settings.dataDir}. Name its folder with --data.`);
  requireUnused(file);

  const target = await openLibraryAt(settings, createLog('error'));
  const events = await latestSeq(target.database.read).finally(() => target.close());
  if (events > 0)
    throw new Error(
      'That PostgreSQL database holds a library already. Use an empty one; nothing was changed.',
    );

  await restore(settings, file, { asItIs: true });
  const retired = join(settings.dataDir, 'moved-to-postgres.db');
  await rename(file, retired);
  return retired;
}
