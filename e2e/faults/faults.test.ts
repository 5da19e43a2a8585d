import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { temporaryFolder } from '@carrel/db/testing';
import { isTRPCClientError } from '@trpc/client';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test, vi } from 'vitest';
import { newSite } from '../server/site';
import { POSTGRES_BIN, startCluster } from './postgres-cluster';
import { Tally } from './tally';
import { BusyLibrary } from './workload';

// `npm run test:faults` is the long form.
const IS_LONG = process.env.FAULT_RUN === 'long';
const KILLS = Number(process.env.FAULT_KILLS ?? (IS_LONG ? 1000 : 4));
const SEED = Number(process.env.FAULT_SEED ?? 1);
const OUTAGES = IS_LONG ? 10 : 1;
// All of a library is audited after every kill, so one library for them all would get ever slower.
const KILLS_A_LIBRARY = 25;
const timeout = IS_LONG ? 3_600_000 : 180_000;
const DISK_BYTES = 256 * 1024 * 1024;

// Other tests keep their data in memory. Here a commit takes as long as the disk does.
beforeAll(() => {
  vi.stubEnv('TMPDIR', inject('diskFolder'));
  return () => void vi.unstubAllEnvs();
});

/** A fault strikes after so many answers, and a kill so many milliseconds later still. */
const moment = fc.record({
  answers: fc.integer({ min: 1, max: 60 }),
  millis: fc.integer({ min: 0, max: 20 }),
});
const moments = (numRuns) => fc.sample(fc.noBias(moment), { seed: SEED, numRuns });
const statusOf = async (url) => (await fetch(url)).status;

/** SIP2 and Stripe have no codes for a refusal. They must only not be told that all went well. */
function refusalsIn(errors) {
  const refused = errors.filter((error) => isTRPCClientError(error));
  return new Set(refused.map(({ data }) => `${data?.httpStatus} ${data?.refusals[0].code}`));
}

function report(tally, faults) {
  if (IS_LONG) process.stdout.write(`\n${tally.summary(faults)}\n`);
}

function reportedTally(faults) {
  const tally = new Tally();
  onTestFinished(() => report(tally, faults));
  return tally;
}

describe('kill -9 under load loses nothing acknowledged and does nothing twice', () => {
  const all = moments(KILLS);
  let tally;
  beforeAll(() => void (tally = new Tally()));
  afterAll(() => report(tally, 'kills'));

  for (let done = 0; done < KILLS; done += KILLS_A_LIBRARY) {
    const these = all.slice(done, done + KILLS_A_LIBRARY);
    test(`kills ${done + 1} to ${done + these.length}`, { timeout }, async () => {
      expect.hasAssertions();
      const library = await BusyLibrary.open(newSite(), tally);
      for (const { answers, millis } of these) {
        // Right after an answer, a kill would always meet the server at the same point of its work.
        await library.workUntil(answers, () => pause(millis).then(() => library.kill()));
        await library.startAgain();
        await library.recover();
      }
    });
  }
});

test('the accounting counts what is lost, and what a resend does twice', async () => {
  const tally = new Tally();
  const library = await BusyLibrary.open(newSite(), tally);
  const [desk, , , , machine, , kiosk, , online] = library.patrons;
  for (const [patron, steps] of [
    [desk, 5],
    [machine, 2],
    [kiosk, 2],
    [online, 3],
  ]) {
    for (let step = 0; step < steps; step += 1) await patron.step(library.server);
  }
  await library.kill();
  await library.tamper(`
    delete from holds;
    delete from requests;
    delete from sip2_payments;
    update ledger set reference = null;
    update online_payments set state = 'open'`);
  await library.startAgain();

  await expect(library.recover()).rejects.toThrow(/lost/);
  expect(tally.wrongWith(library.patrons)).toEqual({
    lost: { 'desk hold': 1 },
    doubled: { 'desk payment': 1, 'SIP2 payment': 1, 'replayed conflict': 1, 'Stripe webhook': 1 },
  });
});

test(
  'a full disk gives a clear error, and Carrel goes on by itself once there is room',
  { timeout },
  async ({ skip }) => {
    const site = newSite();
    const mounted = spawnSync('mount', [
      '-t',
      'tmpfs',
      '-o',
      `size=${DISK_BYTES}`,
      'tmpfs',
      site.data,
    ]);
    skip(mounted.status !== 0, 'skipped: making a small disk needs root on Linux');
    onTestFinished(() => void spawnSync('umount', ['--lazy', site.data]));
    const library = await BusyLibrary.open(site, reportedTally('full disks'));
    const { api, url } = library.server;
    const ballast = join(site.data, 'ballast');

    for (const { answers } of moments(OUTAGES)) {
      const fillDisk = () =>
        expect(() => writeFileSync(ballast, Buffer.alloc(DISK_BYTES))).toThrow(/ENOSPC/);
      expect(refusalsIn(await library.workUntil(answers, fillDisk))).toEqual(
        new Set(['503 STORAGE_FULL']),
      );
      expect((await api.loans.list.query({})).items).toBeInstanceOf(Array);
      rmSync(ballast);
      await library.recover();
      await expect.poll(() => statusOf(`${url}/readyz`), { timeout: 60_000 }).toBe(200);
    }
  },
);

test(
  'PostgreSQL crashing gives a clear error, and Carrel goes on by itself once it is back',
  { timeout },
  async ({ skip }) => {
    skip(!POSTGRES_BIN, 'skipped: PostgreSQL is not installed here');
    const cluster = await startCluster(temporaryFolder());
    onTestFinished(() => cluster.kill());
    const site = newSite({ DATABASE_URL: cluster.url });
    const library = await BusyLibrary.open(site, reportedTally('crashes of PostgreSQL'));
    const { url } = library.server;

    for (const { answers } of moments(OUTAGES)) {
      expect(refusalsIn(await library.workUntil(answers, cluster.kill))).toEqual(
        new Set(['503 STORAGE_UNAVAILABLE']),
      );
      expect([await statusOf(`${url}/healthz`), await statusOf(`${url}/readyz`)]).toEqual([
        200, 503,
      ]);
      await cluster.start();
      await library.recover();
      await expect.poll(() => statusOf(`${url}/readyz`), { timeout: 60_000 }).toBe(200);
    }
  },
);
