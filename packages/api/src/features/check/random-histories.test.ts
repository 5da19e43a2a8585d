import { isDeepStrictEqual } from 'node:util';
import { holds, loans } from '@carrel/db/schema/circulation';
import { ledger } from '@carrel/db/schema/ledger';
import { Refused } from '@carrel/domain';
import { asc, isNull } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latestSeq } from '../../kernel';
import { DEVICE_OPERATIONS } from '../../testing/random-devices';
import { OPERATIONS as DESK_OPERATIONS } from '../../testing/random-operations';
import { smallLibrary } from '../../testing/small-library';
import { checkInvariants } from './check';

const OPERATIONS = { ...DESK_OPERATIONS, ...DEVICE_OPERATIONS };
const RUNS = Number(process.env.HISTORY_RUNS ?? 4);
const SEED = Number(process.env.HISTORY_SEED ?? 1);

const step = fc.record({
  operation: fc.oneof(
    ...Object.entries(OPERATIONS).map(([name, [weight]]) => ({
      weight,
      arbitrary: fc.constant(name),
    })),
  ),
  member: fc.nat(4),
  copy: fc.nat(23),
  branch: fc.nat(1),
  hold: fc.nat(3),
  size: fc.integer({ min: 1, max: 200 }),
  flag: fc.boolean(),
});

async function observe({ t }) {
  const db = t.library.database.read;
  return {
    seq: await latestSeq(db),
    open: await db.select().from(loans).where(isNull(loans.endedAt)),
    live: await db.select().from(holds).where(isNull(holds.endedAt)).orderBy(asc(holds.rank)),
    entries: await db
      .select({ id: ledger.id, amount: ledger.amount })
      .from(ledger)
      .orderBy(ledger.id),
  };
}

/** First come, first served: only a hold that once had a copy set aside may be ahead of an older one. */
function expectQueuesInOrder({ model }, live) {
  for (const hold of live) if (hold.copyId) model.sentToFront.add(hold.id);
  for (const titleId of new Set(live.map((hold) => hold.titleId))) {
    const queue = live
      .filter((hold) => hold.titleId === titleId && !model.sentToFront.has(hold.id))
      .map(({ id }) => id);
    expect(queue).toEqual(model.holdIds.filter((id) => queue.includes(id)));
  }
}

/** True when the operation was carried out, and false when the rules refused it. */
async function attempt(world, { operation, member, copy, branch, hold, ...rest }) {
  const { members, copies, branches, model } = world;
  const pick = {
    ...rest,
    member: members[member],
    copy: copies[copy % copies.length],
    branchId: branches[branch],
    holdId: model.holdIds.at(-1 - hold) ?? '-',
  };
  try {
    await OPERATIONS[operation][1](world, pick);
    return true;
  } catch (error) {
    if (error.cause instanceof Refused) return false;
    throw error;
  }
}

test(
  'long random histories keep every invariant and agree with a model of the answers',
  { timeout: RUNS * 60_000 },
  async () => {
    const carriedOut = new Set();
    const histories = fc.noBias(fc.array(step, { minLength: 300, maxLength: 300 }));
    const property = fc.asyncProperty(histories, async (history) => {
      const world = await smallLibrary();
      let before = await observe(world);
      for (const [index, each] of history.entries()) {
        const isDone = await attempt(world, each);
        const after = await observe(world);
        const where = `step ${index}: ${JSON.stringify(each)}`;
        if (isDone) carriedOut.add(each.operation);
        const changedNothing = isDeepStrictEqual(after, before);
        expect(isDone || changedNothing, where).toBe(true);
        expect((await checkInvariants(world.t.library.database.read)).violations, where).toEqual(
          [],
        );
        expect(new Map(after.open.map((loan) => [loan.copyId, loan.memberId])), where).toEqual(
          world.model.borrowers,
        );
        expect(after.entries.slice(0, before.entries.length), where).toEqual(before.entries);
        expectQueuesInOrder(world, after.live);
        before = after;
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
    // A history in which everything is refused would prove nothing.
    expect(carriedOut.size).toBeGreaterThan(Object.keys(OPERATIONS).length - 3);
  },
);
