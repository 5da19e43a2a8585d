import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';

/** Ann has the book, due at the end of 16 March. Times are in March: `10T09` is the 10th at nine. */
async function scene(copy = {}) {
  const t = await testLibrary();
  await t.admin.settings.update({ kioskOffline: true });
  const [ann, bob] = [await t.addMember({ name: 'Ann' }), await t.addMember({ name: 'Bob' })];
  const { barcode, copyId, titleId } = await t.addBook({ price: 20_00, ...copy });
  await t.librarian.circulation.checkout({ card: ann.card, barcode });
  const time = (when: string) => (when.length > 5 ? when : `2026-03-${when}:00:00.000Z`);
  function at(when: string) {
    t.setTime(time(when));
    return t.librarian;
  }
  const replay = (action, when: string) =>
    t.kiosk.offline.replay({ ...action, barcode, occurredAt: time(when) });
  const balanceOf = async ({ memberId }) => (await t.librarian.members.get({ memberId })).balance;
  return {
    t,
    ann,
    bob,
    barcode,
    copyId,
    titleId,
    at,
    time,
    scan: (when: string) => at(when).circulation.checkin({ barcode }),
    lend: ({ card }, when: string) =>
      at(when).circulation.checkout({ card, barcode, returnFirst: true }),
    lose: (when: string) => at(when).copies.setStatus({ copyId, status: 'lost' }),
    returned: (when: string) => replay({ kind: 'checkin' }, when),
    borrowed: ({ card }, when: string) => replay({ kind: 'checkout', card }, when),
    async state() {
      expect((await t.admin.system.check()).violations).toEqual([]);
      const { status, loan } = await t.librarian.copies.get({ copyId });
      const { items } = await t.librarian.offline.conflicts({});
      return {
        copy: loan?.memberName ?? status,
        owed: [await balanceOf(ann), await balanceOf(bob)],
        conflicts: items.map(({ refusals }) => refusals[0].code),
      };
    },
  };
}

const ALL_WELL = { copy: 'available', owed: [0, 0], conflicts: [] };

test('a loan that was over before it was reported leaves the book on the shelf', async () => {
  const s = await scene();
  await s.scan('10T15');
  s.at('10T16');
  await s.returned('10T09');
  await s.borrowed(s.bob, '10T10');
  expect(await s.state()).toEqual(ALL_WELL);
  expect((await s.t.librarian.copies.get({ copyId: s.copyId })).lastSeenAt).toBe(s.time('10T15'));
  const { items } = await s.t.librarian.loans.list({ copyId: s.copyId, status: 'ended' });
  expect(items.map(({ memberName, endedAt }) => [memberName, endedAt]).toSorted()).toEqual([
    ['Ann', s.time('10T09')],
    ['Bob', s.time('10T15')],
  ]);
});

test('a return made in time takes off the fine that a late scan of the bin posted, once', async () => {
  const s = await scene();
  await s.scan('26T12');
  await s.t.librarian.ledger.pay({ ...s.ann, amount: 4_00 });
  await s.lend(s.bob, '26T13');
  expect((await s.returned('16T09')).checkin).toMatchObject({ fine: 0, credited: 9_00 });
  expect((await s.returned('16T09')).checkin).toMatchObject({ credited: 0 });
  expect(await s.state()).toEqual({ copy: 'Bob', owed: [-4_00, 0], conflicts: [] });
});

test('a stale return does not refund the later borrower who lost the copy', async () => {
  const s = await scene();
  await s.lend(s.bob, '20T12');
  await s.lose('21T12');
  const { conflictId } = await s.returned('10T09');
  expect(await s.state()).toEqual({ copy: 'lost', owed: [3_00, 20_00], conflicts: ['LOST_SINCE'] });

  const { steps, choices, names } = await s.t.librarian.offline.story({ conflictId });
  expect(steps.map(({ kind, memberId }) => `${kind} ${names[memberId] ?? ''}`.trim())).toEqual([
    'lent Ann',
    'reported_checkin',
    'returned Ann',
    'lent Bob',
    'missing Bob',
  ]);
  const money = ({ effects }) =>
    effects.filter(({ amount }) => amount).map(({ memberId, amount }) => [names[memberId], amount]);
  expect(choices.map((each) => [each.choice, each.status, money(each)])).toEqual([
    ['as_reported', 'lost', [['Ann', 3_00]]],
    ['as_received', 'available', [['Bob', 20_00]]],
  ]);
  await s.t.librarian.offline.retry({ conflictId, choice: 'as_reported' });
  expect(await s.state()).toEqual({ copy: 'lost', owed: [0, 20_00], conflicts: [] });
});

test.each([
  ['2026-03-15', 0],
  ['2026-03-19', 2_00],
  ['2026-03-28', 9_00],
])('a lost copy whose return is backdated to %s leaves a fine of %i', async (returnedAt, fine) => {
  const s = await scene();
  await s.lose('26T12');
  await s.at('30T12').circulation.checkin({ barcode: s.barcode, returnedAt });
  expect(await s.state()).toEqual({ ...ALL_WELL, owed: [fine, 0] });
});

test('a lost copy’s return cannot be backdated to before its loan', async () => {
  const s = await scene();
  await s.lose('26T12');
  const backdated = s.t.librarian.circulation.checkin({
    barcode: s.barcode,
    returnedAt: '2026-03-01',
  });
  expect(await refusalCodes(backdated)).toEqual(['RETURNED_BEFORE_LENT']);
});

test('the return of an ebook is refused offline as it is online', async () => {
  const s = await scene({ format: 'ebook' });
  s.at('10T12');
  await s.returned('10T09');
  expect(await s.state()).toEqual({ copy: 'Ann', owed: [0, 0], conflicts: ['COPY_IS_DIGITAL'] });
});

test('a member who returned a book offline and took it again still has it', async () => {
  const s = await scene();
  await s.lend(s.ann, '12T12');
  await s.at('13T12').circulation.renew({ barcode: s.barcode });
  await s.returned('10T09');
  expect(await s.state()).toEqual({ ...ALL_WELL, copy: 'Ann' });
  expect((await s.t.librarian.loans.list({})).items).toMatchObject([
    { lentOn: '2026-03-12', dueOn: '2026-04-09' },
  ]);
});

test('a conflict settles itself when the rest of its story comes', async () => {
  const s = await scene();
  s.at('12T12');
  await s.borrowed(s.bob, '11T09');
  expect(await s.state()).toEqual({ copy: 'Ann', owed: [0, 0], conflicts: ['COPY_ON_LOAN'] });
  await s.returned('10T09');
  expect(await s.state()).toEqual({ ...ALL_WELL, copy: 'Bob' });
});

test('nobody is fined for a loan that is reported after the book is back, unless staff say so', async () => {
  const s = await scene();
  await s.scan('03T12');
  await s.scan('28T12');
  const { conflictId } = await s.borrowed(s.bob, '04T09');
  expect(await s.state()).toEqual({ ...ALL_WELL, conflicts: ['PAST_LOAN_IS_FINED'] });
  await s.t.librarian.offline.retry({ conflictId, choice: 'as_reported' });
  expect(await s.state()).toEqual({ ...ALL_WELL, owed: [0, 9_00] });
  await s.returned('10T09');
  expect(await s.state()).toEqual(ALL_WELL);
});

test('staff can record a loan of a copy that was on the hold shelf, and its hold waits first in line', async () => {
  const s = await scene();
  const { holdId } = await s.t.librarian.holds.place({
    ...(await s.t.addMember()),
    titleId: s.titleId,
  });
  await s.scan('10T09');
  s.at('10T12');
  const { conflictId } = await s.borrowed(s.bob, '10T10');
  const [{ effects }] = (await s.t.librarian.offline.story({ conflictId })).choices;
  expect(effects.map(({ kind }) => kind)).toEqual(['lent', 'hold_waits']);
  await s.t.librarian.offline.retry({ conflictId, choice: 'as_reported' });
  expect(await s.state()).toEqual({ ...ALL_WELL, copy: 'Bob' });
  expect(await s.t.librarian.holds.get({ holdId })).toMatchObject({
    status: 'waiting',
    position: 1,
  });
});

test('a hold that was collected offline ends, though the book has been back since', async () => {
  const s = await scene();
  const { holdId } = await s.t.librarian.holds.place({ ...s.bob, titleId: s.titleId });
  await s.scan('10T09');
  await s.scan('11T09');
  await s.borrowed(s.bob, '10T10');
  expect(await s.state()).toEqual(ALL_WELL);
  expect((await s.t.librarian.holds.get({ holdId })).status).toBe('collected');
});

test('a fine that cannot be taken off, as its loan is forgotten, goes to staff', async () => {
  const s = await scene();
  await s.scan('26T12');
  await s.t.librarian.ledger.pay({ ...s.ann, amount: 9_00 });
  await s.t.librarian.members.eraseHistory(s.ann);
  await s.returned('10T09');
  expect((await s.state()).conflicts).toEqual(['BORROWER_FORGOTTEN']);
});

test('a clock that is plainly wrong lends no shelved book and fines nobody', async () => {
  const s = await scene();
  await s.scan('10T15');
  s.at('10T16');
  await s.borrowed(s.bob, '11T10');
  await s.borrowed(s.bob, '1970-01-01T00:05:00Z');
  expect(await s.state()).toEqual({
    ...ALL_WELL,
    conflicts: ['CLOCK_WAS_WRONG', 'CLOCK_WAS_WRONG'],
  });
});

test('a time to come counts as now where nothing else has happened to the copy', async () => {
  const s = await scene();
  s.at('10T16');
  await s.returned('30T10');
  expect(await s.state()).toEqual(ALL_WELL);
});

test('a kiosk or a member is told the same of a real card as of any other number', async () => {
  const s = await scene();
  const { t, bob } = s;
  const own = await t.as(s.ann);
  const occurredAt = t.library.clock();
  const ways = [
    (barcode) => refusalCodes(t.kiosk.circulation.checkin({ barcode })),
    (barcode) => refusalCodes(own.circulation.renew({ barcode })),
    async (barcode) =>
      (await t.kiosk.offline.replay({ kind: 'checkin', barcode, occurredAt })).refusals,
    (text) => t.kiosk.circulation.looksLikeCard({ text }),
  ];
  const unissued = `${bob.card.slice(0, -4)}9999`;
  for (const ask of ways) expect(await ask(bob.card)).toEqual(await ask(unissued));
  expect([await ways[3](unissued), await ways[3](s.barcode)]).toEqual([true, false]);
  expect(await refusalCodes(t.librarian.circulation.checkin({ barcode: bob.card }))).toEqual([
    'SCANNED_CARD',
  ]);
});

test('a clock a few minutes fast does not end the loan that has just been made', async () => {
  const s = await scene();
  await s.lend(s.bob, '10T16');
  await s.returned('2026-03-10T16:03:00Z');
  expect(await s.state()).toEqual({ copy: 'Bob', owed: [0, 0], conflicts: ['CLOCK_WAS_WRONG'] });
});

test('staff who forgot the book drop’s date can scan the copy again with it', async () => {
  const s = await scene();
  await s.scan('26T12');
  const again = () =>
    s.t.librarian.circulation.checkin({ barcode: s.barcode, returnedAt: '2026-03-19' });
  expect([(await again()).credited, (await again()).credited]).toEqual([7_00, 0]);
  expect(await s.state()).toEqual({ ...ALL_WELL, owed: [2_00, 0] });
});

test('the story says for whom the copy was set aside, and the choice says what they get instead', async () => {
  const s = await scene();
  const { t, titleId } = s;
  const cai = await t.addMember({ name: 'Cai' });
  for (const { memberId } of [cai, s.bob]) await t.librarian.holds.place({ memberId, titleId });
  await s.scan('10T09');
  await t.addBook({ titleId });
  s.at('10T12');
  const { steps, choices, names } = await t.librarian.offline.story(
    await s.borrowed(s.bob, '10T10'),
  );
  const told = (rows) => rows.map(({ kind, memberId }) => `${kind} ${names[memberId]}`);
  expect(told(steps)).toContain('held Cai');
  expect(told(choices[0].effects)).toEqual([
    'lent Bob',
    'hold_filled_by_another Cai',
    'hold_collected Bob',
  ]);
});

test('a loan reported after its copy was sent to repair ends then, and not before it began', async () => {
  const s = await scene();
  await s.scan('03T12');
  await s.at('06T12').copies.setStatus({ copyId: s.copyId, status: 'under_repair' });
  await s.borrowed(s.bob, '04T09');
  expect(await s.state()).toEqual({ ...ALL_WELL, copy: 'under_repair' });
});
