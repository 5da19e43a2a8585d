import { expect, test } from 'vitest';
import { allRows, testLibrary } from '../../testing';
import { aPhone, deviceAt, NOW, testPostOffice } from '../../testing/devices';
import { keepHouse } from '../schedule';

const TITLE = 'A Very Private Matter';
const PERSON = {
  name: 'Quentin Sample',
  email: 'quentin@example.org',
  phone: '555 0100',
  address: '1 Sample Way',
};
const PHONE = aPhone('quentin');
const ID = /\b[0-9a-z]{26}\b/g;

/** A hold, a loan, a renewal and a fine, each with a stored answer. */
async function withHistory() {
  const t = await testLibrary();
  await t.admin.settings.update({ allowShelfHolds: true });
  const member = await t.addMember(PERSON);
  const book = await t.addBook({ title: TITLE, rare: false });
  const own = await t.as(member, 'kiosk');
  await own.holds.place({ titleId: book.titleId, requestId: 'hold' });
  await t.librarian.circulation.checkin({ ...book, requestId: 'pull' });
  const { loanId } = await own.circulation.checkout({ ...book, requestId: 'lend' });
  await own.circulation.renew({ loanId, requestId: 'renew' });
  t.advance({ days: 33 });
  await t.librarian.circulation.checkin({ ...book, requestId: 'return' });
  await t.librarian.ledger.waive({
    ...member,
    amount: 1_00,
    reason: `${TITLE} got wet`,
    requestId: 'waive',
  });
  const payUp = () => t.librarian.ledger.pay({ ...member, amount: 3_00, requestId: 'pay' });
  return { t, member, book, own, payUp };
}

/** The rows that lead from the member to the title, following every id in every table. */
async function linksBetween({ t, member, book }) {
  const tables = await allRows(t.library.database);
  const shared = new Set(
    [...tables.sessions, ...tables.branches, ...tables.sip2_accounts].map(([id]) => id),
  );
  const rows = Object.entries(tables).flatMap(([table, each]) =>
    each.map((row) => `${table} ${JSON.stringify(row)}`),
  );
  const known = new Set([member.memberId, member.card, PERSON.name, PERSON.email]);
  const reached = new Set();
  for (let size = -1; size !== reached.size;) {
    size = reached.size;
    for (const row of rows.filter((each) => [...known].some((clue) => each.includes(clue)))) {
      reached.add(row);
      for (const id of row.match(ID) ?? []) if (!shared.has(id)) known.add(id);
    }
  }
  return [...reached].filter((row) =>
    [TITLE, ...Object.values(book)].some((clue) => row.includes(clue)),
  );
}

test('erased history leaves no path from the member to the title, and statistics survive', async () => {
  const scene = await withHistory();
  const { t, book, own } = scene;
  await scene.payUp();
  expect(await linksBetween(scene)).not.toEqual([]);
  expect(await own.members.eraseHistory({})).toEqual({ erased: 2, kept: 0 });
  expect(await linksBetween(scene)).toEqual([]);
  expect(
    (await t.librarian.loans.list({ copyId: book.copyId, status: 'ended' })).items,
  ).toMatchObject([{ memberId: null, finePosted: 4_00 }]);
  expect((await t.admin.system.check()).violations).toEqual([]);
});

test('a loan stays while money is owed on it, and goes once paid if history is off', async () => {
  const scene = await withHistory();
  await scene.own.members.setPreferences({ keepsHistory: false });
  expect((await scene.own.ledger.list({})).items.at(-1).title).toBe(TITLE);
  await scene.payUp();
  expect(await linksBetween(scene)).toEqual([]);
});

test('a library can set how long history is kept', async () => {
  const scene = await withHistory();
  const { t } = scene;
  await scene.payUp();
  await t.admin.settings.update({ historyDays: 10 });
  t.advance({ days: 9 });
  await keepHouse(t.library);
  expect((await scene.own.loans.list({ status: 'ended' })).items).toHaveLength(1);
  t.advance({ days: 2 });
  await keepHouse(t.library);
  expect(await linksBetween(scene)).toEqual([]);
});

test('a person’s data can be exported, and erased so that no table names them', async () => {
  const { t, member, payUp } = await withHistory();
  await payUp();
  expect(await t.librarian.members.exportData(member)).toMatchObject({
    account: PERSON,
    loans: [{ title: { title: TITLE } }],
  });
  await t.librarian.members.erase(member);
  const everything = JSON.stringify(await allRows(t.library.database)).toLowerCase();
  for (const detail of [...Object.values(PERSON), member.card, 'quentin'])
    expect(everything).not.toContain(detail.toLowerCase());
  expect((await t.admin.system.check()).violations).toEqual([]);
});

test('a fine and its return share no time and no amount once they are erased', async () => {
  const scene = await withHistory();
  const { t, member, book, own } = scene;
  await scene.payUp();
  t.advance({ hours: 1 });
  await own.members.eraseHistory({});

  const { items: trail } = await t.librarian.audit.list({ limit: 100 });
  const back = trail.find(({ type, copyId }) => type === 'loan.returned' && copyId === book.copyId);
  const beside = trail.filter(({ at }) => at === back.at).toReversed();
  expect(beside.map(({ type, memberId }) => [type, memberId])).toEqual([
    ['loan.returned', null],
    ['ledger.charged', null],
    ['ledger.waived', null],
    ['ledger.paid', null],
  ]);
  expect(JSON.stringify(beside.map(({ data }) => data))).not.toContain('400');
  const charge = (await t.librarian.ledger.list(member)).items.find(
    ({ kind }) => kind === 'charge',
  );
  expect(charge).toMatchObject({ amount: 4_00, postedAt: `${back.at.slice(0, 10)}T00:00:00.000Z` });
});

/** The same member has also paid at a machine, been refused offline twice, and takes push notices. */
async function withDevices() {
  const scene = await withHistory();
  const { t, member, book, own } = scene;
  const post = await testPostOffice(t);
  await own.notices.subscribePush(PHONE);
  await t.admin.settings.update({ kioskOffline: true });
  const send = await deviceAt(t, { takesPayments: true });
  expect(
    await send(`37${NOW}0100USDBV2.00|AO|AA${member.card}|CG${TITLE}|BK${book.barcode}|`),
  ).toMatch(/^38Y/);
  // As data format 0000 wrote it.
  const reference = `sip2:lobby:8:${member.memberId}:100:${TITLE}`;
  await t.librarian.ledger.pay({ ...member, amount: 1_00, reference });

  await t.librarian.circulation.checkout({ ...(await t.addMember()), ...book });
  await own.holds.cancel(await own.holds.place({ titleId: book.titleId }));
  t.advance({ minutes: 5 });
  await post.deliver();
  expect(post.push.sent).not.toEqual([]);
  const offline = { kind: 'checkout', occurredAt: t.library.clock() };
  await t.kiosk.offline.replay({ ...offline, barcode: book.barcode, card: `A${member.card}B` });
  await t.kiosk.offline.replay({
    ...offline,
    barcode: book.barcode,
    card: member.card,
    requestId: 'late',
  });
  await t.kiosk.offline.replay({ ...offline, barcode: member.card, card: 'SOMEONE' });
  return scene;
}

test('erased history leaves no path through machines, offline conflicts or push', async () => {
  const scene = await withDevices();
  const tablesOf = (rows) => [...new Set(rows.map((row) => row.split(' ')[0]))];
  expect(tablesOf(await linksBetween(scene))).toEqual(
    expect.arrayContaining(['ledger', 'offline_conflicts']),
  );
  await scene.own.members.eraseHistory({});
  expect(await linksBetween(scene)).toEqual([]);
  expect((await scene.t.librarian.offline.conflicts({})).items).toHaveLength(3);
  expect((await scene.t.admin.system.check()).violations).toEqual([]);
});

test('an erased person is gone from machines, offline conflicts and push', async () => {
  const scene = await withDevices();
  await scene.t.librarian.members.erase(scene.member);
  const everything = JSON.stringify(await allRows(scene.t.library.database));
  for (const detail of [scene.member.card, PHONE.endpoint])
    expect(everything).not.toContain(detail);
  expect(await linksBetween(scene)).toEqual([]);
  expect((await scene.t.admin.system.check()).violations).toEqual([]);
});

test('erasing no history does nothing', async () => {
  const t = await testLibrary();
  const own = await t.as(await t.addMember());
  const before = await allRows(t.library.database);
  expect(await own.members.eraseHistory({})).toEqual({ erased: 0, kept: 0 });
  expect(await allRows(t.library.database)).toEqual(before);
});
