import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { temporaryFolder, temporaryPostgresUrl, TEST_DATABASE_URL } from '@carrel/db/testing';
import { bearer } from '@carrel/server/testing/clients';
import { describe, expect, test } from 'vitest';
import { outputOf } from '../server/carrel';
import { newMachine } from '../server/machine';
import { startCarrel } from '../server/running';
import { newSite, NO_POSTGRES } from '../server/site';

const MIGRATIONS = join(import.meta.dirname, '../../packages/db/src/migrations/postgres');
const FORMATS = readdirSync(MIGRATIONS).map((file) => file.replace('.sql', ''));

const stored = (name) => readFileSync(join(import.meta.dirname, name));

/** As a data folder that an older version left behind, or as its backup restored to PostgreSQL. */
async function siteHolding(format, engine) {
  const site = newSite(
    engine === 'PostgreSQL' ? { DATABASE_URL: await temporaryPostgresUrl() } : {},
  );
  const file = join(engine === 'SQLite' ? site.data : temporaryFolder(), 'carrel.db');
  writeFileSync(file, brotliDecompressSync(stored(`${format}.db.br`)));
  if (engine === 'PostgreSQL') await outputOf(site, 'restore', file);
  return site;
}

describe.each(FORMATS)('a library stored in format %s', (format) => {
  test.for(['SQLite', 'PostgreSQL'])(
    'opens whole on %s, and work goes on',
    async (engine, { skip }) => {
      skip(engine === 'PostgreSQL' && !TEST_DATABASE_URL, NO_POSTGRES);
      const { storedAt, token, staff, member, answers } = JSON.parse(stored(`${format}.json`));
      const site = await siteHolding(format, engine);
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
    },
  );
});
