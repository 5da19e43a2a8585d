import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testLibrary } from '@carrel/api/testing';
import { temporaryFolder, temporaryPostgresUrl, TEST_DATABASE_URL } from '@carrel/db/testing';
import { expect, test, vi } from 'vitest';
import { readSettings } from '../settings';
import { bearer, startTestServer } from '../testing';
import { BackupKeeper } from './keeper';
import { carrel, libraryIn } from './testing';

test('a backup is made once a day, by one server, and the oldest go', async () => {
  const t = await testLibrary();
  const settings = readSettings({ data: temporaryFolder() }, { CARREL_BACKUP_KEEP: '2' });
  const keepers = [new BackupKeeper(t.library, settings), new BackupKeeper(t.library, settings)];
  // Two backups of one moment share a name, so the files cannot show who made them.
  const backUps = keepers.map((keeper) => vi.spyOn(keeper, 'backUp'));
  for (let turn = 0; turn < 6; turn++) {
    await Promise.all(keepers.map((keeper) => keeper.backUpIfDue()));
    t.advance({ hours: 12 });
  }
  expect(backUps.flatMap(({ mock }) => mock.calls)).toHaveLength(3);
  const { files } = await keepers[0].describe();
  expect(files.map(({ name }) => name)).toEqual([
    'carrel-2026-03-04T120000Z.db',
    'carrel-2026-03-03T120000Z.db',
  ]);
});

test('a backup that fails says so, and is tried again', async () => {
  const t = await testLibrary();
  const data = temporaryFolder();
  writeFileSync(join(data, 'backups'), 'a file where the folder should be');
  const keeper = new BackupKeeper(t.library, readSettings({ data }, {}));
  await expect(keeper.backUpIfDue()).rejects.toThrow(/The backup failed/);
  expect((await keeper.describe()).lastError).toMatch(/EEXIST/);
  t.advance({ hours: 1 });
  await expect(keeper.backUpIfDue()).rejects.toThrow(/The backup failed/);

  const restarted = new BackupKeeper(t.library, readSettings({ data }, {}));
  expect((await restarted.describe()).warning).toEqual({ reason: 'failed', lastGoodAt: null });
  rmSync(join(data, 'backups'));
  t.advance({ hours: 1 });
  await restarted.backUpIfDue();
  expect(await keeper.describe()).toMatchObject({ lastError: null, warning: null });
});

test.for(['SQLite', 'PostgreSQL'])(
  'on %s, backups by hand or of faulty records are kept, and push out no good one',
  async (engine, { skip }) => {
    skip(engine === 'PostgreSQL' && !TEST_DATABASE_URL);
    const location = engine === 'PostgreSQL' ? { url: await temporaryPostgresUrl() } : undefined;
    const t = await testLibrary({ location });
    const settings = readSettings({ data: temporaryFolder() }, { CARREL_BACKUP_KEEP: '1' });
    const keeper = new BackupKeeper(t.library, settings);
    await t.addMember();
    await Promise.all([keeper.backUpIfDue(), keeper.backUp()]);
    await t.library.database.write((db) => db.run('update members set balance = 1'));
    // Back, so that the next backup is due only by a time that a wrong clock has set.
    t.advance({ days: -30 });
    await keeper.backUpIfDue();

    expect(readdirSync(settings.backupDir)).toEqual([
      'carrel-2026-01-31T120000Z-flawed.db',
      'carrel-2026-03-02T120000Z-manual.db',
      'carrel-2026-03-02T120000Z.db',
    ]);
    t.advance({ days: 31 });
    await keeper.backUpIfDue();
    expect(await keeper.describe()).toMatchObject({
      brokenChecks: ['Balances equal the ledger'],
      warning: { reason: 'flawed', lastGoodAt: '2026-03-02T12:00:00.000Z' },
      files: [{ fault: 'flawed' }, { fault: null }, { fault: null }],
    });
  },
);

test('a copy that is damaged is not kept, and the good one stays', async () => {
  const data = temporaryFolder();
  const settings = readSettings({ data }, { CARREL_BACKUP_KEEP: '1' });
  const before = await libraryIn(data);
  await before.addMember({ card: 'CARD-ONE' });
  const { name } = await new BackupKeeper(before.library, settings).backUp('scheduled');
  const query = `select rootpage from sqlite_schema where name = 'cards'`;
  const [[page]] = await before.library.database.driver.read(query, []);
  await before.library.close();
  // One changed letter: every page is well formed, but a table and its index disagree.
  const bytes = readFileSync(join(data, 'carrel.db'));
  bytes.write('X', bytes.indexOf('CARD-ONE', (page - 1) * 4096));
  writeFileSync(join(data, 'carrel.db'), bytes);
  await expect(carrel(data, 'check')).rejects.toThrow(/is damaged/);

  const t = await libraryIn(data);
  const keeper = new BackupKeeper(t.library, settings);
  t.advance({ days: 1 });
  await expect(keeper.backUpIfDue()).rejects.toThrow(/is damaged/);
  expect(readdirSync(settings.backupDir)).toEqual([name]);
  expect((await keeper.describe()).warning.reason).toBe('failed');
});

test('staff are warned of an old backup or of none, but not on the first day', async () => {
  const data = temporaryFolder();
  const t = await libraryIn(data);
  const keeper = new BackupKeeper(t.library, readSettings({ data }, {}));
  const unscheduled = new BackupKeeper(
    t.library,
    readSettings({ data }, { CARREL_BACKUP_HOURS: '0' }),
  );
  t.library.services.system = { backups: () => keeper.describe() };
  const warningAfter = (hours) => (t.advance({ hours }), t.librarian.system.backupWarning());

  expect(await warningAfter(23)).toBeNull();
  expect(await warningAfter(2)).toEqual({ reason: 'old', lastGoodAt: null });
  const { name, at } = await keeper.backUp();
  expect(await warningAfter(47)).toBeNull();
  truncateSync(join(data, 'backups', name), 8192);
  expect(await warningAfter(0)).toEqual({ reason: 'old', lastGoodAt: null });
  expect((await keeper.describe()).files).toMatchObject([{ at, fault: 'damaged' }]);

  expect((await unscheduled.describe()).warning).toBeNull();
  t.setTime(new Date().toISOString());
  expect((await unscheduled.describe()).warning.reason).toBe('old');
  await carrel(data, 'backup', join(temporaryFolder(), 'elsewhere.db'));
  expect(await warningAfter(47)).toBeNull();
  expect(await warningAfter(2)).toEqual({ reason: 'old', lastGoodAt: expect.any(String) });
  expect((await unscheduled.describe()).warning).toBeNull();
});

test('only an administrator downloads a backup, and nothing else from the folder', async () => {
  const server = await startTestServer();
  const { name, bytes } = await server.admin.system.backUp.mutate();
  const download = async (role, file) =>
    fetch(`${server.url}/files/backups/${file}`, { headers: bearer(await server.token(role)) });
  expect((await (await download('admin', name)).arrayBuffer()).byteLength).toBe(bytes);
  expect((await download('librarian', name)).status).toBe(403);
  expect((await download('admin', '..%2Fcarrel.db')).status).toBe(404);
});
