import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '@carrel/server/testing/clients';
import { temporaryFolder } from '@carrel/db/testing';
import { expect } from 'vitest';
import type { Site } from '../server/carrel';
import { newMachine } from '../server/machine';
import { residentOutputOf } from '../server/resident';
import { setupUrlIn, startCarrel, type CarrelOptions } from '../server/running';
import { newSite, serveResidentForTest } from '../server/site';

export const PIN = '2468';
/** For `expect.poll`, on a machine that may be busy. */
export const PATIENTLY = { timeout: 30_000 };
/** A Monday. A Basic loan made now is due on Monday 16 March. */
const OPENING_TIME = Date.parse('2026-03-02T12:00:00Z');
const DAY = 86_400_000;

type CopyDetails = Omit<Parameters<Client['copies']['create']['mutate']>[0], 'titleId'>;
type TitleDetails = Partial<Parameters<Client['titles']['create']['mutate']>[0]>;

/** The file of a library that has just been set up. */
let setUpFile: Buffer | undefined;

function setUp(api: Client, setupUrl: string): Promise<void> {
  return api.setup.create.mutate({
    token: new URL(setupUrl).hash.slice(1),
    name: 'Elm Street Library',
    timeZone: 'UTC',
    currency: 'USD',
    admin: { name: 'Sample Admin', email: 'admin@example.org', password: 'a sample password' },
  });
}

async function makeSetUpFile(): Promise<Buffer> {
  const site = { ...newSite(), machine: newMachine({ now: OPENING_TIME }).file };
  const { api, output, stop } = await serveResidentForTest(site);
  await setUp(api, setupUrlIn(output.stdout)!);
  expect(await stop()).toBe(0);
  return readFileSync(join(site.data, 'carrel.db'));
}

/** Setting up hashes a password, which is slow on purpose. So tests get copies of one library. */
async function newSetUpSite(env: Site['env']): Promise<Site> {
  setUpFile ??= await makeSetUpFile();
  const site = newSite(env);
  writeFileSync(join(site.data, 'carrel.db'), setUpFile);
  return site;
}

/** A running library with nothing in it but what the test adds, and a clock that the test moves. */
export async function startSmallLibrary(options: CarrelOptions = {}) {
  let now = OPENING_TIME;
  const { machine = newMachine() } = options;
  machine.set({ now });
  const isPlain = !options.site && !options.env?.DATABASE_URL;
  const site = isPlain ? await newSetUpSite(options.env) : options.site;
  const server = await startCarrel({ ...options, site, machine });
  const { admin, url, setupUrl } = server;
  if (!isPlain) await setUp(admin, setupUrl!);

  return {
    url,
    admin,
    stop: server.stop,
    restart: server.restart,
    passDays(days: number) {
      now += days * DAY;
      machine.set({ now });
    },
    async addMember(name: string, details: { email?: string } = {}) {
      const { memberId, card } = await admin.members.register.mutate({
        name,
        pin: PIN,
        ...details,
      });
      return { memberId, card: card! };
    },
    /** Imported, and so with no PIN, and given the code of a slip. */
    async addPupil(name: string, card: string, email = '') {
      const file = join(temporaryFolder(), 'pupils.csv');
      writeFileSync(file, `card,name,email\n${card},${name},${email}\n`);
      await residentOutputOf(server.site, 'import', 'members', file);
      const { items } = await admin.members.list.query({ query: card });
      const memberIds = items.map(({ id }) => id);
      return (await admin.firstPins.issueCodes.mutate({ memberIds })).slips[0]!;
    },
    async addBook(title: string, copy: CopyDetails = {}, details: TitleDetails = {}) {
      const { titleId } = await admin.titles.create.mutate({ title, ...details });
      const { barcode } = await admin.copies.create.mutate({ titleId, ...copy });
      return { titleId, barcode };
    },
    lend({ card }: { card: string }, { barcode }: { barcode: string }) {
      return admin.circulation.checkout.mutate({ card, barcode });
    },
    async loansOf({ memberId }: { memberId: string }) {
      const { items } = await admin.loans.list.query({ memberId });
      return items.map(({ title }) => title.title).sort();
    },
    async searchHasCaughtUp(titles: number) {
      await expect
        .poll(async () => (await admin.catalog.search.query({})).total, PATIENTLY)
        .toBe(titles);
    },
  };
}

export type SmallLibrary = Awaited<ReturnType<typeof startSmallLibrary>>;
