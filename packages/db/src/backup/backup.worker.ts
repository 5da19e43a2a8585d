import { serveThread } from '@carrel/threads';
import type { DatabaseLocation, Driver } from '../database';
import { appliedMigrations, inTransaction, migrate, readMigrations } from '../migrate';
import { openDriver } from '../open';
import { connectSqlite } from '../sqlite/connection';
import { sqliteDriver } from '../sqlite/driver';
import { copyTables, tablesOf } from './copy-tables';

function copySqlite(source: string, file: string): void {
  const { raw, execute } = connectSqlite(source, { fileMustExist: true });
  try {
    raw.pragma('synchronous = FULL');
    execute('vacuum into ?', [file]);
  } finally {
    raw.close();
  }
}

async function copyPostgres(source: Driver, file: string, migrations?: string): Promise<void> {
  const applied = await appliedMigrations(source.read);
  const sameFormat = readMigrations('sqlite', migrations).filter(({ name }) =>
    applied.includes(name),
  );
  const target = sqliteDriver(file);
  try {
    await migrate(target, sameFormat);
    // Tables arrive in any order, and PostgreSQL has checked the references already.
    await target.script('pragma foreign_keys = off');
    const tables = await tablesOf(target);
    await inTransaction(target, () => copyTables(tables, source, target));
  } finally {
    await target.close();
  }
}

const methods = {
  async copy(location: DatabaseLocation, file: string, migrations?: string): Promise<void> {
    if ('file' in location) return copySqlite(location.file, file);
    const source = await openDriver(location);
    await copyPostgres(source, file, migrations).finally(() => source.close());
  },
};

export type BackupThread = typeof methods;

serveThread(methods);
