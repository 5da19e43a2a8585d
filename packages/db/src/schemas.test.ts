import { readdirSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { shapeOf } from './generate/snapshot';
import { inTransaction, readMigrations } from './migrate';
import { openDatabase, openDriver } from './open';
import { temporaryDatabase, temporaryFolder } from './testing';
import { differences, schemaIn, triggerNames } from './testing/schemas/compare';
import { drizzleKit } from './testing/upgrades/later-release';
import { contentsOf, placeLibrary, STORED_FORMATS } from './testing/upgrades/libraries';

const IS_SQLITE = process.env.TEST_ENGINE !== 'postgres';
const NEEDS_BOTH = 'this runs with the PostgreSQL tests, which need TEST_DATABASE_URL';

const newSqlite = () => ({ file: `${temporaryFolder()}/carrel.db` });

async function migrated(location) {
  const { driver, close } = await openDatabase(location);
  onTestFinished(close);
  return driver;
}

async function drizzleSchema() {
  const files = readdirSync(new URL('schema', import.meta.url));
  const modules = await Promise.all(
    files.map((file) => import(`./schema/${file.slice(0, -3)}.ts`)),
  );
  const tables = Object.assign({}, ...modules);
  return shapeOf(await drizzleKit.generateSQLiteDrizzleJson(tables, undefined, 'snake_case'));
}

test('the migrations make the Drizzle schema (npm run generate -w packages/db)', async () => {
  const driver = await migrated(await temporaryDatabase());
  expect(await differences(driver, await drizzleSchema())).toEqual([]);
});

test('both engines know a format by the same name, since a backup passes between them', () => {
  const names = (engine) => readMigrations(engine).map(({ name }) => name);
  expect(names('postgres')).toEqual(names('sqlite'));
});

test.for(STORED_FORMATS)(
  'the library %s has the same schema and rows after migrating on either engine',
  async (name, { skip }) => {
    skip(IS_SQLITE, NEEDS_BOTH);
    const locations = [newSqlite(), await temporaryDatabase()];
    for (const location of locations) await placeLibrary(name, location);
    const [sqlite, postgres] = await Promise.all(locations.map(migrated));

    expect(await differences(postgres, await schemaIn(sqlite))).toEqual([]);
    expect(await triggerNames(postgres)).toEqual(await triggerNames(sqlite));
    expect(await contentsOf(postgres.location)).toEqual(await contentsOf(sqlite.location));
  },
);

describe('the comparison', () => {
  const SAMPLE = `
    create table shelves (id TEXT not null, code TEXT not null, primary key (id));
    create unique index codes on shelves (code);
    create table books (
      id INTEGER not null,
      shelf_id TEXT not null,
      state TEXT default 'in',
      pages INTEGER default 1,
      primary key (id),
      foreign key (shelf_id) references shelves (id) on delete cascade deferrable,
      constraint thick check (pages > 0)
    );
    create unique index lent on books (shelf_id, pages) where state in ('out', 'lost');`;
  const forPostgres = (sql) =>
    sql.replaceAll('TEXT', 'text collate "C"').replaceAll('INTEGER', 'bigint');

  async function holding(location, sql) {
    const driver = await openDriver(location);
    onTestFinished(() => driver.close());
    await inTransaction(driver, async () =>
      driver.script('url' in location ? forPostgres(sql) : sql),
    );
    return driver;
  }

  /** Between the sample on SQLite and the given schema on the engine under test. */
  async function differencesOf(sql) {
    const expected = await schemaIn(await holding(newSqlite(), SAMPLE));
    return differences(await holding(await temporaryDatabase(), sql), expected);
  }

  test('finds none between equals', async () => {
    expect(await differencesOf(SAMPLE)).toEqual([]);
  });

  const AUTO = IS_SQLITE ? 'primary key autoincrement' : 'primary key generated always as identity';
  const OTHER_TEXT = IS_SQLITE ? 'text collate nocase' : 'text';

  test.for([
    ['a table', /$/, 'create table more (id TEXT);', 'has table more'],
    ['a column', 'state TEXT', 'more TEXT, state TEXT', 'has column books.more text'],
    ['a type', 'code TEXT', 'code INTEGER', 'has column shelves.code integer'],
    ['a collation', 'code TEXT', `code ${OTHER_TEXT}`, 'lacks column shelves.code text'],
    ['nullability', 'code TEXT not null', 'code TEXT', 'lacks not null shelves.code'],
    ['a default', `default 'in'`, `default 'IN'`, `has default books.state 'IN'`],
    ['no default', 'default 1', '', 'lacks default books.pages 1'],
    ['a key', /key \(id\),/, 'key (id, shelf_id),', 'has primary key books (id,shelf_id)'],
    ['a counter', /(id INTEGER not null)(.*)primary key \(id\),/s, `$1 ${AUTO}$2`, 'has auto-inc'],
    ['a reference', /foreign key.*/, '', 'lacks reference books (shelf_id) to shelves (id)'],
    ['its target', 'shelves (id) on', 'shelves (code) on', 'to shelves (code)'],
    ['its action on delete', 'delete cascade', 'delete restrict', 'on delete restrict'],
    ['its action on update', 'on delete', 'on update cascade on delete', 'on update cascade'],
    ['an index', /create unique index codes.*/, '', 'lacks index codes'],
    ['its uniqueness', 'unique index lent', 'index lent', 'has index lent on books'],
    ['its order', '(shelf_id, pages)', '(pages, shelf_id)', '(pages,shelf_id)'],
    ['its direction', 'pages) where', 'pages desc) where', '(shelf_id,pages DESC)'],
    ['its predicate', `'lost'`, `'gone'`, 'gone'],
    ['a check', /,\s*constraint thick.*/, '', 'lacks check thick'],
    ['its condition', 'pages > 0', 'pages >= 0', 'pages >= 0'],
  ])('notices %s', async ([, from, to, fact]) => {
    expect((await differencesOf(SAMPLE.replace(from, to))).join('\n')).toContain(fact);
  });

  test('notices a reference that a restore could not defer', async ({ skip }) => {
    skip(IS_SQLITE, NEEDS_BOTH);
    const found = await differencesOf(SAMPLE.replace(' deferrable', ''));
    expect(found.join('\n')).toContain('not deferrable');
  });
});
