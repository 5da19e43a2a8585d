import { events } from '@carrel/db/schema/journal';
import { Refused } from '@carrel/domain';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
import { OPERATIONS } from '../../testing/random-operations';
import { smallLibrary } from '../../testing/small-library';
import { loadSample } from '../sample';
import {
  emptyBeside,
  expectSameFuture,
  exportsOf,
  importingLibrary,
  livedInLibrary,
  moveByCsv,
} from './testing/lived-in';

const SEEDS = Number(process.env.ROUND_TRIP_SEEDS ?? 2);
const UNCHANGED = { created: 0, updated: 0, rejected: 0, problems: [], notes: [] };

test('a lived-in library moves through its five CSV exports, and its fines go on alike', async () => {
  const from = await livedInLibrary();
  const to = await emptyBeside(from);
  const results = await moveByCsv(from, to);

  expect(results.flatMap(({ problems }) => problems)).toEqual([]);
  expect(await exportsOf(to)).toEqual(await exportsOf(from));
  expect((await to.lines('holds')).map(({ status, paused }) => [status, paused])).toEqual([
    ['ready', false],
    ['in_transit', false],
    ['waiting', true],
    ['waiting', false],
  ]);
  expect((await to.admin.policy.get()).branches.map(({ name }) => name)).toEqual([
    'Harbour',
    'North',
  ]);
  const types = (await to.library.database.read.select().from(events)).map(({ type }) => type);
  expect(types.filter((type) => /readied|charged|paid|suspended/.test(type))).toEqual([]);
  await to.expectSound();

  for (const again of await moveByCsv(from, to)) expect(again).toMatchObject(UNCHANGED);
  await expectSameFuture(from, to);
});

test('undoing the five imports, last first, leaves the library as it was', async () => {
  const from = await livedInLibrary();
  const to = await emptyBeside(from);
  const before = [await exportsOf(to), await to.admin.policy.get()];
  for (const result of (await moveByCsv(from, to)).toReversed()) {
    await to.undo(result);
    await to.expectSound();
  }
  expect([await exportsOf(to), await to.admin.policy.get()]).toEqual(before);

  await moveByCsv(from, to);
  expect(await exportsOf(to)).toEqual(await exportsOf(from));
});

test('the sample library moves whole', { timeout: 60_000 }, async () => {
  const from = await importingLibrary();
  await loadSample(from.library, { timeZone: 'Pacific/Auckland' });
  const to = await emptyBeside(from);
  expect((await moveByCsv(from, to)).flatMap(({ problems }) => problems)).toEqual([]);
  expect(await exportsOf(to)).toEqual(await exportsOf(from));
  await expectSameFuture(from, to);
});

async function randomLibrary(seed: number) {
  const world = await smallLibrary();
  const { members, copies, branches, model } = world;
  const operations = Object.values(OPERATIONS).flatMap(([weight, run]) => Array(weight).fill(run));
  for (const [operation, ...n] of fc.sample(
    fc.noBias(fc.array(fc.nat(9999), { minLength: 7, maxLength: 7 })),
    { seed, numRuns: 150 },
  )) {
    const choice = {
      member: members[n[0] % members.length],
      copy: copies[n[1] % copies.length],
      branchId: branches[n[2] % 2],
      holdId: model.holdIds.at(-1 - (n[3] % 4)) ?? '-',
      size: 1 + (n[4] % 200),
      flag: n[5] % 2 === 0,
    };
    try {
      await operations[operation % operations.length](world, choice);
    } catch (error) {
      if (!(error.cause instanceof Refused)) throw error;
    }
  }
  return importingLibrary(world.t);
}

test.each(Array.from({ length: SEEDS }, (_, n) => n + 1))(
  'random history %i moves whole',
  async (seed) => {
    const from = await randomLibrary(seed);
    const to = await emptyBeside(from);
    expect((await moveByCsv(from, to)).flatMap(({ problems }) => problems)).toEqual([]);
    await to.expectSound();
    expect(await exportsOf(to)).toEqual(await exportsOf(from));
    await expectSameFuture(from, to);
  },
);

test.each(['marc', 'marcxml'])(
  'a %s export brings its branches and its prices in dinars',
  async (format) => {
    const from = await livedInLibrary();
    const to = await emptyBeside(from);
    expect(await to.load('catalog', await from.dump('catalog', format))).toMatchObject({
      problems: [],
    });
    expect((await to.lines('catalog')).at(-1).copies).toMatchObject([
      { branch: 'North', price: 1250 },
    ]);
    expect((await to.admin.policy.get()).settings.currency).toBe('KWD');
  },
);

test('a library in use keeps its currency and rules, and takes no amount for one of its own', async () => {
  const from = await livedInLibrary();
  const to = await emptyBeside(from);
  await to.addMember();
  const differs = 'The file counts in KWD, and this library in USD.';

  expect((await to.load('catalog', await from.dump('catalog'))).problems).toEqual([
    `0 warning: ${differs} Its prices were left out.`,
  ]);
  expect((await to.load('members', await from.dump('members'))).notes).toEqual([
    'This import makes the tier "Scholar", with the limits and fines of Basic.',
  ]);
  expect(await refusalCodes(to.load('balances', await from.dump('ledger')))).toEqual([
    'CURRENCY_DIFFERS',
  ]);
  expect((await to.admin.policy.get()).settings).toMatchObject({ currency: 'USD', fineCap: 5000 });
});

test('exports of the first release make their branches and tiers, and keep kinds and dates', async () => {
  const t = await importingLibrary();
  await t.load('catalog', 'title,barcode,branch,carrel_id\nDune,1,North,x\nDune,2,Main,x\n');
  await t.load(
    'members',
    'card,name,email,phone,address,tier,branch,join_date,expiry_date,status,block_reason,note,balance\n' +
      '7,Ann,,,,Scholar,South,2025-01-01,,active,,,3.75\n',
  );
  await t.load(
    'holds',
    'card,barcode,placed_date,pickup_branch,status,carrel_title_id\n7,1,2026-03-01,Main,ready,x\n',
  );
  const id = (n: number) => `0m000000000000000000000000`.slice(0, -1) + n;
  const ledger = `date,card,name,kind,category,amount,method,reference,note,branch,time,carrel_id
2025-02-01,7,Ann,charge,overdue,5.00,,,,South,2025-02-01T10:00:00.000Z,${id(1)}
2025-02-03,7,Ann,payment,,-1.25,cash,,,Main,2025-02-03T10:00:00.000Z,${id(2)}
2025-02-04,,Erased member,charge,fee,1.00,,,,Main,2025-02-04T10:00:00.000Z,${id(3)}
2025-02-04,,Erased member,waiver,fee,-1.00,,,,Main,2025-02-04T10:00:00.000Z,${id(4)}`;

  expect(await t.load('balances', ledger)).toMatchObject({ created: 4, problems: [] });
  expect(await t.lines('members')).toMatchObject([
    { tier: 'Scholar', branch: 'South', balance: 375 },
  ]);
  expect(await t.lines('holds')).toMatchObject([{ status: 'ready', barcode: '2' }]);
  expect((await t.lines('ledger'))[1]).toMatchObject({
    kind: 'payment',
    date: '2025-02-03',
    method: 'cash',
  });
  await t.expectSound();
});

test('an old export of its own does not bring back a branch that has been renamed', async () => {
  const t = await importingLibrary();
  await t.addBook();
  const file = await t.dump('catalog');
  await t.admin.branches.update({ branchId: 'main', name: 'Central' });
  expect(await t.load('catalog', file)).toMatchObject({ unchanged: 1, notes: [] });
});
