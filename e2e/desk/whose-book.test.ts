import { describe, expect, test } from 'vitest';
import { leftBehind } from '../../apps/staff/src/desk/machine/log';
import { ambiguous, EMPTY_DESK, unknownCard } from '../../apps/staff/src/desk/machine/state';
import { receiptOf } from '../../apps/staff/src/desk/machine/tasks';
import { copyChoices } from '../../apps/staff/src/desk/machine/transition';
import { ISBN, openDesk } from './open-desk';
import { TestDesk } from './test-desk';

describe('when it is not certain whose book it is', () => {
  const REASONS = {
    'an unknown card': ({ desk }) => desk.scan('29999'),
    'an unknown name': ({ desk }) => desk.scan('Nobody Known'),
    'a name that two share': ({ desk }) => desk.scan('Sam Twin'),
    'a long pause': ({ t }) => t.advance({ minutes: 4 }),
    async 'a replaced card'({ t, desk }) {
      const { memberId } = await t.addMember({ card: '20009' });
      await t.admin.members.replaceCard({ memberId });
      await desk.scan('20009');
    },
    async 'a lookup that fails'({ desk }) {
      desk.type('20002');
      await desk.wire.carry('server-fault');
    },
    async 'another card that was only looked up'({ desk }) {
      desk.engine.ask({ kind: 'scan', text: '20002', mode: 'look-up' });
    },
    async 'the return of another member’s loan'({ t, desk }) {
      await t.admin.circulation.checkout({ card: '20003', ...(await t.addBook({ barcode: '3' })) });
      desk.engine.ask({ kind: 'scan', text: '3', mode: 'return' });
    },
  };

  test.for(Object.keys(REASONS))('after %s, it is not the next card’s', async (reason) => {
    const scene = await openDesk();
    const { desk, ada, loansOf, held } = scene;
    const next = await scene.t.addMember({ name: 'Bo Next', card: '20004' });
    await desk.scan('20001', '300001');
    await REASONS[reason](scene);
    await desk.scan('300002');
    expect([held(), await loansOf(ada)]).toEqual([['300002'], ['300001']]);

    await desk.scan('20004');
    expect([held(), await loansOf(next)]).toEqual([[], []]);
    const { outcome } = desk.pinned.find((entry) => entry.outcome.kind === 'unclaimed');
    expect(outcome.item.barcode).toBe('300002');
    expect(outcome.candidates.map(({ card }) => card)).toEqual(
      expect.arrayContaining(['20001', '20004']),
    );
  });

  test.for([
    ['a name that two share', '20002', 1],
    ['a long pause', '20001', 1],
    ['an unknown card', '20001', 0],
  ])('after %s, the card %s takes %i', async ([reason, card, count]) => {
    const scene = await openDesk();
    await scene.desk.scan('20001');
    await REASONS[reason](scene);
    await scene.desk.scan('300002');
    await scene.desk.scan(card);
    expect(await scene.loansOf({ memberId: scene.desk.state.member.id })).toHaveLength(count);
  });

  test('a member who is chosen or registered gets it without another scan', async () => {
    const { desk, sam, loansOf } = await openDesk();
    await desk.scan('29999', '300001');
    desk.engine.ask({ kind: 'serve', memberId: sam.memberId });
    await desk.wire.carryAll();
    expect(await loansOf(sam)).toEqual(['300001']);
  });

  test.for([[[]], [['Sam Twin']]])(
    'a card scanned before the question does not answer it %j',
    async (typed) => {
      const { desk, sam, loansOf } = await openDesk(async (t) => {
        await t.addBook({ barcode: '1042' });
        await t.addMember({ card: '1042' });
      });
      await desk.scan('20001', '1042', ...typed.flat(), '300001', '20002', '300002');
      desk.engine.dispatch({ type: 'told-apart', id: ambiguous(desk.state).id, as: 'neither' });
      await desk.wire.carryAll();
      expect(await loansOf(sam)).toEqual(['300002']);
      expect(desk.pinned).toMatchObject([
        { outcome: { kind: 'unclaimed' } },
        { outcome: { text: '1042', isNeither: true } },
      ]);
    },
  );

  test('staff can say that it is still the first member’s', async () => {
    const { desk, ada, loansOf } = await openDesk();
    await desk.scan('20001', '29999', '300001');
    await desk.answer(desk.state.member);
    await desk.scan('300002');
    expect(await loansOf(ada)).toEqual(['300001', '300002']);
  });

  test('an unknown card at an empty desk does not turn a loan into a return', async () => {
    const { t, desk, ada, loansOf, held } = await openDesk();
    await t.admin.circulation.checkout({ card: '20001', barcode: '300001' });
    await desk.scan('29999', '300001');
    expect([held(), await loansOf(ada)]).toEqual([['300001'], ['300001']]);
    await desk.answer('return');
    expect(await loansOf(ada)).toEqual([]);
  });

  test('one answer does not cover two strangers, nor a book left long ago', async () => {
    const { t, desk, sam, loansOf, pinned } = await openDesk();
    await desk.scan('29998', '300001', '29999', '300002');
    t.advance({ minutes: 30 });
    await desk.scan('20002');
    expect(await loansOf(sam)).toEqual([]);
    expect(pinned().filter((kind) => kind === 'unclaimed')).toHaveLength(2);
  });
});

test('an ISBN, a UPC and a book-shaped label do not stop the desk, and the label clears its ISBN', async () => {
  const { desk, ada, loansOf, pinned } = await openDesk();
  await desk.scan('20001', '399999', ISBN, '300001', '036000291452', '300002');
  expect(await loansOf(ada)).toEqual(['300001', '300002']);
  expect(pinned()).toEqual(['unknown']);
  expect(desk.state.log.map(({ outcome }) => outcome.kind)).not.toContain('isbn');
});

test('a mode that is chosen while a card is being looked up holds', async () => {
  const { t, desk, ada, loansOf } = await openDesk();
  await t.admin.circulation.checkout({ card: '20001', barcode: '300001' });
  desk.type('20001');
  desk.mode = 'return';
  await desk.scan('300001');
  expect(await loansOf(ada)).toEqual([]);
});

test('a number on both a card and a copy is returned in Return only, and otherwise asked about', async () => {
  const { desk, ada, loansOf } = await openDesk(async (t) => {
    await t.addBook({ barcode: '1042' });
    await t.addMember({ card: '1042' });
  });
  await desk.scan('20001', '1042', '300001');
  expect(await loansOf(ada)).toEqual([]);
  desk.engine.dispatch({ type: 'told-apart', id: ambiguous(desk.state).id, as: 'copy' });
  await desk.finish();
  expect(await loansOf(ada)).toEqual(['1042', '300001']);

  desk.mode = 'return';
  await desk.scan('1042');
  expect([desk.state.member, await loansOf(ada)]).toEqual([null, ['300001']]);
  await desk.scan('1042');
  expect(desk.state.log[0].outcome).toMatchObject({ kind: 'returned', loanId: null });
  expect(receiptOf(desk.state.log[0].outcome)).toBeNull();
});

test('a label that may mean two copies offers both, for the member who was there', async () => {
  const { desk, ada, loansOf } = await openDesk(async (t) => {
    await t.admin.barcodes.addFormat({ of: 'copy', check: 'mod43' });
    await t.addBook({ title: 'Kim', barcode: 'B1000' });
    await t.addBook({ title: 'Heidi', barcode: '1000' });
  });
  await desk.scan('20001', 'B1000C', '300001', '20002');
  expect(await loansOf(ada)).toEqual(['300001']);
  const [entry] = desk.pinned;
  const choices = copyChoices(desk.state, entry);
  expect(choices.map(({ item }) => item.title.title)).toEqual(['Heidi', 'Kim']);
  desk.engine.retry(entry.id, choices[0].task);
  await desk.wire.carryAll();
  expect(await loansOf(ada)).toEqual(['1000', '300001']);
});

test('an unknown card is offered for a new member, and an unknown name is not', async () => {
  const { desk } = await openDesk();
  await desk.scan('29999', 'Nobody Known');
  expect(desk.state.doubts.map((doubt) => unknownCard(desk.state, doubt))).toEqual([
    '29999',
    undefined,
  ]);
});

test('what a closed tab left undone is pinned in the next, once, and kept with no name', async () => {
  const { t, desk } = await openDesk(async (t) => {
    await t.addBook({ barcode: '1042' });
    await t.addMember({ card: '1042' });
  });
  await desk.scan('20001', '300003');
  desk.wire.weather = 'down';
  await desk.scan('Sam Twin', '300001', '1042', 'Ada Sample', '300002');
  desk.load(desk.state);
  const openTab = () => new TestDesk(t, desk.pages);
  expect(openTab().pinned).toEqual([]);
  expect(JSON.stringify([...desk.pages])).not.toMatch(/Ada|Sam|Atlas/);

  desk.close();
  const next = openTab();
  next.load(next.state);
  expect(next.pinned).toMatchObject([
    { outcome: { item: { barcode: '300003' }, was: 'lend', member: { card: '20001' } } },
    { outcome: { item: { barcode: '300001' }, was: 'lend' } },
    { outcome: { item: { barcode: '1042' }, was: 'other' } },
    { outcome: { item: { barcode: '300002' }, was: 'other' } },
  ]);
  expect(openTab().pinned).toEqual([]);

  const duplicate = openTab();
  duplicate.load(next.state);
  duplicate.engine.cede();
  expect(duplicate.pinned).toEqual([]);
});

test('what was not lent is told when the visit ends', async () => {
  const { desk } = await openDesk();
  await desk.scan('20001', '300001', '300003', '300002');
  expect(leftBehind(desk.state)).toEqual([]);
  await desk.scan('20002');
  expect(leftBehind(desk.state)).toMatchObject([
    { outcome: { task: { item: { barcode: '300003' } } } },
  ]);
});

test('a card that is replaced during the visit does not spoil a loan, sent once or again', async () => {
  const { t, desk, ada, loansOf, pinned } = await openDesk();
  await desk.scan('20001');
  desk.type('300001');
  await desk.wire.carry();
  await desk.wire.cut({ arrives: true });
  await t.admin.members.replaceCard({ memberId: ada.memberId });
  desk.load(desk.state);
  await desk.scan('300002');
  expect([pinned(), await loansOf(ada)]).toEqual([[], ['300001', '300002']]);
});

describe('with no server', () => {
  test('scans keep their real times and no name, through a closed tab and a reset clock', async () => {
    const { t, desk, ada, sam } = await openDesk();
    await desk.scan('20001');
    desk.wire.weather = 'down';
    await desk.scan('300001');
    t.advance({ hours: 2 });
    desk.load(EMPTY_DESK);
    await desk.scan('300001');
    desk.clockErrorMs = -Date.parse(t.library.clock());
    await desk.scan('300002');
    t.advance({ hours: 1 });
    await desk.scan('20002', '300001', 'Ada Sample');
    expect(JSON.stringify(await desk.outbox.all())).not.toMatch(/Ada|Sam/);

    t.advance({ days: 1 });
    desk.wire.caller = t.admin;
    await desk.reconnect();
    const loans = ({ memberId }, status) => t.admin.loans.list({ memberId, status });
    expect((await loans(ada, 'ended')).items).toMatchObject([
      { lentAt: '2026-03-02T12:00:00.000Z', endedAt: '2026-03-02T14:00:00.000Z' },
    ]);
    expect((await loans(sam)).items).toMatchObject([{ lentAt: '2026-03-02T15:00:00.000Z' }]);
    expect(await desk.outbox.length()).toBe(0);
  });

  test('a return whose answer was lost still tells where the copy goes', async () => {
    const { t, desk, sam } = await openDesk();
    const { title } = await t.admin.circulation.checkout({ card: '20001', barcode: '300001' });
    await t.admin.holds.place({ titleId: title.id, memberId: sam.memberId });
    desk.type('300001');
    await desk.wire.carry();
    await desk.wire.carry('answer-lost');
    await desk.reconnect();
    expect(desk.pinned).toMatchObject([
      { outcome: { loanId: expect.any(String), next: { to: 'hold_shelf' } } },
    ]);
  });

  test('a refusal that nobody heard becomes a conflict', async () => {
    const { t, desk, pinned } = await openDesk();
    await desk.scan('20001');
    desk.type('300003');
    await desk.wire.carry();
    await desk.wire.carry('answer-lost');
    await desk.reconnect();
    expect(pinned()).toEqual(['conflict']);
    expect((await t.admin.offline.conflicts({})).items).toHaveLength(1);
  });

  test('a conflict is unpinned once it is settled, and no sooner', async () => {
    const { t, desk, pinned } = await openDesk();
    desk.wire.weather = 'down';
    await desk.scan('20001', '300003');
    await desk.reconnect();
    await desk.reconnect();
    expect(pinned()).toEqual(['conflict']);
    const [{ id }] = (await t.admin.offline.conflicts({})).items;
    await t.admin.offline.dismiss({ conflictId: id, reason: 'It came back' });
    await desk.reconnect();
    expect([pinned(), desk.state.log[0].isSettled]).toEqual([[], true]);
  });

  test('numbers get their names and titles when the server is back', async () => {
    const { desk } = await openDesk();
    desk.wire.weather = 'down';
    await desk.scan('20001', '300001', '300003');
    await desk.reconnect();
    const member = { name: 'Ada Sample' };
    expect(desk.state.log).toMatchObject([
      { outcome: { task: { member, item: { title: { title: 'Atlas' } } } } },
      { outcome: { kind: 'lent', member } },
    ]);
  });

  test('a renewal that is scanned twice is spent once', async () => {
    const { t, desk, ada } = await openDesk();
    await t.admin.circulation.checkout({ card: '20001', barcode: '300001' });
    desk.wire.weather = 'down';
    desk.mode = 'renew';
    await desk.scan('300001', '300001');
    await desk.reconnect();
    expect((await t.admin.loans.list(ada)).items).toMatchObject([{ renewals: 1 }]);
  });

  test('a scan that the server fails on stays on the device, and holds up no other', async () => {
    const { desk, ada, loansOf } = await openDesk();
    desk.wire.weather = 'down';
    await desk.scan('20001', '300001', '300002');
    desk.wire.weather = 'fine';
    void desk.engine.check();
    await desk.wire.carry();
    while (desk.wire.calls[0].path !== 'offline.replay') await desk.wire.carry();
    await desk.wire.carry('server-fault');
    await desk.wire.carryAll();
    expect([await desk.outbox.length(), await loansOf(ada)]).toEqual([1, ['300002']]);
    await desk.reconnect();
    expect(await loansOf(ada)).toEqual(['300001', '300002']);
  });

  test('a scan that the browser cannot store is refused aloud', async () => {
    const { desk } = await openDesk();
    desk.wire.weather = 'down';
    desk.outbox.add = () => Promise.reject(new Error('The disk is full'));
    await desk.scan('20001', '300001');
    expect(desk.pinned).toMatchObject([{ outcome: { refusals: [{ code: 'NOT_KEPT' }] } }]);
  });
});

test('the scans that Carrel 0.1 left waiting in a tab go through', async () => {
  const { desk, ada, sam, loansOf } = await openDesk();
  const queue = ['300001', '20002', '300002'].map((text) => ({
    id: `old-${text}`,
    task: { kind: 'scan', text, mode: 'auto' },
    branchId: 'main',
  }));
  const member = { id: ada.memberId, name: 'Ada Sample', card: ada.card };
  desk.load({ member, visit: 3, queue, log: [] });
  await desk.wire.carryAll();
  expect([await loansOf(ada), await loansOf(sam)]).toEqual([['300001'], ['300002']]);
});
