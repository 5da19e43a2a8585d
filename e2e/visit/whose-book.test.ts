import { testLibrary } from '@carrel/api/testing';
import { expect, test } from 'vitest';
import { isDone, isRefused } from '../../apps/kiosk/src/kiosk/visit/machine/scans';
import { PIN, TestKiosk } from './test-kiosk';

const [ANN, BOB, BOTH] = ['20001', '20002', '1042'];
const [EMMA, DUNE, ATLAS] = ['300001', '300002', '300003'];
const [EMMAS_ISBN, UPC] = ['9780141439587', '036000291452'];

async function openKiosk({ kioskCardOnly = true } = {}) {
  const t = await testLibrary();
  const ids = {};
  for (const card of [ANN, BOB, BOTH]) {
    ids[card] = (await t.admin.members.register({ name: card, card, pin: PIN })).memberId;
  }
  await t.addBook({ title: 'Emma', barcode: EMMA, isbns: [EMMAS_ISBN] });
  await t.addBook({ title: 'Dune', barcode: DUNE });
  await t.addBook({ title: 'Atlas', barcode: ATLAS, referenceOnly: true });
  await t.addBook({ title: 'Twin', barcode: BOTH });
  const kiosk = await TestKiosk.open(t, { kioskCardOnly, kioskOffline: true });
  async function loans() {
    const { items } = await t.admin.loans.list({});
    const cardOf = (memberId) => Object.keys(ids).find((card) => ids[card] === memberId);
    return Object.fromEntries(items.map((loan) => [loan.title.title, cardOf(loan.memberId)]));
  }
  const { visit } = kiosk;
  const handIn = () => visit.state.scans.filter(isRefused).map(({ barcode }) => barcode);
  return { t, kiosk, visit, loans, handIn };
}

test('offline, a second card ends the visit and is not lent as a book', async () => {
  const { t, kiosk, visit, loans } = await openKiosk();
  kiosk.wire.weather = 'down';
  await kiosk.scan(ANN, EMMA, BOB, DUNE);
  expect(visit.state.scans.map(({ barcode }) => barcode)).toEqual([DUNE]);
  await kiosk.reconnect();
  expect(await loans()).toEqual({ Emma: ANN, Dune: BOB });
  expect((await t.admin.offline.conflicts({})).items).toEqual([]);
});

test('offline, a number that could be a card is asked about, and the rest waits for staff', async () => {
  const { t, kiosk, loans } = await openKiosk();
  kiosk.wire.weather = 'down';
  await kiosk.scan(ANN, EMMA, 'OTHER-TOWN-77', DUNE);
  expect(kiosk.queue).toHaveLength(1);
  await kiosk.answer('yes');
  await kiosk.reconnect();
  expect(await loans()).toEqual({ Emma: ANN });
  const { items } = await t.admin.offline.conflicts({});
  expect(items.map(({ barcode }) => barcode).toSorted()).toEqual([DUNE, 'OTHER-TOWN-77']);
});

test.each([
  ['“Are you still there?”', ({ visit }) => visit.noticeSilence()],
  ['the receipt', ({ visit }) => visit.finish()],
  ['an unknown card', (kiosk) => kiosk.scan('20009')],
  [
    'a card mistyped into a label’s shape',
    async (kiosk, t) => {
      await t.addBook({ barcode: '10001' });
      const guide = await t.kiosk.circulation.numberGuide();
      kiosk.visit.follow({ kioskCardOnly: true, guide });
      await kiosk.scan('10002');
    },
  ],
  ['another library’s card', (kiosk) => kiosk.scan('OTHER-TOWN-77')],
])('a book shown after %s waits until someone says whose it is', async (_, raiseDoubt) => {
  for (const isStillAnn of [true, false]) {
    const { t, kiosk, loans } = await openKiosk();
    await kiosk.scan(ANN, EMMA);
    await raiseDoubt(kiosk, t);
    await kiosk.scan(DUNE);
    expect(await loans()).toEqual({ Emma: ANN });
    await kiosk.answer(isStillAnn ? 'yes' : 'no');
    if (!isStillAnn) await kiosk.scan(BOB);
    expect(await loans()).toEqual(isStillAnn ? { Emma: ANN, Dune: ANN } : { Emma: ANN });
    if (!isStillAnn) await kiosk.answer('yes');
    expect(await loans()).toEqual({ Emma: ANN, Dune: isStillAnn ? ANN : BOB });
  }
});

test('a shop’s barcode or an unknown label at Welcome is explained, and any card is heard', async () => {
  const { kiosk, visit, loans } = await openKiosk({ kioskCardOnly: false });
  for (const text of [UPC, '399999']) {
    await kiosk.scan(text);
    expect(visit.state).toMatchObject({ screen: { name: 'home' }, trouble: expect.anything() });
  }
  await kiosk.scan('20009', BOB, ANN);
  await kiosk.enterPin();
  await kiosk.scan(EMMA);
  visit.finish();
  await kiosk.scan(BOB);
  await kiosk.enterPin();
  await kiosk.scan(DUNE);
  expect(await loans()).toEqual({ Emma: ANN, Dune: BOB });
});

test('a refusal lasts until Finish, or is left on the screen if another card comes first', async () => {
  const { kiosk, visit, handIn } = await openKiosk();
  await kiosk.scan(ANN, EMMA, ATLAS, DUNE);
  visit.finish();
  expect([visit.state.screen.name, handIn()]).toEqual(['finish', [ATLAS]]);
  visit.sayGoodbye();
  expect(visit.state.leftOver).toEqual([]);

  await kiosk.scan(ANN, ATLAS, BOB);
  expect(visit.state.leftOver).toMatchObject([{ title: { title: 'Atlas' } }]);
});

test('a publisher’s barcode leaves no refusal once its own book is lent, and only then', async () => {
  const { kiosk, handIn } = await openKiosk();
  await kiosk.scan(ANN, EMMAS_ISBN, DUNE);
  expect(handIn()).toEqual([EMMAS_ISBN]);
  await kiosk.scan(EMMA, DUNE, EMMAS_ISBN);
  expect(handIn()).toEqual([]);

  await kiosk.scan(BOB, UPC);
  kiosk.wait(20);
  await kiosk.scan(ATLAS);
  expect(handIn()).toEqual([ATLAS, UPC]);
  await kiosk.scan(ANN, UPC, DUNE);
  expect(handIn()).toEqual([]);
});

test('a book that was not on loan is not counted as returned, and one scanned twice still is', async () => {
  const { t, kiosk, visit } = await openKiosk();
  await t.admin.circulation.checkout({ card: ANN, barcode: EMMA });
  visit.go({ name: 'return' });
  await kiosk.scan(EMMA, DUNE, EMMA);
  expect(visit.state.scans.filter(isDone).map(({ barcode }) => barcode)).toEqual([EMMA]);
  expect(visit.state.receipts.map(({ title }) => title)).toEqual(['Emma']);
});

test('of a number that is both a card and a copy, the screen or a question decides', async () => {
  const { kiosk, visit, loans } = await openKiosk();
  await kiosk.scan(ANN, BOTH);
  expect(await loans()).toEqual({});
  await kiosk.answer('yes');
  expect(await loans()).toEqual({ Twin: ANN });

  visit.startOver();
  visit.go({ name: 'return' });
  await kiosk.scan(BOTH);
  visit.startOver();
  visit.goAsPatron({ name: 'borrow' });
  await kiosk.scan(BOTH, EMMA);
  expect(await loans()).toEqual({ Emma: BOTH });

  visit.startOver();
  await kiosk.scan(BOTH);
  expect(visit.state.screen).toMatchObject({ name: 'found', mayBeCard: true });
  visit.takeAsCard(BOTH);
  await kiosk.scan(DUNE);
  expect(await loans()).toEqual({ Emma: BOTH, Dune: BOTH });
});

test('only the very number that is both is asked about, and it may be the next person’s card', async () => {
  const { t, kiosk, visit, loans } = await openKiosk();
  await t.addBook({ title: 'Neighbour', barcode: '1043' });
  visit.follow({ kioskCardOnly: true, guide: await t.kiosk.circulation.numberGuide() });
  await kiosk.scan(ANN, '1043', BOTH);
  await kiosk.answer('card');
  await kiosk.scan(EMMA, BOTH);
  expect(await loans()).toEqual({ Neighbour: ANN, Emma: BOTH });
  expect(visit.state.trouble.phrase).toContain('your card’s number');
});

test('on the PIN screen a book is kept for later, and what may be a card closes the screen', async () => {
  const { kiosk, visit, loans } = await openKiosk({ kioskCardOnly: false });
  await kiosk.scan(ANN, EMMA);
  await kiosk.enterPin();
  await kiosk.answer('yes');
  expect(await loans()).toEqual({ Emma: ANN });

  await kiosk.scan(BOB, BOTH);
  expect(visit.state.screen).toMatchObject({ name: 'found', mayBeCard: true });
});

test.each(['fine', 'down'])(
  'nor does a card that was asked for its PIN stay open after one, with the network %s',
  async (weather) => {
    const { kiosk, visit, loans } = await openKiosk();
    await kiosk.scan(ANN);
    visit.goAsPatron({ name: 'account' });
    kiosk.wire.weather = weather;
    await kiosk.scan(BOTH, DUNE);
    await kiosk.reconnect();
    expect(await loans()).toEqual({});
  },
);

test('a book shown before the card is offered, and is lent at once only if just asked for', async () => {
  const { kiosk, visit, loans } = await openKiosk();
  async function askFor(barcode) {
    visit.startOver();
    await kiosk.scan(barcode);
    visit.goAsPatron({ name: 'borrow', book: visit.state.screen.book });
  }
  await askFor(EMMA);
  await kiosk.scan(ANN);
  await askFor(DUNE);
  kiosk.wait(20);
  await kiosk.scan(BOB);
  expect(await loans()).toEqual({ Emma: ANN });
  await kiosk.answer('no');
  expect([await loans(), visit.state.waiting]).toEqual([{ Emma: ANN }, []]);
});
