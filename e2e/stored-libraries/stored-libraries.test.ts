import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder, temporaryPostgresUrl, TEST_DATABASE_URL } from '@carrel/db/testing';
import {
  contentsOf,
  lostRows,
  placeLibrary,
  runSql,
  STORED_FORMATS,
  unpackLibrary,
} from '@carrel/db/testing/libraries';
import { bearer } from '@carrel/server/testing/clients';
import { describe, expect, test } from 'vitest';
import { newMachine } from '../server/machine';
import { residentOutputOf } from '../server/resident';
import { startCarrel } from '../server/running';
import { newSite, NO_POSTGRES } from '../server/site';
import { converted } from './conversions';

const MIGRATIONS = join(import.meta.dirname, '../../packages/db/src/migrations/postgres');
const ENGINES = ['SQLite', 'PostgreSQL'];

const stored = (name) => readFileSync(join(import.meta.dirname, name));
const unpacked = (name, options) => unpackLibrary(name, join(temporaryFolder(), 'a.db'), options);

async function emptySite(engine) {
  const url = engine === 'PostgreSQL' && (await temporaryPostgresUrl());
  const site = newSite(url ? { DATABASE_URL: url } : {});
  return { site, location: url ? { url } : { file: join(site.data, 'carrel.db') } };
}

async function expectEveryRow(name, file, location) {
  const expected = converted(name, await contentsOf({ file }));
  expect(expected.loans).not.toEqual([]);
  expect(lostRows(expected, await contentsOf(location))).toEqual([]);
}

test('a library of today’s format is stored (npx tsx scripts/store-library.ts)', () => {
  const newest = readdirSync(MIGRATIONS).toSorted().at(-1);
  expect(STORED_FORMATS).toContain(newest.replace('.sql', ''));
});

describe.each(STORED_FORMATS)('the library %s', (name) => {
  test.for(ENGINES)('keeps every row when it is upgraded on %s', async (engine, { skip }) => {
    skip(engine === 'PostgreSQL' && !TEST_DATABASE_URL, NO_POSTGRES);
    const { site, location } = await emptySite(engine);
    await placeLibrary(name, location);
    expect(await residentOutputOf(site, 'check')).toMatch(/checks passed/);
    await expectEveryRow(name, unpacked(name, { fill: true }), location);
  });
});

test.for(ENGINES)(
  'a stored hold on one copy gains that copy’s volume on %s',
  async (engine, { skip }) => {
    skip(engine === 'PostgreSQL' && !TEST_DATABASE_URL, NO_POSTGRES);
    const { site, location } = await emptySite(engine);
    await placeLibrary('0000_initial', location);
    await runSql(
      location,
      `update copies set issue = 'v. 2' where barcode = '002';
    update holds set requested_copy_id = (select id from copies where barcode = '002')`,
    );
    await residentOutputOf(site, 'check');
    expect((await contentsOf(location)).holds).toMatchObject([{ issue: 'v. 2' }]);
  },
);

test.for(ENGINES)(
  'a stored title gains the series number in its MARC record on %s',
  async (engine, { skip }) => {
    skip(engine === 'PostgreSQL' && !TEST_DATABASE_URL, NO_POSTGRES);
    const { site, location } = await emptySite(engine);
    await placeLibrary('0000_initial', location);
    await runSql(
      location,
      `update titles set series = 'Classics' where title = 'Emma';
    update title_sources set marc = marc || '=490  00$aClassics ;$vno. 12.\n'`,
    );
    await residentOutputOf(site, 'check');
    expect((await contentsOf(location)).titles).toContainEqual(
      expect.objectContaining({ title: 'Emma', series_number: 'no. 12' }),
    );
  },
);

test('a row that is gone or changed counts as lost, and a new column or row does not', () => {
  const before = { cards: [{ id: 1, key: 'a' }], tiers: [{ id: 1 }] };
  const grown = { cards: [{ id: 0 }, { id: 1, key: 'a', more: null }], tiers: [{ id: 1 }] };
  expect(lostRows(before, grown)).toEqual([]);
  expect(lostRows(before, { cards: [{ id: 1, key: 'A' }] })).toEqual([
    'cards {"id":1,"key":"a"}',
    'tiers {"id":1}',
  ]);
});

test('stored settings may gain a field, but not lose or change one', () => {
  const holding = (settings) => ({ properties: [{ value: JSON.stringify(settings) }] });
  const lostIn = (settings) => lostRows(holding({ a: 1, b: 2 }), holding(settings)).length;
  expect([{ a: 1, b: 2, c: 3 }, { a: 1 }, { a: 1, b: 3 }].map(lostIn)).toEqual([0, 1, 1]);
});

describe.each(STORED_FORMATS)('a backup in format %s', (format) => {
  test.for(ENGINES)('is restored whole to %s, and work goes on', async (engine, { skip }) => {
    skip(engine === 'PostgreSQL' && !TEST_DATABASE_URL, NO_POSTGRES);
    const { storedAt, token, staff, member, answers } = JSON.parse(stored(`${format}.json`));
    const { site, location } = await emptySite(engine);
    const backup = unpacked(format);
    await residentOutputOf(site, 'restore', backup);
    await expectEveryRow(format, backup, location);

    const server = await startCarrel({
      site,
      machine: newMachine({ now: Date.parse(storedAt) }),
    });
    const api = server.client(token);

    expect({
      policy: await api.policy.get.query(),
      title: await api.catalog.get.query({ titleId: answers.title.id }),
      ledger: await api.ledger.list.query(member),
      members: await api.members.list.query({}),
      synonyms: await api.synonyms.list.query({}),
    }).toMatchObject(answers);
    expect((await api.auth.signInStaff.mutate(staff)).id).toBe(staff.staffId);
    expect((await api.auth.signInMember.mutate(member)).memberId).toBe(member.memberId);
    expect((await fetch(`${server.url}/images/${answers.title.coverId}`)).status).toBe(200);
    const marc = await fetch(`${server.url}/files/exports/catalog?format=marcxml`, {
      headers: bearer(token),
    });
    expect(await marc.text()).toContain('A local note.');
    const lists = [
      api.offline.conflicts.query({}),
      api.inventory.list.query({}),
      api.imports.list.query({}),
      api.notices.inbox.query(member),
    ];
    for (const { items } of await Promise.all(lists)) expect(items).not.toEqual([]);

    await api.ledger.pay.mutate({ ...member, amount: 1_50, requestId: 'stored' });
    expect(await api.ledger.list.query(member)).toMatchObject(answers.ledger);
    expect((await api.circulation.checkin.mutate({ barcode: '002' })).next).toMatchObject({
      to: 'transit',
      branchName: 'East',
    });
    expect((await api.system.check.query()).violations).toEqual([]);
  });
});
