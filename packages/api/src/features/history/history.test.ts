import { expect, test } from 'vitest';
import { allRows, testLibrary } from '../../testing';
import { keepHouse } from '../schedule';

const TITLE = 'A Very Private Matter';
const PERSON = {
  name: 'Quentin Sample',
  email: 'quentin@example.org',
  phone: '555 0100',
  address: '1 Sample Way',
};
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
  const shared = new Set([...tables.sessions, ...tables.branches].map(([id]) => id));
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
