import { addMillis, DAY, HOUR } from '@carrel/domain';
import { writeDate } from '@carrel/formats/sip2';
import { expect } from 'vitest';
import { NO_DATE } from './devices';
import type { Choice, Operations } from './random-operations';
import type { World } from './small-library';

/** Mostly some hours ago, but now and then from a clock that is fast or has been reset. */
function statedTime({ t }: World, { size }: Choice): string {
  const now = t.library.clock();
  if (size % 20 === 0) return addMillis(now, 30 * DAY);
  return size % 20 === 1 ? '2001-01-01T00:00:00.000Z' : addMillis(now, -size * size * 0.01 * HOUR);
}

async function cardOf({ t }: World, { member }: Choice): Promise<string> {
  return (await t.librarian.members.get(member)).card ?? '-';
}

/** Who has a copy after a late report is held against a clerk's reckoning in the offline tests. */
async function takeServersWord({ t, model }: World, copyId: string): Promise<void> {
  const { loan } = await t.librarian.copies.get({ copyId });
  if (loan?.memberId) model.borrowers.set(copyId, loan.memberId);
  else model.borrowers.delete(copyId);
}

async function replay(world: World, choice: Choice, kind: 'checkout' | 'checkin'): Promise<void> {
  const { t, model } = world;
  const { barcode, copyId } = choice.copy;
  const card = await cardOf(world, choice);
  const scan = {
    kind,
    card,
    barcode,
    occurredAt: statedTime(world, choice),
    requestId: String(model.repeats.length),
  };
  const first = await t.kiosk.offline.replay(scan);
  model.repeats.push(async () => expect(await t.kiosk.offline.replay(scan)).toEqual(first));
  await takeServersWord(world, copyId);
}

async function sendNoBlock(world: World, choice: Choice): Promise<void> {
  const { barcode, copyId } = choice.copy;
  const date = writeDate(statedTime(world, choice), 'UTC');
  const loan = `${date}${NO_DATE}AO|AA${await cardOf(world, choice)}|AB${barcode}|`;
  const messages = [`11NY${loan}`, `29NY${loan}`, `09Y${date}${date}AP|AO|AB${barcode}|`];
  const message = messages[choice.size % messages.length] ?? '';
  await world.send(message);
  world.model.repeats.push(() => world.send(message));
  await takeServersWord(world, copyId);
}

export const DEVICE_OPERATIONS: Operations = {
  replayCheckout: [4, (world, choice) => replay(world, choice, 'checkout')],
  replayCheckin: [4, (world, choice) => replay(world, choice, 'checkin')],
  sendNoBlock: [5, sendNoBlock],
  payAtMachine: [
    2,
    async (world, choice) => {
      const date = writeDate(world.t.library.clock(), 'UTC');
      const message = `37${date}0100USDBV1.00|AO|AA${await cardOf(world, choice)}|BK1|`;
      expect(await world.send(message)).toMatch(/^38Y/);
      world.model.repeats.push(() => world.send(message));
    },
  ],
  sendAgain: [
    3,
    async ({ t, model }, { size }) => {
      const before = await t.librarian.audit.list({ limit: 1 });
      await model.repeats.at(-1 - (size % 4))?.();
      expect(await t.librarian.audit.list({ limit: 1 })).toEqual(before);
    },
  ],
  settleConflict: [
    4,
    async (world, { size, flag }) => {
      const { offline } = world.t.librarian;
      const { items } = await offline.conflicts({});
      const { id: conflictId = '-', barcode } = items[size % Math.max(1, items.length)] ?? {};
      const { choices } = await offline.story({ conflictId });
      const { choice, status } = choices.at(flag ? 0 : -1) ?? {};
      if (status === null) return offline.dismiss({ conflictId, reason: 'Because' });
      await offline.retry({ conflictId, choice });
      const copy = world.copies.find((each) => each.barcode === barcode);
      if (copy) await takeServersWord(world, copy.copyId);
    },
  ],
};
