import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { brotliDecompressSync } from 'node:zlib';
import { temporaryFolder } from '..';
import { copyTables, tablesOf } from '../../backup/copy-tables';
import type { DatabaseLocation, Driver } from '../../database';
import { quoted } from '../../generate/shape';
import { appliedMigrations, inTransaction, migrate, readMigrations } from '../../migrate';
import { openDriver } from '../../open';
import { connectSqlite } from '../../sqlite/connection';
import { schemaIn } from '../schemas/compare';

const STORED = fileURLToPath(new URL('../../../../../e2e/stored-libraries', import.meta.url));

type Row = Record<string, unknown>;
/** Every row of a library, by table. */
export type Contents = Record<string, Row[]>;

const NAMES = readdirSync(STORED)
  .filter((file) => file.endsWith('.db.br'))
  .map((file) => file.replace('.db.br', ''));

export const STORED_KIOSKS = NAMES.filter((name) => name.endsWith('.kiosk'));
export const STORED_FORMATS = NAMES.filter((name) => !STORED_KIOSKS.includes(name));

export async function withDriver<Result>(
  location: DatabaseLocation,
  work: (driver: Driver) => Promise<Result>,
): Promise<Result> {
  const driver = await openDriver(location);
  return work(driver).finally(() => driver.close());
}

/** With `fill`, the tables that it left empty get the rows of `NAME.more.sql`. */
export function unpackLibrary(name: string, file: string, { fill = false } = {}): string {
  writeFileSync(file, brotliDecompressSync(readFileSync(join(STORED, `${name}.db.br`))));
  const more = join(STORED, `${name}.more.sql`);
  if (fill && existsSync(more)) connectSqlite(file).raw.exec(readFileSync(more, 'utf8')).close();
  return file;
}

async function copyInOwnFormat(source: Driver, target: Driver): Promise<void> {
  const applied = await appliedMigrations(source.read);
  const format = readMigrations('postgres').filter(({ name }) => applied.includes(name));
  await migrate(target, format);
  const tables = await tablesOf(source);
  // Nobody else writes to the file, and a snapshot's thread would take longer than the copying.
  const atRest: Driver = { ...source, snapshot: (work) => work(source.read) };
  await inTransaction(target, () => copyTables(tables, atRest, target));
}

/** Leaves a stored library on either engine as its own release would have: not yet migrated. */
export async function placeLibrary(name: string, location: DatabaseLocation): Promise<void> {
  const file = 'file' in location ? location.file : join(temporaryFolder(), 'stored.db');
  unpackLibrary(name, file, { fill: true });
  if ('file' in location) return;
  await withDriver({ file }, (source) =>
    withDriver(location, (target) => copyInOwnFormat(source, target)),
  );
}

/** Changes a library without migrating it. */
export function runSql(location: DatabaseLocation, sql: string): Promise<void> {
  return withDriver(location, (driver) => inTransaction(driver, async () => driver.script(sql)));
}

export function contentsOf(location: DatabaseLocation): Promise<Contents> {
  return withDriver(location, async (driver) => {
    const contents: Contents = {};
    for (const [table, { columns, primaryKey }] of Object.entries(await schemaIn(driver))) {
      const names = Object.keys(columns);
      const query = `select ${quoted(...names)} from "${table}" order by ${quoted(...primaryKey)}`;
      contents[table] = (await driver.read(query, [])).map((cells) =>
        Object.fromEntries(names.map((name, place) => [name, cells[place]])),
      );
    }
    return contents;
  });
}

/** Settings are one JSON object, which may gain fields. */
function stillHolds(cell: unknown, before: unknown): boolean {
  if (cell === before) return true;
  if (![cell, before].every((text) => String(text).startsWith('{"'))) return false;
  const fields: object = JSON.parse(String(cell));
  return isDeepStrictEqual({ ...fields, ...JSON.parse(String(before)) }, fields);
}

/** The rows that are gone or have a changed value. New rows, columns and fields are no loss. */
export function lostRows(before: Contents, now: Contents): string[] {
  return Object.entries(before).flatMap(([table, rows]) => {
    const isKept = (row: Row): boolean =>
      (now[table] ?? []).some((other) =>
        Object.keys(row).every((key) => stillHolds(other[key], row[key])),
      );
    return rows.filter((row) => !isKept(row)).map((row) => `${table} ${JSON.stringify(row)}`);
  });
}
