import { testLibrary } from '@carrel/api/testing';
import { loans } from '@carrel/db/schema/circulation';
import { expect, test } from 'vitest';
import { isRefused } from '../../apps/kiosk/src/kiosk/visit/machine/scans';
import { seeded } from '../support/seeded';
import { PassersBy } from './passers-by';
import { PIN, TestKiosk } from './test-kiosk';

const FIRST_SEED = Number(process.env.KIOSK_SEED ?? 1);
const DAYS = Number(process.env.KIOSK_DAYS ?? 20);
const STEPS = 60;

const SERIES = {
  'their own series': { card: (n) => String(20_000 + n), copy: (n) => String(300_000 + n) },
  'one roll of labels': { card: (n) => String(1001 + 2 * n), copy: (n) => String(1000 + 2 * n) },
};

async function smallTown({ card, copy }) {
  const t = await testLibrary();
  await t.admin.tiers.update({ tierId: 'basic', maxLoans: 4 });
  const [cardOf, barcodeOf] = [new Map(), new Map()];
  for (let n = 0; n < 5; n++) {
    const member = { name: `Sample ${n}`, card: card(n), pin: PIN };
    const { memberId } = await t.admin.members.register(member);
    cardOf.set(memberId, member.card);
    if (n === 4) await t.admin.members.replaceCard({ memberId, card: card(5) });
  }
  for (let n = 0; n < 30; n++) {
    const details = { referenceOnly: n % 7 === 3, isbns: n ? [] : ['9780141439587'] };
    barcodeOf.set((await t.addBook({ ...details, barcode: copy(n) })).copyId, copy(n));
  }
  const town = {
    cards: [...cardOf.values(), ...cardOf.values(), card(9), 'OTHER-TOWN-77'],
    barcodes: [...barcodeOf.values()],
    noise: ['9780141439587', '036000291452', copy(99)],
  };
  return { t, town, cardOf, barcodeOf };
}

/** Follows each refused book until a list of what to hand in has shown it, or it is dealt with. */
function watchRefusals(visit, barcodes) {
  const untold = new Set();
  visit.subscribe(() => {
    const { scans, leftOver, screen, question } = visit.state;
    const showsList = screen.name === 'finish' || (question && question.about !== 'earlier');
    for (const scan of scans.filter(({ barcode }) => barcodes.includes(barcode)).toReversed()) {
      if (isRefused(scan) && !showsList) untold.add(scan.barcode);
      else untold.delete(scan.barcode);
    }
    for (const { barcode } of leftOver) untold.delete(barcode);
  });
  return untold;
}

async function clearUp(t) {
  for (const { id } of (await t.admin.offline.conflicts({ limit: 100 })).items)
    await t.admin.offline.dismiss({ conflictId: id, reason: 'The day is over' });
  for (const { barcode } of (await t.admin.loans.list({ limit: 100 })).items)
    await t.admin.circulation.checkin({ barcode });
  t.advance({ days: 1 });
}

test.each(Object.keys(SERIES))(
  'with cards and copies from %s, a book goes on its holder’s card, and no refusal goes unseen',
  async (series) => {
    const { t, town, cardOf, barcodeOf } = await smallTown(SERIES[series]);
    const checked = new Set();
    for (let seed = FIRST_SEED; seed < FIRST_SEED + DAYS; seed++) {
      const settings = { kioskCardOnly: seed % 2 === 0, kioskOffline: seed % 5 !== 0 };
      const kiosk = await TestKiosk.open(t, settings);
      const untold = watchRefusals(kiosk.visit, town.barcodes);
      const people = new PassersBy(kiosk, town, seeded(seed));
      for (let step = 0; step < STEPS; step++) await people.step();
      await kiosk.wire.carryAll();
      kiosk.visit.startOver();
      await kiosk.reconnect();

      const story = `KIOSK_SEED=${seed}\n${people.steps.join('\n')}`;
      for (const { id, copyId, memberId } of await t.library.database.read.select().from(loans)) {
        if (checked.has(id)) continue;
        checked.add(id);
        const barcode = barcodeOf.get(copyId);
        expect(cardOf.get(memberId), `${barcode} in ${story}`).toBe(people.holders.get(barcode));
      }
      expect([...untold], story).toEqual([]);
      await clearUp(t);
    }
    expect(checked.size).toBeGreaterThan(DAYS * 2);
  },
);
