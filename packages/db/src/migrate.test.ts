import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { backUpDatabase } from './backup/back-up';
import { replaceDatabase } from './backup/restore';
import { stageBackup } from './backup/stage';
import { openDatabase } from './open';
import { inTransaction } from './migrate';
import { temporaryDatabase, temporaryFolder } from './testing';
import { differences, triggerNames } from './testing/schemas/compare';
import { afterEveryChange, makeEveryChange } from './testing/upgrades/every-change';
import { FIRST_FORMAT, LaterRelease } from './testing/upgrades/later-release';
import { contentsOf, placeLibrary, unpackLibrary, withDriver } from './testing/upgrades/libraries';

const [oldRelease, newRelease] = [new LaterRelease(), new LaterRelease()];
const migrations = newRelease.folder;
beforeAll(() => makeEveryChange(newRelease));
afterAll(() => {
  for (const { folder } of [oldRelease, newRelease]) rmSync(folder, { recursive: true });
});

const newFile = (name) => join(temporaryFolder(), name);
const upgrade = async (location, options = {}) =>
  (await openDatabase(location, { migrations, ...options })).close();

async function oldLibrary() {
  const location = await temporaryDatabase();
  await placeLibrary(FIRST_FORMAT, location);
  return { location, before: await contentsOf(location) };
}

async function expectAsItWas({ location, before }) {
  const { driver, close } = await openDatabase(location, { migrations: oldRelease.folder });
  expect(await differences(driver, oldRelease.schema).finally(close)).toEqual([]);
  expect(await contentsOf(location)).toEqual(before);
}

/** Its rows and schema, and that its triggers and the count of its keys go on from where they were. */
async function expectUpgraded({ location, before }) {
  expect(await contentsOf(location)).toEqual(afterEveryChange(before));
  await withDriver(location, async (driver) => {
    expect(await differences(driver, newRelease.schema)).toEqual([]);
    expect(await triggerNames(driver)).toEqual(['entries share_list', 'lists count_lists']);
    await inTransaction(driver, async () => {
      await driver.script(`insert into lists (name) values ('New')`);
      await driver.script('insert into entries (list_id) values (4)');
    });
    const added = await driver.read(
      `select lists.id, entries.id, shared, seq from lists
       join entries on list_id = lists.id join cursors on cursors.name = 'lists'
       where lists.name = 'New'`,
      [],
    );
    expect(added).toEqual([[4, 3, 1, 4]]);
  });
}

/** The new release's migrations, and one more after them. */
function endingWith(sql) {
  const folder = temporaryFolder();
  cpSync(migrations, folder, { recursive: true });
  for (const engine of ['sqlite', 'postgres'])
    writeFileSync(join(folder, engine, '9999_last.sql'), sql);
  return folder;
}

async function restore(backup, location) {
  const [staged, keepAs] = [newFile('staged.db'), newFile('kept.db')];
  await (await stageBackup(backup, staged, { migrations })).database.close();
  await replaceDatabase(location, staged, { keepAs, migrations });
  return keepAs;
}

test('tables with rows in them go through every kind of change, and then through a backup', async () => {
  const { location, before } = await oldLibrary();
  await upgrade(location);
  // A SQLite file is a backup as it stands.
  const backup = newFile('backup.db');
  if ('file' in location) cpSync(location.file, backup);
  else await withDriver(location, (driver) => backUpDatabase(driver, backup, migrations));
  await expectUpgraded({ location, before });

  const elsewhere = await temporaryDatabase();
  await restore(backup, elsewhere);
  await expectUpgraded({ location: elsewhere, before });
});

test('the connection that migrated enforces references and checks again', async () => {
  const location = await temporaryDatabase();
  await placeLibrary(FIRST_FORMAT, location);
  const { driver, close } = await openDatabase(location, { migrations });
  onTestFinished(close);
  const run = (sql) => inTransaction(driver, async () => driver.script(sql));

  await expect(run(`update loans set member_id = 'nobody'`)).rejects.toThrow(/foreign key/i);
  await expect(run(`update members set tier_id = 'none'`)).rejects.toThrow(/foreign key/i);
  await expect(run(`update lists set name = ''`)).rejects.toThrow(/check constraint/i);
  await run('update members set list_id = 1; delete from lists where id = 1');
  const left = `select (select count(*) from entries), (select count(list_id) from members),
    id, parent_id from lists`;
  expect(await driver.read(left, [])).toEqual([[0, 0, 2, null]]);
});

test('a failure, a dangling reference or a kill leaves the old library, and a retry succeeds', async () => {
  const library = await oldLibrary();
  const { location } = library;

  const failing = upgrade(location, { migrations: endingWith('update nowhere set id = 1') });
  await expect(failing).rejects.toThrow(/9999_last.*nowhere.*Nothing was changed/);
  await expectAsItWas(library);

  const dangling = upgrade(location, { migrations: endingWith('delete from tiers') });
  await expect(dangling).rejects.toThrow(/members.*Nothing was changed/);
  await expectAsItWas(library);

  const lastWords = 'file' in location ? 'DROP TABLE `loans`' : 'ADD COLUMN "desk"';
  const program = join(import.meta.dirname, 'testing/upgrades/die-midway.ts');
  const args = ['--import', 'tsx', program, JSON.stringify(location), migrations, lastWords];
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  await expectAsItWas(library);

  await upgrade(location);
  await expectUpgraded(library);
});

test('a rebuild that would leave a trigger without its column is refused', async ({ skip }) => {
  skip(process.env.TEST_ENGINE === 'postgres', 'PostgreSQL reads a trigger only when it fires');
  const { location } = await oldLibrary();
  const rebuild = [
    'CREATE TABLE `__new_cursors` (`name` text PRIMARY KEY NOT NULL);',
    'DROP TABLE `cursors`;',
    'ALTER TABLE `__new_cursors` RENAME TO `cursors`;',
  ].join('--> statement-breakpoint\n');
  await expect(upgrade(location, { migrations: endingWith(rebuild) })).rejects.toThrow(
    /trigger count_lists.*seq/,
  );
});

test('of two servers that start at once, one backs up and migrates, and both open', async () => {
  const library = await oldLibrary();
  const folder = temporaryFolder();
  const start = (name) =>
    upgrade(library.location, {
      beforeMigrating: (driver) => backUpDatabase(driver, join(folder, name), migrations),
    });
  await Promise.all([start('first.db'), start('second.db')]);

  const backups = readdirSync(folder);
  expect(backups).toHaveLength(1);
  await expectAsItWas({ ...library, location: { file: join(folder, backups[0]) } });
  await expectUpgraded(library);
});

test('an old backup replaces an old library, but not under its server, and that one is kept', async () => {
  const { location, before } = await oldLibrary();
  const backup = unpackLibrary(FIRST_FORMAT, newFile('backup.db'), { fill: true });
  const server = await openDatabase(location, { migrations: oldRelease.folder });
  // With this, the library that is replaced could not itself be migrated.
  await server.write((db) => db.run('update loans set fine_posted = -1'));
  const replaced = await contentsOf(location);

  const refused = restore(backup, location).finally(server.close);
  await expect(refused).rejects.toThrow(/Carrel is running/);
  await expectAsItWas({ location, before: replaced });

  const kept = await restore(backup, location);
  await expectUpgraded({ location, before });
  await expectAsItWas({ location: { file: kept }, before: replaced });
});
