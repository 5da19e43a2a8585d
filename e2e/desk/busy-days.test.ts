import { testLibrary } from '@carrel/api/testing';
import { loans } from '@carrel/db/schema/circulation';
import { expect, test } from 'vitest';
import { seeded } from '../support/seeded';
import { BusyDay } from './busy-day';

const FIRST_SEED = Number(process.env.DESK_SEED ?? 1);
const DAYS = Number(process.env.DESK_DAYS ?? 12);
const STEPS = 70;

async function smallTown() {
  const t = await testLibrary();
  const [sharedName, twinNumber, replacedCard, isbn] = [
    'Sam Twin',
    '1042',
    '20009',
    '9780141439518',
  ];
  await t.admin.tiers.update({ tierId: 'basic', maxLoans: 3 });
  const barcodes = Array.from({ length: 24 }, (_, index) => String(300001 + index));
  const barcodeOf = new Map();
  for (const [index, barcode] of [...barcodes, twinNumber].entries()) {
    const details = { barcode, referenceOnly: index % 8 === 3, isbns: index ? [] : [isbn] };
    barcodeOf.set((await t.addBook(details)).copyId, barcode);
  }
  const people = [];
  const cards = ['20001', '20002', '20003', twinNumber, replacedCard];
  for (const [index, name] of ['Ada Lark', sharedName, sharedName, 'Bo Reed', 'Cy Wren'].entries())
    people.push({ name, ...(await t.addMember({ name, card: cards[index] })) });
  await t.admin.members.replaceCard({ memberId: people[4].memberId, card: '20010' });
  people[4].card = '20010';
  return {
    t,
    people,
    newCard: people[4].card,
    sharedName,
    twinNumber,
    replacedCard,
    isbn,
    barcodes,
    barcodeOf,
  };
}

async function clearUp({ t, barcodeOf }, made) {
  for (const { id } of (await t.admin.offline.conflicts({ limit: 100 })).items)
    await t.admin.offline.dismiss({ conflictId: id, reason: 'The day is over' });
  for (const { copyId } of made.filter(({ endedAt }) => endedAt === null))
    await t.admin.circulation.checkin({ barcode: barcodeOf.get(copyId) });
  t.advance({ days: 1 });
}

test('on random days, no loan lands on anyone but the last person identified, and no refusal vanishes', async () => {
  const town = await smallTown();
  const { t, people, barcodeOf } = town;
  const cardOf = new Map(people.map(({ memberId, card }) => [memberId, card]));
  const seen = new Set();
  const kinds = new Set();

  for (let seed = FIRST_SEED; seed < FIRST_SEED + DAYS; seed++) {
    const day = new BusyDay(town, seeded(seed));
    await day.play(STEPS);
    const { desk, witness } = day;
    const made = (await t.library.database.read.select().from(loans)).filter(
      ({ id }) => !seen.has(id),
    );
    const rightful = witness.rightfulLoans();
    const entries = [...witness.entries.values()];
    // A later scan may settle a conflict, and then its alert is meant to go.
    const open = (await t.admin.offline.conflicts({ limit: 100 })).items.map(({ id }) => id);
    const isUnsettled = ({ outcome }) =>
      outcome.kind !== 'conflict' || open.includes(outcome.conflictId);
    expect({
      seed,
      wrongLoans: made
        .map(({ copyId, memberId }) => `${barcodeOf.get(copyId)} to ${cardOf.get(memberId)}`)
        .filter((loan) => !rightful.includes(loan)),
      shownButNotMade: entries.filter(
        ({ outcome }) => outcome.kind === 'lent' && !made.some(({ id }) => id === outcome.loanId),
      ),
      vanished: witness.vanished.filter(isUnsettled),
      unaccountedFor: witness.unaccountedFor(),
      unsent: desk.state.queue.length + (await desk.outbox.length()),
    }).toEqual({
      seed,
      wrongLoans: [],
      shownButNotMade: [],
      vanished: [],
      unaccountedFor: [],
      unsent: 0,
    });

    for (const { id } of made) seen.add(id);
    for (const { id, outcome, wasOffline } of entries) {
      const waited = witness.shownWaiting.has(id) ? ' after waiting' : '';
      kinds.add(`${outcome.kind}${wasOffline ? ' offline' : waited}`);
    }
    await clearUp(town, made);
  }
  expect([...kinds]).toEqual(
    expect.arrayContaining([
      'lent',
      'lent after waiting',
      'lent offline',
      'conflict offline',
      'refused',
      'unclaimed after waiting',
    ]),
  );
});
