import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { temporaryFolder } from '@carrel/db/testing';
import { unpackLibrary, withDriver } from '@carrel/db/testing/libraries';
import { expect, test } from 'vitest';
import { carrel, copyOf, fingerprintOf, lendOne, libraryIn } from './testing';

const WHOLE = /2 titles, 2 copies, 2 members, 2 open loans.*last thing done.*2026-03-02 15:00/s;
const [LOG_HEADER, FRAME] = [32, 24 + 4096];

/** Two loans, in a library that is still open. */
async function busyLibrary() {
  const data = temporaryFolder();
  const t = await libraryIn(data);
  await lendOne(t);
  const logAfterOne = statSync(join(data, 'carrel.db-wal')).size;
  t.advance({ hours: 3 });
  await lendOne(t);
  return { t, data, logAfterOne };
}

async function stoppedFile() {
  const { t, data } = await busyLibrary();
  await t.library.close();
  return join(data, 'carrel.db');
}

const restored = async (...args) => (await carrel(temporaryFolder(), 'restore', ...args)).out;

async function expectRefusal(source, cause) {
  const data = temporaryFolder();
  await expect(carrel(data, 'restore', source)).rejects.toThrow(cause);
  expect(readdirSync(data)).toEqual([]);
}

function fileOf(content) {
  const file = join(temporaryFolder(), 'backup.db');
  writeFileSync(file, content);
  return file;
}

const run = (file, sql) => withDriver({ file }, async (driver) => driver.script(sql));

test('a live or crashed library is restored with its log, by any name, and left untouched', async () => {
  const { data } = await busyLibrary();
  const crashed = copyOf(data);
  const link = join(temporaryFolder(), 'link.db');
  symlinkSync(crashed, link);
  const fingerprints = () => [data, dirname(crashed)].map(fingerprintOf);
  const before = fingerprints();

  for (const source of [join(data, 'carrel.db'), crashed, link, dirname(crashed)]) {
    const out = await restored(source);
    expect(out).toMatch(WHOLE);
    expect(out).not.toMatch(/cannot be proved/);
  }
  expect(fingerprints()).toEqual(before);
  const withoutIndex = await restored(copyOf(data, ['', '-wal']));
  expect(withoutIndex).toMatch(WHOLE);
  expect(withoutIndex).toMatch(/cannot be proved/);
});

test('a file taken from an open library without its log is refused, with the way out', async () => {
  const data = dirname(await stoppedFile());
  const t = await libraryIn(data);
  await lendOne(t);
  // A command that ends does not make the library look closed.
  await carrel(data, 'token', 'list');
  const alone = copyOf(data, ['']);

  await expectRefusal(alone, /carrel\.db-wal.*--allow-partial/);
  await expect(restored(alone, '--force')).rejects.toThrow(/carrel\.db-wal/);
  const out = await restored(alone, '--allow-partial');
  expect(out).toMatch(/^Restored only part/);
  expect(out).toMatch(WHOLE);
});

test('a log that is cut short, damaged or another library’s is refused', async () => {
  const { data, logAfterOne } = await busyLibrary();
  const { size } = statSync(join(data, 'carrel.db-wal'));
  const cutTo = (length, suffixes) => {
    const file = copyOf(data, suffixes);
    truncateSync(`${file}-wal`, length);
    return file;
  };
  for (const length of [0, 10, LOG_HEADER, logAfterOne + 100, logAfterOne + FRAME, size - 1]) {
    await expectRefusal(cutTo(length), /-wal is cut short/);
    await expectRefusal(cutTo(length, ['', '-wal']), /-wal is cut short/);
  }
  await expectRefusal(cutTo(logAfterOne), /-wal is cut short/);
  expect(await restored(cutTo(logAfterOne), '--allow-partial')).toMatch(/1 open loan\b/);

  const damaged = copyOf(data, ['', '-wal']);
  const log = readFileSync(`${damaged}-wal`);
  writeFileSync(`${damaged}-wal`, log.fill(7, logAfterOne + 100, logAfterOne + 200));
  await expectRefusal(damaged, /-wal is cut short or damaged/);

  const other = await busyLibrary();
  for (const file of [copyOf(data), copyOf(data, ['']), await stoppedFile()]) {
    copyFileSync(join(other.data, 'carrel.db-wal'), `${file}-wal`);
    await expectRefusal(file, /-wal belongs to another/);
  }
});

test('a stopped library’s file restores, from read-only media and from the release too', async () => {
  const file = await stoppedFile();
  chmodSync(file, 0o444);
  const data = temporaryFolder();
  const { out } = await carrel(data, 'restore', file);
  expect(out).toMatch(WHOLE);
  expect(out).not.toMatch(/-wal/);
  expect(statSync(join(data, 'carrel.db')).mode & 0o777).toBe(0o600);
  expect(readdirSync(dirname(file))).toEqual(['carrel.db']);

  const released = readFileSync(unpackLibrary('0000_initial', fileOf('')));
  expect(await restored(fileOf(released))).not.toMatch(/-wal/);
  // In WAL mode, as the release left its own file and its backups of PostgreSQL.
  expect(await restored(fileOf(released.fill(2, 18, 20)))).toMatch(/^Restored .*-wal/s);
});

test('a download that is cut off at any length is refused', async () => {
  const whole = readFileSync(await stoppedFile());
  const pages = Array.from({ length: whole.length / 4096 - 1 }, (_, page) => (page + 1) * 4096);
  for (const length of [1, 15, 99, 100, 5000, whole.length - 1, ...pages])
    await expectRefusal(fileOf(whole.subarray(0, length)), /cut short/);
});

test('what is not a backup is named for what it is', async () => {
  const { data } = await busyLibrary();
  const stopped = await stoppedFile();
  await expectRefusal(fileOf(''), /is empty/);
  await expectRefusal(fileOf('\n<!DOCTYPE html><h1>403</h1>'), /web page/);
  await expectRefusal(fileOf(gzipSync(readFileSync(stopped))), /Unpack it/);
  await expectRefusal(fileOf('PK\x03\x04 and so on'), /Unpack it/);
  await expectRefusal(fileOf('title,author\n'), /not a Carrel backup/);
  for (const suffix of ['-wal', '-shm'])
    await expectRefusal(copyOf(data) + suffix, /only a companion.*Give \S+carrel\.db /);

  const foreign = fileOf('');
  await run(foreign, `create table migrations (name); insert into migrations values ('users')`);
  await expectRefusal(foreign, /another program/);
  await run(stopped, `insert into migrations values ('9999_later')`);
  await expectRefusal(stopped, /newer version of Carrel/);

  const folder = temporaryFolder();
  await expectRefusal(folder, /is a folder/);
  for (const day of ['01', '02'])
    copyFileSync(stopped, join(folder, `carrel-2026-03-${day}T120000Z.db`));
  await expectRefusal(folder, /newest is \S+carrel-2026-03-02T120000Z\.db/);
});

test('a library is not restored onto itself, and no source in its folder is harmed', async () => {
  const file = await stoppedFile();
  const data = dirname(file);
  const link = join(temporaryFolder(), 'link.db');
  symlinkSync(file, link);
  for (const source of [file, data, link])
    await expect(carrel(data, 'restore', source)).rejects.toThrow(/the library itself/);

  mkdirSync(join(data, 'backups'));
  const oldest = join(data, 'backups', 'before-restore-2020-01-01T000000Z.db');
  for (let day = 10; day < 30; day++)
    copyFileSync(file, join(data, 'backups', `before-restore-2021-01-${day}T000000Z.db`));
  for (const source of [join(data, 'restoring.db'), oldest]) {
    copyFileSync(file, source);
    await carrel(data, 'restore', source);
    expect(existsSync(source)).toBe(true);
  }
  expect(readdirSync(join(data, 'backups')).length).toBeLessThan(12);
});

test('backup makes no library where there is none, and saves none that was never used', async () => {
  const [data, file] = [join(temporaryFolder(), 'data'), join(temporaryFolder(), 'backup.db')];
  const refusal = /There is no library in .*DATABASE_URL/;
  await expect(carrel(data, 'backup', file)).rejects.toThrow(refusal);
  await expect(carrel(data, 'reset-password', 'a@example.org')).rejects.toThrow(refusal);
  expect(existsSync(data)).toBe(false);

  const reading = [['check'], ['export', 'loans', '--format', 'jsonl'], ['token', 'list']];
  for (const command of reading) {
    expect((await carrel(data, ...command)).err).toMatch(/no library.*DATABASE_URL/);
    await expect(carrel(data, 'backup', file)).rejects.toThrow(refusal);
  }
  expect(readdirSync(dirname(file))).toEqual([]);

  await carrel(data, 'token', 'create', '--role', 'admin');
  expect((await carrel(data, 'backup', file)).err).toMatch(/no titles and no members/);
  expect((await carrel(dirname(await stoppedFile()), 'check')).err).toBe('');
});
