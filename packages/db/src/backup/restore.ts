import { existsSync } from 'node:fs';
import { copyFile, rm } from 'node:fs/promises';
import SQLite from 'better-sqlite3';
import type { DatabaseLocation, Driver } from '../database';
import { applyMigrations, inTransaction, planUpgrade, readMigrations } from '../migrate';
import { openDriver } from '../open';
import { connectSqlite } from '../sqlite/connection';
import { isBusy, sqliteDriver } from '../sqlite/driver';
import { backUpDatabase } from './back-up';
import { copyTables, tablesOf, truncate } from './copy-tables';
import { flush, renameDurably } from './files';

const IN_USE = 'Carrel is running on this library. Stop every server first; nothing was changed.';

export interface Replacement {
  /** Where the data that is replaced goes. */
  keepAs: string;
  /** The last chance to change the staged file. What it replaces, if anything, is in `keepAs`. */
  beforeReplacing?(hadData: boolean): Promise<void>;
  migrations?: string;
}

/** What is wrong with a live SQLite file's pages, if anything. PostgreSQL looks after its own. */
export async function storageDamage(driver: Driver): Promise<string | undefined> {
  if (driver.engine !== 'sqlite') return undefined;
  const [[verdict] = []] = await driver.read('pragma integrity_check(1)', []);
  if (verdict !== 'ok') return String(verdict);
  const dangling = await driver.read('select 1 from pragma_foreign_key_check limit 1', []);
  return dangling.length > 0 ? 'records are missing' : undefined;
}

/** Leaving WAL mode needs the only connection, and folds the log into the file. */
export function requireUnused(file: string): void {
  const sqlite = new SQLite(file, { timeout: 0 });
  try {
    sqlite.pragma('journal_mode = delete');
  } catch (error) {
    // Any other error means damage, which is what a restore is for.
    if (isBusy(error)) throw new Error(IN_USE);
  } finally {
    sqlite.close();
  }
}

async function replaceSqlite(
  file: string,
  staged: string,
  { keepAs, beforeReplacing }: Replacement,
): Promise<boolean> {
  const existed = existsSync(file);
  if (existed) {
    requireUnused(file);
    // Only a damaged file still has its log.
    for (const suffix of ['', '-wal'].filter((ending) => existsSync(file + ending))) {
      await copyFile(file + suffix, keepAs + suffix);
      await flush(keepAs + suffix);
    }
  }
  await beforeReplacing?.(existed);
  if (existed) requireUnused(file);
  // A log that outlived its file would be played into the new one.
  for (const suffix of ['-wal', '-shm', '-journal']) {
    if (!existed && existsSync(file + suffix)) await copyFile(file + suffix, keepAs + suffix);
    await rm(file + suffix, { force: true });
  }
  await renameDurably(staged, file);
  return existed;
}

/** Rows that are about to be replaced must not be able to fail a migration. */
async function emptyTablesNamedIn(backup: string, target: Driver): Promise<void> {
  const { raw, execute } = connectSqlite(backup);
  await truncate(target, await tablesOf({ read: execute }).finally(() => raw.close()));
}

async function replacePostgres(
  target: Driver,
  staged: string,
  { keepAs, migrations, beforeReplacing }: Replacement,
): Promise<boolean> {
  const { IS_ALONE } = await import('../postgres/driver');
  const existed = await inTransaction(target, async () => {
    const [[isAlone] = []] = await target.write(IS_ALONE, []);
    if (!isAlone) throw new Error(IN_USE);
    const { applied, pending } = await planUpgrade(target, readMigrations('postgres', migrations));
    const hasData =
      applied.length > 0 && (await target.write('select 1 from events limit 1', [])).length > 0;
    if (hasData) {
      await backUpDatabase(target, keepAs, migrations);
      await emptyTablesNamedIn(keepAs, target);
    }
    await beforeReplacing?.(hasData);
    await applyMigrations(target, pending);
    const source = sqliteDriver(staged);
    await tablesOf(source)
      .then((tables) => copyTables(tables, source, target))
      .finally(() => source.close());
    return hasData;
  });
  await target.script('analyze');
  return existed;
}

/**
 * Puts a staged, closed SQLite file in place of a library, all at once.
 * Says whether there was data there before, which is then kept in `keepAs`.
 */
export async function replaceDatabase(
  location: DatabaseLocation,
  staged: string,
  replacement: Replacement,
): Promise<boolean> {
  if ('file' in location) return replaceSqlite(location.file, staged, replacement);
  const target = await openDriver(location);
  return replacePostgres(target, staged, replacement).finally(() => target.close());
}
