import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allRows } from '@carrel/api/testing';
import { openDatabase } from '@carrel/db';
import { temporaryFolder, temporaryPostgresUrl, TEST_DATABASE_URL } from '@carrel/db/testing';
import { addBook, addMember, outcomeOf } from '@carrel/server/testing/clients';
import { expect, test } from 'vitest';
import { carrel, outputOf } from './carrel';
import { adminToken, newSite, NO_POSTGRES, serveForTest } from './site';

const PIXEL = 'R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

function expectFailure({ status, stderr }, cause) {
  expect({ status, lines: stderr.trimEnd().split('\n') }).toEqual({
    status: 1,
    lines: [expect.stringMatching(cause)],
  });
}

async function contentsOf(location) {
  const database = await openDatabase(location);
  const tables = Object.entries(await allRows(database).finally(() => database.close()));
  return Object.fromEntries(
    tables.map(([name, rows]) => [name, rows.map((row) => JSON.stringify(row)).toSorted()]),
  );
}

test('a new library prints a set-up link, logs no secret or title, and stops cleanly', async () => {
  const site = newSite({ CARREL_LOG_LEVEL: 'debug' });
  const token = await outputOf(site, 'token', 'create', '--role', 'admin');
  const { api, output, stop } = await serveForTest(site, token);
  const [, setupToken] = /\/staff\/setup#(\S+)/.exec(output.stdout);
  const admin = { name: 'Sample Admin', email: 'a@example.org', password: 'three plain words' };
  await api.setup.create.mutate({
    token: setupToken,
    name: 'Hill School',
    timeZone: 'UTC',
    currency: 'EUR',
    admin,
  });
  const { card } = await addMember(api);
  await api.circulation.checkout.mutate({ card, ...(await addBook(api, 'Private Matters')) });
  await api.catalog.search.query({ query: 'Private Matters' });

  expect(await stop()).toBe(0);
  const log = output.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(log).toContainEqual(
    expect.objectContaining({ procedure: 'circulation.checkout', status: 200 }),
  );
  expect(log.at(-1).msg).toBe('Stopped');
  for (const secret of [token, setupToken, admin.password, card, 'Private'])
    expect(output.stderr).not.toContain(secret);
  // Tests of the source hash cheaply, so the real costs are held here.
  const stored = JSON.stringify(await contentsOf({ file: join(site.data, 'carrel.db') }));
  expect(stored.match(/scrypt\$\d+\$\d+/g).toSorted()).toEqual([
    'scrypt$16384$1',
    'scrypt$32768$3',
  ]);

  const password = (await outputOf(site, 'reset-password', admin.email)).split(' ').at(-1);
  const again = await serveForTest(site);
  expect(again.output.stdout).not.toContain('setup');
  expect((await again.api.auth.signInStaff.mutate({ ...admin, password })).role).toBe('admin');
  expectFailure(
    await carrel(site, 'serve', '--port', new URL(again.url).port),
    /Another program has that port/,
  );
  expectFailure(await carrel(site, 'serve', '--demo', '--port', '0'), /data folder of its own/);
});

test('a mistake gets one line that names the cause, and a non-zero status', async () => {
  const site = newSite();
  expectFailure(
    await carrel(site, 'token', 'create', '--role', 'king'),
    /member, kiosk, librarian, admin/,
  );
  expectFailure(await carrel(site, 'serve', '--port', 'eighty'), /--port: must be a whole number/);
  expectFailure(await carrel(site, 'restore', 'nowhere.db'), /There is no file/);
  expectFailure(await carrel(site, 'backup', join(site.data, 'carrel.db')), /the library itself/);
  const file = join(site.data, 'carrel.db');
  await carrel(site, 'check');
  expectFailure(await carrel(newSite(), 'backup', file), /another library/);
  writeFileSync(join(site.data, 'carrel.db'), 'not a database'.repeat(1000));
  expectFailure(await carrel(site, 'check'), /carrel restore/);
});

test('a token made at the command line works on a running server until it is revoked', async () => {
  const site = newSite();
  const { api } = await serveForTest(site, await adminToken(site));
  expect(await outcomeOf(api.staff.list.query())).toBe('OK');
  await outputOf(site, 'token', 'revoke', (await outputOf(site, 'token', 'list')).split('\t')[0]);
  expect(await outcomeOf(api.staff.list.query())).toBe('NOT_SIGNED_IN');
});

test.for(['SQLite', 'PostgreSQL'])(
  'on %s, a live backup restores whole, and a bad one changes nothing',
  async (engine, { skip }) => {
    skip(engine === 'PostgreSQL' && !TEST_DATABASE_URL, NO_POSTGRES);
    const site = newSite(
      engine === 'PostgreSQL' ? { DATABASE_URL: await temporaryPostgresUrl() } : {},
    );
    const backup = join(temporaryFolder(), 'backup.db');
    expectFailure(await carrel(site, 'backup', backup), /There is no library in/);
    const token = await adminToken(site);
    const server = await serveForTest(site, token);
    const { imageId } = await server.api.images.upload.mutate({ base64: PIXEL });
    const book = await addBook(server.api);
    const { loanId } = await server.api.circulation.checkout.mutate({
      ...(await addMember(server.api)),
      ...book,
    });
    await outputOf(site, 'backup', backup);
    await server.api.circulation.checkin.mutate(book);
    expectFailure(await carrel(site, 'restore', backup), /Stop every server first/);
    await server.stop();

    const cutShort = `${backup}.short`;
    writeFileSync(cutShort, readFileSync(backup).subarray(0, 50_000));
    expectFailure(await carrel(site, 'restore', cutShort), /damaged or is not a Carrel backup/);
    const kept = /replaced is in (\S+)/.exec(await outputOf(site, 'restore', backup))[1];

    const restored = await serveForTest(site, token);
    expect((await restored.api.loans.get.query({ loanId })).status).toBe('open');
    expect((await fetch(`${restored.url}/images/${imageId}`)).status).toBe(200);
    expect((await contentsOf({ file: kept })).loans).toEqual([
      expect.stringContaining('"returned"'),
    ]);
  },
);

test('a killed server’s file is restored with its -wal, and without it only on request', async () => {
  const site = newSite();
  const server = await serveForTest(site, await adminToken(site));
  await addMember(server.api);
  await server.stop();
  const again = await serveForTest(site, await adminToken(site));
  await addMember(again.api);
  await again.stop('SIGKILL');
  const [file, alone] = [site.data, temporaryFolder()].map((folder) => join(folder, 'carrel.db'));
  copyFileSync(file, alone);

  expect(await outputOf(newSite(), 'restore', file, '--exact')).toContain('2 members');
  expectFailure(await carrel(newSite(), 'restore', alone), /carrel.db-wal is not beside it/);
  const partial = await outputOf(newSite(), 'restore', alone, '--allow-partial');
  expect(partial).toMatch(/only part.*1 member,/s);
});

test('check names what is broken, and restore refuses such a backup unless forced', async () => {
  const site = newSite();
  const server = await serveForTest(site, await adminToken(site));
  const { memberId } = await addMember(server.api);
  await server.stop();
  const file = join(site.data, 'carrel.db');
  const { driver, close } = await openDatabase({ file });
  await driver.script('update members set balance = 1');
  await close();

  const checked = await carrel(site, 'check');
  expectFailure(checked, /1 of \d+ checks failed/);
  expect(checked.stdout).toContain(`Balances equal the ledger. See ${memberId}`);
  expectFailure(await carrel(newSite(), 'restore', file), /--force/);
  expect((await carrel(newSite(), 'restore', file, '--force')).status).toBe(0);
});

test('one command moves a library to PostgreSQL, row for row, and never onto another', async ({
  skip,
}) => {
  skip(!TEST_DATABASE_URL, NO_POSTGRES);
  const [site, other, url] = [newSite(), newSite(), await temporaryPostgresUrl()];
  await (await serveForTest(site, undefined, '--demo')).stop();
  const before = await contentsOf({ file: join(site.data, 'carrel.db') });
  await outputOf(site, 'move-to-postgres', url);
  expect(await contentsOf({ url })).toEqual(before);
  expect(existsSync(join(site.data, 'carrel.db'))).toBe(false);
  await adminToken(other);
  expectFailure(await carrel(other, 'move-to-postgres', url), /holds a library already/);
});
