import { basename } from 'node:path';
import SQLite from 'better-sqlite3';
import type { Database } from '../database';
import { openDatabase } from '../open';
import { faultInHeader, type HeaderFault } from './header';
import { damageIn, lacksRecords } from './inspect';
import { copyWithLog, type LogFault, type Wholeness } from './play-log';

export type { Wholeness };

const ANOTHER = 'Try another backup';

const HEADER_FAULTS: Record<HeaderFault, [cause: string, cure: string]> = {
  empty: ['it is empty', 'Download or copy it again'],
  'cut short': ['it is cut short', 'Download or copy it again'],
  packed: ['it is an archive, such as zip or gzip', 'Unpack it, and give the .db file inside'],
  'web page': ['it is a web page', 'Sign in as an administrator and download the backup again'],
  companion: ['it is a -wal or -shm file', 'Give the database file that it lay beside'],
  unknown: ['it is no database', 'Give a .db file that Carrel made'],
};

const LOG_FAULTS: Record<LogFault, string> = {
  'log missing': 'is not beside it',
  'log cut short': 'is cut short or damaged',
  'log foreign': 'belongs to another database, or to another time',
};

export interface StagingOptions {
  /** Take what there is of a library whose log is missing or unsound. */
  allowPartial?: boolean;
  migrations?: string;
}

function unusable(backup: string, cause: string, cure: string): Error {
  return new Error(
    `${backup} is damaged or is not a Carrel backup (${cause}). ${cure}; nothing was changed.`,
  );
}

function requireLog(backup: string, wholeness: Wholeness): void {
  if (!(wholeness in LOG_FAULTS)) return;
  const name = basename(backup);
  throw new Error(
    `${backup} may be only part of a library: its latest work would be in ${name}-wal, and ` +
      `${name}-wal ${LOG_FAULTS[wholeness as LogFault]}. Copy the file again with its own -wal and ` +
      '-shm files, or use a backup. If those are lost, --allow-partial restores what there is; ' +
      'nothing was changed.',
  );
}

/** Many programs have a table of migrations. */
function faultInTables(sqlite: SQLite.Database): string | undefined {
  const tables = sqlite
    .prepare(`select name from sqlite_schema where type = 'table'`)
    .pluck()
    .all();
  if (tables.length === 0) return 'it holds nothing, as when it is copied without its -wal file';
  if (!['migrations', 'events', 'properties'].every((table) => tables.includes(table)))
    return 'it is another program’s database';
  if (!sqlite.prepare('select name from migrations').get()) return 'it is empty';
  return lacksRecords(sqlite) ? 'records are missing' : undefined;
}

function faultIn(file: string): string | undefined {
  const sqlite = new SQLite(file);
  try {
    return damageIn(sqlite) ?? faultInTables(sqlite);
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  } finally {
    sqlite.close();
  }
}

/**
 * Opens a verified copy of a backup, or of a library's own file, in today's format. The source is
 * never touched. Give `staged` a folder of its own, and remove that afterwards.
 */
export async function stageBackup(
  backup: string,
  staged: string,
  { allowPartial, migrations }: StagingOptions = {},
): Promise<{ database: Database; wholeness: Wholeness }> {
  const headerFault = await faultInHeader(backup);
  if (headerFault) throw unusable(backup, ...HEADER_FAULTS[headerFault]);
  const wholeness = await copyWithLog(backup, staged);
  if (!allowPartial) requireLog(backup, wholeness);
  const fault = faultIn(staged);
  if (fault) throw unusable(backup, fault, ANOTHER);
  return { database: await openDatabase({ file: staged }, { migrations }), wholeness };
}
