import { statSync } from 'node:fs';
import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { migrate, readMigrations } from './migrate';
import { openDatabase, openDriver } from './open';
import { toPostgresQuery } from './postgres/dialect';
import { cursors, properties } from './schema/journal';
import { temporaryDatabase } from './testing';

async function open() {
  const database = await openDatabase(await temporaryDatabase());
  onTestFinished(() => database.close());
  return database;
}

const namesIn = async (db) =>
  (await db.select().from(cursors).orderBy(cursors.name)).map(({ name }) => name);

test('writers that share a commit fail alone', async () => {
  const database = await open();
  const insert = (...names) =>
    database.write(async (db) => {
      for (const name of names) await db.insert(cursors).values({ name, seq: 1 });
    });
  const outcomes = await Promise.allSettled([insert('a'), insert('b', 'a'), insert('c')]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(await namesIn(database.read)).toEqual(['a', 'c']);
});

test('a reader sees nothing uncommitted, and a snapshot nothing committed since it began', async () => {
  const database = await open();
  await database.snapshot(async (snapshot) => {
    expect(await namesIn(snapshot)).toEqual([]);
    await database.write(async (db) => {
      await db.insert(cursors).values({ name: 'a', seq: 1 });
      expect(await namesIn(database.read)).toEqual([]);
    });
    expect([await namesIn(snapshot), await namesIn(database.read)]).toEqual([[], ['a']]);
  });
});

test('data is backed up before it is migrated, and is then refused by the older version', async () => {
  const location = await temporaryDatabase();
  await (await openDatabase(location)).close();
  const driver = await openDriver(location);
  onTestFinished(() => driver.close());
  const newer = (sql) => [...readMigrations(driver.engine), { name: '9999_next', sql }];
  const seen = [];
  const backUp = async () =>
    void seen.push(await driver.read('select count(*) from migrations', []));

  await expect(migrate(driver, newer('create table next (id text); oops'), backUp)).rejects.toThrow(
    /oops/,
  );
  await migrate(driver, newer('create table next (id text)'), backUp);

  expect(seen).toEqual(Array(2).fill([[readMigrations(driver.engine).length]]));
  await expect(openDatabase(location)).rejects.toThrow(
    /newer version of Carrel.*nothing was changed/,
  );
});

test('a question mark in quoted text is not taken for a parameter', () => {
  expect(toPostgresQuery(`select '?', "a?" from t where a = ? and b = ?`)).toBe(
    `select '?', "a?" from t where a = $1 and b = $2`,
  );
});

test('only bulk writes skip the flush to disk, however they are mixed with others', async ({
  skip,
}) => {
  const database = await open();
  skip(database.engine !== 'sqlite', 'PostgreSQL flushes every commit');
  const [NORMAL, FULL] = [1, 2];
  const level = async (db) => (await db.values(sql`pragma synchronous`))[0][0];
  const ways = [database.write, database.writeInBulk, database.writeInBulk, database.write];
  expect(await Promise.all(ways.map((write) => write(level)))).toEqual([
    FULL,
    NORMAL,
    NORMAL,
    FULL,
  ]);
});

test('the log stays short through a long run of bulk writes', async ({ skip }) => {
  const database = await open();
  skip(database.engine !== 'sqlite', 'only SQLite leaves its log to Carrel');
  const value = 'x'.repeat(100_000);
  for (let step = 0; step < 128; step++) {
    await database.writeInBulk((db) => db.insert(properties).values({ name: String(step), value }));
  }
  expect(statSync(`${database.driver.location.file}-wal`).size).toBeLessThan(64 * value.length);
});
