import { existsSync } from 'node:fs';
import type SQLite from 'better-sqlite3';
import { drizzleOver, type Db } from '../database';
import { connectSqlite } from '../sqlite/connection';
import { copyForOwner, removeSqliteFiles } from './files';
import { headerOf } from './header';

/** What is wrong with a file's pages and indexes, if anything. */
export function damageIn(sqlite: SQLite.Database): string | undefined {
  const verdict = sqlite.pragma('integrity_check(1)', { simple: true });
  return verdict === 'ok' ? undefined : String(verdict).replaceAll('\n', ' ');
}

export function lacksRecords(sqlite: SQLite.Database): boolean {
  return sqlite.prepare('pragma foreign_key_check').get() !== undefined;
}

/**
 * Reads a backup in whatever format it has, and changes nothing in it or beside it. One in WAL mode
 * is copied to `scratch` for that.
 */
export async function readAtRest<Result>(
  file: string,
  scratch: string,
  work: (db: Db) => Promise<Result>,
): Promise<Result> {
  const { usesLog } = await headerOf(file);
  try {
    for (const suffix of usesLog ? ['', '-wal'] : [])
      if (existsSync(file + suffix)) await copyForOwner(file + suffix, scratch + suffix);
    const { raw, execute } = connectSqlite(usesLog ? scratch : file, { readonly: true });
    return await work(drizzleOver(execute)).finally(() => raw.close());
  } finally {
    await removeSqliteFiles(scratch);
  }
}
