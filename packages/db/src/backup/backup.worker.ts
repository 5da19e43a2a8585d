import { serveThread } from '@carrel/threads';
import type { DatabaseLocation, Driver, Row } from '../database';
import { appliedMigrations, inTransaction, migrate, readMigrations } from '../migrate';
import { openDriver } from '../open';
import { connectSqlite, type SqliteConnection } from '../sqlite/connection';
import { sqliteDriver } from '../sqlite/driver';
import { copyTables, tablesOf } from './copy-tables';
import { damageIn, lacksRecords } from './inspect';

function using<Result>(file: string, work: (connection: SqliteConnection) => Result): Result {
  const connection = connectSqlite(file, { fileMustExist: true });
  try {
    return work(connection);
  } finally {
    connection.raw.close();
  }
}

function copySqlite(source: string, file: string): void {
  using(source, ({ raw, execute }) => {
    raw.pragma('synchronous = FULL');
    execute('vacuum into ?', [file]);
  });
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
  // A file in WAL mode cannot be read without writing beside it.
  using(file, ({ raw }) => raw.pragma('journal_mode = delete'));
}

const methods = {
  async copy(location: DatabaseLocation, file: string, migrations?: string): Promise<void> {
    if ('file' in location) return copySqlite(location.file, file);
    const source = await openDriver(location);
    await copyPostgres(source, file, migrations).finally(() => source.close());
  },
  damage: (file: string): string | undefined => using(file, ({ raw }) => damageIn(raw)),
  lacksRecords: (file: string): boolean => using(file, ({ raw }) => lacksRecords(raw)),
  query: (file: string, sql: string, params: unknown[]): Row[] =>
    using(file, ({ execute }) => execute(sql, params)),
};

export type BackupThread = typeof methods;

serveThread(methods);
