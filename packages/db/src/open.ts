import { statSync } from 'node:fs';
import { drizzleOver, type Database, type DatabaseLocation, type Driver } from './database';
import { migrate, readMigrations } from './migrate';
import { sqliteDriver } from './sqlite/driver';
import { WriteQueue } from './write-queue';

export interface OpenOptions {
  /** Runs before data of an older format is changed. */
  beforeMigrating?(driver: Driver): Promise<void>;
  /** A folder of migrations in place of this version's, to act as another version would. */
  migrations?: string;
}

export async function openDriver(location: DatabaseLocation): Promise<Driver> {
  if ('file' in location) return sqliteDriver(location.file);
  const { postgresDriver } = await import('./postgres/driver');
  return postgresDriver(location.url);
}

/** Finds out without creating anything. */
export async function databaseExists(location: DatabaseLocation): Promise<boolean> {
  if ('file' in location) return Boolean(statSync(location.file, { throwIfNoEntry: false })?.size);
  const driver = await openDriver(location);
  try {
    const [[table] = []] = await driver.read(`select to_regclass('events')::text`, []);
    return table !== null;
  } finally {
    await driver.close();
  }
}

/** Opens a library's database, creating or migrating it as needed. */
export async function openDatabase(
  location: DatabaseLocation,
  options: OpenOptions = {},
): Promise<Database> {
  const driver = await openDriver(location);
  try {
    const known = readMigrations(driver.engine, options.migrations);
    await migrate(driver, known, options.beforeMigrating);
  } catch (error) {
    await driver.close();
    throw error;
  }

  const listeners = new Set<() => void>();
  const queue = new WriteQueue(driver, () => listeners.forEach((listener) => listener()));
  const writer = drizzleOver(driver.write);
  return {
    engine: driver.engine,
    driver,
    read: drizzleOver(driver.read),
    write: (work) => queue.add(() => work(writer)),
    async writeInBulk(work) {
      const result = await queue.add(() => work(writer), { isBulk: true });
      await driver.afterBulk?.();
      return result;
    },
    snapshot: (work) => driver.snapshot((execute) => work(drizzleOver(execute))),
    onCommit(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async close() {
      await queue.idle();
      await driver.close();
    },
  };
}
