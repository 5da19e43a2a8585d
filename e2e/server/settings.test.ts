import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { temporaryFolder } from '@carrel/db/testing';
import { MINUTE } from '@carrel/domain';
import { expect, onTestFinished, test } from 'vitest';
import { startTwilioStandIn } from '../../apps/server/src/notices/testing/twilio-stand-in';
import { sip2PortIn } from '../network/wire';
import { findFreePort } from '../support/free-port';
import { CHECKOUT, launch, outputOf, served } from './carrel';
import { newMachine } from './machine';
import { residentCarrel } from './resident';
import { startCarrel } from './running';
import { newSite } from './site';

test('with no flag at all, the environment and carrel.env say where and how to serve', async () => {
  const data = temporaryFolder();
  const port = await findFreePort();
  const settings = [`CARREL_PORT=${port}`, 'CARREL_SIP2_PORT=0', 'CARREL_SIP2_IDLE_SECONDS=1'];
  writeFileSync(join(data, 'carrel.env'), settings.join('\n'));
  const { url, output, stop } = await served(launch(newSite({ CARREL_DATA: data }), ['serve']));
  onTestFinished(() => stop());

  expect(url).toBe(`http://127.0.0.1:${port}`);
  expect(existsSync(join(data, 'carrel.db'))).toBe(true);
  expect(await text(connect(sip2PortIn(output), '127.0.0.1'))).toBe('');
  expect(await (await fetch(`${url}/metrics`)).text()).toContain('carrel_disk_free_bytes');
});

test('backups go where they are told, and as many are kept', async () => {
  const [folder, machine] = [temporaryFolder(), newMachine()];
  const env = {
    CARREL_BACKUP_DIR: folder,
    CARREL_BACKUP_KEEP: '2',
    CARREL_BACKUP_HOURS: '0',
    CARREL_BACKUP_KEEP_DAYS: '3',
    CARREL_BACKUP_KEEP_WEEKS: '4',
    CARREL_BACKUP_KEEP_MONTHS: '5',
  };
  const { admin } = await startCarrel({ env, machine });
  const made = [];
  for (const minutes of [1, 2, 3]) {
    machine.set({ aheadMillis: minutes * MINUTE });
    made.push((await admin.system.backUp.mutate()).name);
  }
  expect(readdirSync(folder)).toEqual(made.slice(1));
  expect(await admin.system.backups.query()).toMatchObject({
    everyHours: 0,
    keepPeriods: { days: 3, weeks: 4, months: 5 },
  });
});

test('a text message goes out through Twilio', async () => {
  const { settings, received } = await startTwilioStandIn();
  const { admin } = await startCarrel({
    env: {
      TWILIO_API_URL: settings.apiUrl,
      TWILIO_ACCOUNT_SID: settings.accountSid,
      TWILIO_AUTH_TOKEN: settings.authToken,
      TWILIO_FROM: settings.from,
    },
  });
  await admin.notices.sendTest.mutate({
    kind: 'hold_ready',
    language: 'en',
    channel: 'sms',
    to: '+12025550123',
  });
  expect(received).toMatchObject([{ To: '+12025550123', From: settings.from }]);
});

test('a token is listed under its name, and --version is the package’s', async () => {
  const site = newSite();
  await outputOf(site, 'token', 'create', '--role', 'librarian', '--name', 'School records');
  expect(await outputOf(site, 'token', 'list')).toMatch(/\tlibrarian\t.*\tSchool records$/);
  const { version } = JSON.parse(readFileSync(join(site.home, 'package.json'), 'utf8'));
  expect(await outputOf(site, '--version')).toBe(version);
});

/** The names of a command's subcommands and flags, and of all of theirs. */
async function wordsOf(site, ...command) {
  const { status, stdout } = await residentCarrel(site, ...command, '--help');
  expect(status).toBe(0);
  const flags = stdout.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
  const [, listing = ''] = stdout.split('Commands:');
  const names = (listing.match(/(?<=^ {2})[\w-]+/gm) ?? []).filter((name) => name !== 'help');
  const below = await Promise.all(names.map((name) => wordsOf(site, ...command, name)));
  return [...flags, ...names, ...below.flat()];
}

function textOf(folder, ending) {
  return readdirSync(join(CHECKOUT, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => readFileSync(join(CHECKOUT, folder, file), 'utf8'))
    .join('\n');
}

test('no command, flag or documented setting lacks a test that runs the packed Carrel', async () => {
  const words = await wordsOf(newSite());
  const SETTING = /\b(?:CARREL|MEILI|SMTP|MAIL|TWILIO|STRIPE|DATABASE)_[A-Z\d_]+/g;
  const [docs, tests] = [textOf('docs', '.md'), textOf('e2e', '.ts')];
  // The corpus is a setting of the tests, not of the product.
  const used = new Set([...tests.match(SETTING), 'CARREL_CORPUS']);

  expect(words.join(' ')).toMatch(/ --header-row .* revoke /);
  expect(words.filter((word) => !tests.includes(`'${word}'`))).toEqual([]);
  expect(docs.match(SETTING).filter((setting) => !used.has(setting))).toEqual([]);
});
