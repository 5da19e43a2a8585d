import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Driver, Engine, Execute } from './database';
import { storageFault } from './faults';
import { runSqliteMigration, verifyForeignKeys, withoutForeignKeys } from './sqlite/migrating';

export interface Migration {
  name: string;
  sql: string;
}

/** The folder of this version's migrations, which has one for each engine. */
export const SHIPPED_MIGRATIONS = fileURLToPath(new URL('./migrations', import.meta.url));

export function readMigrations(engine: Engine, folder = SHIPPED_MIGRATIONS): Migration[] {
  return readdirSync(join(folder, engine))
    .filter((file) => file.endsWith('.sql'))
    .toSorted()
    .map((file) => ({
      name: file.slice(0, -4),
      sql: readFileSync(join(folder, engine, file), 'utf8'),
    }));
}

export async function inTransaction<Result>(
  driver: Driver,
  work: () => Promise<Result>,
): Promise<Result> {
  await driver.begin();
  try {
    const result = await work();
    await driver.script('commit');
    return result;
  } catch (error) {
    await Promise.resolve()
      .then(() => driver.script('rollback'))
      .catch(() => undefined);
    throw error;
  }
}

export async function appliedMigrations(execute: Execute): Promise<string[]> {
  const rows = await execute('select name from migrations order by name', []);
  return rows.map(([name]) => String(name));
}

function pendingMigrations(applied: string[], known: Migration[]): Migration[] {
  const unknown = applied.find((name) => !known.some((migration) => migration.name === name));
  if (unknown) {
    throw new Error(
      `This data was written by a newer version of Carrel (format ${unknown}). ` +
        'Upgrade Carrel to open it; nothing was changed.',
    );
  }
  return known.filter(({ name }) => !applied.includes(name));
}

/** Has no `cause`, which would be reported in its place. A full disk has a message of its own. */
function upgradeFailure(step: string, error: unknown): unknown {
  if (storageFault(error) || !(error instanceof Error)) return error;
  return new Error(
    `The upgrade of the data failed at ${step} (${error.message}). Nothing was changed. ` +
      'Go on with the version of Carrel that you had, and report this message.',
  );
}

/** Applies migrations in the open transaction. On SQLite, that began with foreign keys off. */
export async function applyMigrations(driver: Driver, pending: Migration[]): Promise<void> {
  const isSqlite = driver.engine === 'sqlite';
  let step = '';
  try {
    for (const { name, sql } of pending) {
      step = name;
      await (isSqlite ? runSqliteMigration(driver, sql) : driver.script(sql));
      await driver.write('insert into migrations (name) values (?)', [name]);
    }
    step = 'the check of its references';
    if (isSqlite) await verifyForeignKeys(driver);
  } catch (error) {
    throw upgradeFailure(step, error);
  }
}

/**
 * Finds out, in the open transaction, which migrations the data has had and which it needs. That
 * transaction may then wait for a backup, however long it takes.
 */
export async function planUpgrade(
  driver: Driver,
  known: Migration[],
): Promise<{ applied: string[]; pending: Migration[] }> {
  if (driver.engine === 'postgres')
    await driver.script('set local idle_in_transaction_session_timeout = 0');
  await driver.script('create table if not exists migrations (name text primary key)');
  const applied = await appliedMigrations(driver.write);
  return { applied, pending: pendingMigrations(applied, known) };
}

/**
 * Brings the schema up to date in one transaction. Existing data is backed up first, in the same
 * turn at writing: a second server waits, and then finds nothing to do.
 */
export async function migrate(
  driver: Driver,
  known: Migration[],
  backUp?: (driver: Driver) => Promise<void>,
): Promise<void> {
  const upgrade = (): Promise<void> =>
    inTransaction(driver, async () => {
      const { applied, pending } = await planUpgrade(driver, known);
      if (pending.length === 0) return;
      if (applied.length > 0) await backUp?.(driver);
      await applyMigrations(driver, pending);
    });
  await (driver.engine === 'sqlite' ? withoutForeignKeys(driver, upgrade) : upgrade());
}
