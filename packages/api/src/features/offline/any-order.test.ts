import { loans } from '@carrel/db/schema/circulation';
import { ledger } from '@carrel/db/schema/ledger';
import { writeDate } from '@carrel/formats/sip2';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
import { libraryWithDevice, NO_DATE } from '../../testing/devices';
import { OPEN_HOURS } from '../../testing/scenes';
import { CLOSED_DATES, outcomeOf, PAYMENT, PRICE } from './testing/paper-model';
import { COPIES, EXPIRES_ON, MEMBERS, physicalHistories } from './testing/physical-events';

const RUNS = Number(process.env.HISTORY_RUNS ?? 6);
const SEED = Number(process.env.HISTORY_SEED ?? 1);
const iso = (time: number) => new Date(time).toISOString();

/** No limit is in the way, and the copies are volumes of one title. */
async function openLibrary() {
  const t = await libraryWithDevice({ takesPayments: true });
  const limits = { maxDebt: 9999_00, suspendAbove: null, maxRenewals: 20, lostRefundDays: 999 };
  await t.admin.settings.update({ kioskOffline: true, ...limits });
  const weeklyHours = [...Array.from({ length: 6 }, () => OPEN_HOURS), null];
  await t.admin.branches.update({ branchId: 'main', weeklyHours, closedDates: CLOSED_DATES });
  return t;
}

async function cast(t) {
  const members = [];
  const copies = [];
  while (members.length < MEMBERS) {
    members.push(
      await t.addMember({ expiresOn: members.length === MEMBERS - 1 ? EXPIRES_ON : null }),
    );
  }
  while (copies.length < COPIES) {
    copies.push(
      await t.addBook({ titleId: copies[0]?.titleId, issue: `v. ${copies.length}`, price: PRICE }),
    );
  }
  return { t, members, copies };
}

/** False when it turns out not to have happened: the member asked to renew, and was refused. */
async function atDesk({ t }, { what }, member, { barcode, copyId }) {
  const { circulation, copies } = t.librarian;
  if (what === 'renew')
    return (await refusalCodes((await t.as(member)).circulation.renew({ barcode }))).length === 0;
  if (what === 'lose') await copies.setStatus({ copyId, status: 'lost' });
  else if (what !== 'borrow') await circulation.checkin({ barcode });
  else {
    if ((await copies.get({ copyId })).status === 'lost') await circulation.checkin({ barcode });
    await circulation.checkout({ card: member.card, barcode, returnFirst: true });
  }
  return true;
}

function sip2Message({ what, statedAt }, { card }, { barcode }) {
  const date = writeDate(iso(statedAt), 'UTC');
  return {
    borrow: `11NY${date}${NO_DATE}AO|AA${card}|AB${barcode}|AC|`,
    return: `09Y${date}${date}AP|AO|AB${barcode}|AC|`,
    renew: `29NY${date}${NO_DATE}AO|AA${card}|AB${barcode}|`,
    pay: `37${date}0100USDBV${(PAYMENT / 100).toFixed(2)}|AO|AA${card}|BK1|`,
  }[what];
}

async function deliver(scene, happening) {
  const { t } = scene;
  const { what, way, at, statedAt } = happening;
  const [member, copy] = [scene.members[happening.member], scene.copies[happening.copy]];
  const { barcode } = copy;
  if (way === 'desk') return atDesk(scene, happening, member, copy);
  if (way === 'sip2') await t.send(sip2Message(happening, member, copy));
  if (way === 'drop') await t.librarian.circulation.checkin({ barcode, returnedAt: iso(at) });
  if (way === 'kiosk') {
    const kind = what === 'borrow' ? 'checkout' : 'checkin';
    const requestId = `${barcode} ${at}`;
    await t.kiosk.offline.replay({
      kind,
      card: member.card,
      barcode,
      occurredAt: iso(statedAt),
      requestId,
    });
  }
  return true;
}

async function play(scene, history) {
  const arrivals = history
    .flatMap((happening) => happening.arrivals.map((time) => ({ time, happening })))
    .toSorted((first, second) => first.time - second.time);
  const refused = new Set();
  for (const { time, happening } of arrivals) {
    scene.t.setTime(iso(time));
    if (!(await deliver(scene, happening))) refused.add(happening);
  }
  return { happened: history.filter((each) => !refused.has(each)), now: arrivals.at(-1).time };
}

async function recordedOutcome({ t, members }, { copyId }) {
  const db = t.library.database.read;
  const loanIds = (await db.select().from(loans))
    .filter((loan) => loan.copyId === copyId)
    .map(({ id }) => id);
  const entries = await db.select().from(ledger);
  const chargeIds = entries.filter(({ loanId }) => loanIds.includes(loanId)).map(({ id }) => id);
  const theirs = entries.filter(({ id, chargeId }) => chargeIds.includes(chargeId ?? id));
  const [open] = (await t.librarian.loans.list({ copyId })).items;
  return {
    holder: open ? members.findIndex(({ memberId }) => memberId === open.memberId) : null,
    owed: members.map(({ memberId }) =>
      theirs
        .filter((entry) => entry.memberId === memberId)
        .reduce(
          (sum, { amount }) => sum + amount,
          open?.memberId === memberId ? open.accruingFine : 0,
        ),
    ),
  };
}

async function conflictsOn({ t }, { barcode }) {
  const { items } = await t.librarian.offline.conflicts({ limit: 100 });
  return items.filter((conflict) => conflict.barcode === barcode);
}

/** Staff take the devices' word for it, oldest first. */
async function settleAll(scene, copy) {
  const [conflict] = await conflictsOn(scene, copy);
  if (!conflict) return;
  await scene.t.librarian.offline.retry({ conflictId: conflict.id, choice: 'as_reported' });
  await settleAll(scene, copy);
}

const hasWrongDay = ({ at, statedAt }) => iso(at).slice(0, 10) !== iso(statedAt).slice(0, 10);

async function compareCopy(scene, copy, happenings, now) {
  const truth = outcomeOf(happenings, MEMBERS, now);
  const story = happenings
    .map((each) =>
      JSON.stringify({
        ...each,
        at: iso(each.at),
        statedAt: iso(each.statedAt),
        arrivals: each.arrivals.map(iso),
      }),
    )
    .join('\n');
  const conflicts = await conflictsOn(scene, copy);
  for (const { id: conflictId } of conflicts) {
    const { steps, choices } = await scene.t.librarian.offline.story({ conflictId });
    expect(steps.map(({ at }) => at)).toEqual(steps.map(({ at }) => at).toSorted());
    expect(steps.some((step) => step.conflictId === conflictId) && choices.length > 0).toBe(true);
  }
  if (conflicts.length > 0) {
    // A device's word does not give a true date, nor say who lost a book.
    if (happenings.some((each) => hasWrongDay(each) || each.what === 'lose'))
      return 'left to staff';
    await settleAll(scene, copy);
  }

  const recorded = await recordedOutcome(scene, copy);
  // What a fast clock dated counts from its arrival, which can only be in the member's favour.
  const isDatedByArrival = happenings.some(hasWrongDay);
  const owed = truth.owed.map((amount, member) =>
    isDatedByArrival ? Math.min(amount, recorded.owed[member]) : amount,
  );
  expect(recorded, story).toEqual({ ...truth, owed });
  if (isDatedByArrival) return 'dated by arrival';
  return conflicts.length > 0 ? 'same once settled' : 'same';
}

async function expectPaymentsOnce({ t, members }, happened) {
  for (const [index, member] of members.entries()) {
    const { items } = await t.librarian.ledger.list({ memberId: member.memberId, limit: 100 });
    const paid = happened.filter((each) => each.what === 'pay' && each.member === index);
    expect(items.filter(({ kind }) => kind === 'payment')).toHaveLength(paid.length);
  }
}

test(
  'whatever order things reach the server in, it agrees with a clerk who saw them in time order, or staff have a conflict',
  { timeout: RUNS * 30_000 },
  async () => {
    const verdicts = [];
    const property = fc.asyncProperty(physicalHistories, async (history) => {
      const scene = await cast(await openLibrary());
      const { happened, now } = await play(scene, history);
      for (const [index, copy] of scene.copies.entries()) {
        const own = happened.filter((each) => each.copy === index && each.what !== 'pay');
        verdicts.push(await compareCopy(scene, copy, own, now));
      }
      await expectPaymentsOnce(scene, happened);
      expect((await scene.t.admin.system.check()).violations).toEqual([]);
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });

    // A server that sent everything to staff would pass all of the above.
    const share = (verdict) => verdicts.filter((each) => each === verdict).length / verdicts.length;
    if (process.env.HISTORY_RUNS)
      console.info(Object.fromEntries(verdicts.map((each) => [each, share(each)])));
    expect(share('same')).toBeGreaterThan(1 / 3);
  },
);
