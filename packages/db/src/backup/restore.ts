import { existsSync } from 'node:fs';
import { copyFile, rename, rm } from 'node:fs/promises';
import SQLite from 'better-sqlite3';
import type { Database, DatabaseLocation, Driver } from '../database';
import { applyMigrations, inTransaction, planUpgrade, readMigrations } from '../migrate';
import { openDatabase, openDriver } from '../open';
import { connectSqlite } from '../sqlite/connection';
import { isBusy, sqliteDriver } from '../sqlite/driver';
import { backUpDatabase, removeSqliteFiles, renameDurably } from './back-up';
import { copyTables, tablesOf, truncate } from './copy-tables';

const IN_USE = 'Carrel is running on this library. Stop every server first; nothing was changed.';

function faultIn(file: string): string | undefined {
  const sqlite = new SQLite(file);
  try {
    const verdict = sqlite.pragma('integrity_check(1)', { simple: true });
    if (verdict !== 'ok') return String(verdict).replaceAll('\n', ' ');
    if (!sqlite.prepare('select 1 from migrations').get()) return 'it is empty';
    if (sqlite.prepare('pragma foreign_key_check').get()) return 'records are missing';
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  } finally {
    sqlite.close();
  }
}

/** What is wrong with a live SQLite file's pages, if anything. PostgreSQL looks after its own. */
export async function storageDamage(driver: Driver): Promise<string | undefined> {
  if (driver.engine !== 'sqlite') return undefined;
  const [[verdict] = []] = await driver.read('pragma quick_check(1)', []);
  return verdict === 'ok' ? undefined : String(verdict);
}

/** Opens a verified copy of a backup, in today's format. The backup itself is never touched. */
export async function stageBackup(
  backup: string,
  staged: string,
  migrations?: string,
): Promise<Database> {
  await removeSqliteFiles(staged);
  await copyFile(backup, staged);
  const fault = faultIn(staged);
  if (fault) {
    throw new Error(
      `${backup} is damaged or is not a Carrel backup (${fault}). ` +
        'Try another backup; nothing was changed.',
    );
  }
  return openDatabase({ file: staged }, { migrations });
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

async function replaceSqlite(file: string, staged: string, keepAs: string): Promise<boolean> {
  const existed = existsSync(file);
  if (existed) {
    requireUnused(file);
    await copyFile(file, keepAs);
    if (existsSync(`${file}-wal`)) await rename(`${file}-wal`, `${keepAs}-wal`);
    await rm(`${file}-shm`, { force: true });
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
  source: Driver,
  keepAs: string,
  migrations?: string,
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
    await applyMigrations(target, pending);
    await copyTables(await tablesOf(source), source, target);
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
  keepAs: string,
  migrations?: string,
): Promise<boolean> {
  if ('file' in location) return replaceSqlite(location.file, staged, keepAs);
  const target = await openDriver(location);
  const source = sqliteDriver(staged);
  try {
    return await replacePostgres(target, source, keepAs, migrations);
  } finally {
    await source.close();
    await target.close();
  }
}
