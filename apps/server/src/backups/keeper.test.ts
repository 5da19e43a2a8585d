import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testLibrary } from '@carrel/api/testing';
import { temporaryFolder } from '@carrel/db/testing';
import { expect, test, vi } from 'vitest';
import { readSettings } from '../settings';
import { bearer, startTestServer } from '../testing';
import { BackupKeeper } from './keeper';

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
