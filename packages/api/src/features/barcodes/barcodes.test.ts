import { labelsOf, tellNumber, withCheckDigit } from '@carrel/domain';
import { expect, test, vi } from 'vitest';
import { systemActor, viewOf } from '../../kernel';
import { findCopy } from '../../records';
import { refusalCodes, testLibrary } from '../../testing';
import { deviceAt, NO_DATE, NOW } from '../../testing/devices';
import { hashSecret } from '../auth';

const BOOKS = { of: 'copy', prefix: '33191', width: 8, check: 'mod10' };
const CARDS = { ...BOOKS, of: 'card', prefix: '23191' };
const LABEL = '33191000105864';
const CARD = withCheckDigit('2319100000077');
const pinHash = hashSecret('pin', '1234');

async function migrated(formats = [BOOKS, CARDS]) {
  const t = await testLibrary();
  const ann = await t.addMember({ name: 'Ann Lee', card: '77', pinHash: await pinHash });
  const dune = await t.addBook({ title: 'Dune', barcode: '10586' });
  for (const format of formats) await t.admin.barcodes.addFormat(format);
  const identify = (text) => t.librarian.circulation.identify({ text });
  return { t, ann, dune, identify };
}

test('one label is proposed its record, teaches the rule, and stops working without it', async () => {
  const { t, dune, identify } = await migrated([]);
  for (const barcode of ['586', '4', '999']) await t.addBook({ barcode });
  const { found, proposals } = await t.admin.barcodes.read({ label: LABEL });
  expect(found).toEqual([]);
  expect(proposals.map(({ number }) => number)).toEqual(['10586', '586', '4']);
  expect(proposals[0]).toEqual({ of: 'copy', id: dune.copyId, number: '10586', name: 'Dune' });

  const samples = [{ label: LABEL, number: '10586' }];
  const [format] = (await t.admin.barcodes.learn({ of: 'copy', samples })).formats;
  await t.admin.barcodes.addFormat(format);
  expect(await t.admin.barcodes.addFormat(BOOKS)).toEqual([format]);
  expect((await t.admin.barcodes.read({ label: LABEL })).found).toEqual([proposals[0]]);

  await t.admin.barcodes.removeFormat(format);
  expect(await identify(LABEL)).toEqual({ kind: 'text' });
  expect(await refusalCodes(t.admin.barcodes.removeFormat(format))).toEqual(['FORMAT_NOT_FOUND']);
  expect(await refusalCodes(t.admin.barcodes.addFormat({ of: 'copy' }))).toEqual(['INVALID_INPUT']);
});

test.each([
  ['1234', '0001234'],
  ['T1234', 'T1234$'],
  ['T1234$', 'T1234'],
  ['T1234', 'T001234'],
  ['T001234', 'T1234'],
  ['A0001234B', '1234'],
])('a card that scans as %s is proposed, and then finds, the record %s', async (label, number) => {
  const { t, identify } = await migrated([]);
  const { memberId } = await t.addMember({ card: number });
  expect((await t.admin.barcodes.read({ label })).proposals).toMatchObject([{ id: memberId }]);
  const { formats } = await t.admin.barcodes.learn({ of: 'card', samples: [{ label, number }] });
  await t.admin.barcodes.addFormat(formats[0]);
  expect(await identify(label)).toMatchObject({ kind: 'card', memberId });
});

test('labels and cards lend, renew, return and are found, and a wrong check is nothing', async () => {
  const { t, ann, dune, identify } = await migrated();
  const { circulation, members } = t.librarian;
  await circulation.checkout({ card: `A${CARD}B`, barcode: LABEL });
  t.advance({ days: 2 });
  await circulation.renew({ barcode: LABEL });
  await circulation.checkin({ barcode: LABEL });
  expect(await identify(LABEL)).toMatchObject({ copyId: dune.copyId, barcode: '10586' });
  expect((await members.list({ query: CARD })).items).toMatchObject([{ id: ann.memberId }]);
  expect((await t.kiosk.circulation.recognize({ text: LABEL })).kind).toBe('copy');
  expect(await t.kiosk.circulation.looksLikeCard({ text: CARD })).toBe(true);
  expect(await t.kiosk.circulation.looksLikeCard({ text: LABEL })).toBe(false);

  expect(await identify('33191000105865')).toEqual({ kind: 'text' });
  expect(await identify(withCheckDigit('3319100000077'))).toEqual({ kind: 'text' });
  expect(await refusalCodes(circulation.checkin({ barcode: CARD }))).toEqual(['SCANNED_CARD']);
});

test('a SIP2 machine lends by them', async () => {
  const { t, ann } = await migrated();
  const send = await deviceAt(t);
  const answer = await send(`11NN${NOW}${NO_DATE}AO|AA${CARD}|AB${LABEL}|AC|AD1234|`);
  expect(answer).toMatch(new RegExp(`^121.*AB${LABEL}\\|AJDune`));
  expect((await t.librarian.loans.list(ann)).items).toHaveLength(1);
});

test('a scan that could mean two records is refused, and the exact text comes first', async () => {
  const { t, identify } = await migrated();
  await t.addBook({ barcode: '010586' });
  await t.addMember({ card: '0077' });
  const lend = (card, barcode) => refusalCodes(t.librarian.circulation.checkout({ card, barcode }));
  expect(await lend('77', LABEL)).toEqual(['COPY_AMBIGUOUS']);
  expect(await lend(CARD, '10586')).toEqual(['CARD_AMBIGUOUS']);
  expect(await refusalCodes(identify(LABEL))).toEqual(['COPY_AMBIGUOUS']);
  const signIn = t.kiosk.auth.signInAtKiosk({ card: CARD, pin: '1234' });
  expect(await refusalCodes(signIn)).toEqual(['CARD_AMBIGUOUS']);

  const { copyId } = await t.addBook({ barcode: LABEL });
  expect(await identify(LABEL)).toMatchObject({ copyId });
  expect(await identify(`A${LABEL}B`)).toMatchObject({ copyId });
});

test('a check character that looks like Codabar’s stop letter finds no other book', async () => {
  const { t, identify } = await migrated([{ of: 'copy', check: 'mod43' }]);
  const { copyId } = await t.addBook({ barcode: 'B1000' });
  expect(await identify('B1000C')).toMatchObject({ copyId });
  await t.addBook({ barcode: '1000' });
  expect(await refusalCodes(identify('B1000C'))).toEqual(['COPY_AMBIGUOUS']);
});

test('only a scan that fits a format and is no record’s number costs a second query', async () => {
  const { t } = await migrated();
  const view = await viewOf(t.library, systemActor('Test'));
  await findCopy(view, '10586');
  const select = vi.spyOn(view.db, 'select');
  for (const text of ['10586', 'NOTHING']) await findCopy(view, text);
  expect(select).not.toHaveBeenCalled();
  await findCopy(view, LABEL);
  expect(select).toHaveBeenCalledOnce();
});

test.each(['77', '78'])(
  'wrong PINs for card %s count as one, however it is spelled',
  async (card) => {
    const { t } = await migrated();
    const label = withCheckDigit(`23191000000${card}`);
    const signIn = (text) => refusalCodes(t.visitor.auth.signInMember({ card: text, pin: '9999' }));
    for (const text of [card, label, card, label, `A${label}B`]) {
      expect(await signIn(text)).toEqual(['SIGN_IN_FAILED']);
    }
    expect(await signIn(card)).toEqual(['TOO_MANY_ATTEMPTS']);
  },
);

test('offline reports of one copy meet however they spell it, and erasure finds the card', async () => {
  const { t, ann } = await migrated();
  const { offline } = t.librarian;
  t.advance({ days: 1 });
  const lost = { kind: 'checkout', card: CARD, barcode: 'NOTHING' };
  const unknown = { kind: 'checkout', card: 'NOBODY' };
  const conflictIds = [];
  for (const action of [lost, { ...unknown, barcode: LABEL }, { ...unknown, barcode: '10586' }]) {
    const { conflictId } = await offline.replay({ ...action, occurredAt: '2026-03-02T16:00:00Z' });
    conflictIds.push(conflictId);
  }
  const { steps } = await offline.story({ conflictId: conflictIds[1] });
  expect(steps.flatMap(({ conflictId }) => conflictId ?? [])).toEqual(conflictIds.slice(1));

  await t.librarian.members.eraseHistory(ann);
  const cards = (await offline.conflicts({})).items.map(({ card }) => card);
  expect(cards.filter(Boolean)).toEqual(['NOBODY', 'NOBODY']);
});

test('a stocktake counts a label once, even one that was unknown before the rule', async () => {
  const { t } = await migrated([]);
  const { inventory } = t.librarian;
  const { stocktakeId } = await inventory.start({});
  const scan = (barcode) => inventory.scan({ stocktakeId, barcode });
  expect((await scan(LABEL)).verdict).toBe('unknown');
  await t.admin.barcodes.addFormat(BOOKS);
  expect(await scan(LABEL)).toMatchObject({ barcode: '10586', repeated: false });
  expect((await scan('10586')).repeated).toBe(true);
  expect((await inventory.findings({ stocktakeId, kind: 'unknown' })).items).toEqual([]);
  await inventory.removeScan({ stocktakeId, barcode: LABEL });
  expect((await scan(LABEL)).repeated).toBe(false);
});

test('Carrel never makes a barcode that is already on a label', async () => {
  const { t } = await migrated([{ ...BOOKS, prefix: '30001' }]);
  await t.addBook({ barcode: '1' });
  expect((await t.addBook()).barcode).toBe(withCheckDigit('3000100000002'));
});

test('a device tells labels from cards though their records share numbers', async () => {
  const { t } = await migrated();
  await t.addMember({ card: '10586' });
  const twin = withCheckDigit('2319100010586');
  const guide = await t.kiosk.circulation.numberGuide();
  const told = [CARD, twin, '77', LABEL, '10586'].map((text) => tellNumber(guide, text));
  expect(told).toEqual(['card', 'card', 'card', 'copy', 'unsure']);
  expect(JSON.stringify(guide)).not.toMatch(/77|10586/);
});

test('no scan of a card is told as a copy or a product, whatever the formats', async () => {
  const { t } = await migrated([
    { of: 'card', width: 11, check: 'mod10_3_1' },
    { of: 'card', longer: 'record', width: 4 },
    { of: 'copy', check: 'mod10' },
  ]);
  const numbers = Array.from({ length: 20 }, (_, index) => String(index * 53).padStart(4, '0'));
  for (const card of numbers) await t.addMember({ card });
  for (const barcode of ['10', '15', '21', '53', '106']) await t.addBook({ barcode });
  const guide = await t.kiosk.circulation.numberGuide();
  const { labelFormats } = (await t.admin.policy.get()).settings;
  const formats = labelFormats.filter(({ of }) => of === 'card');
  const scans = numbers.flatMap((number) => [number, ...labelsOf(formats, number)]);
  expect(new Set(scans.map((text) => tellNumber(guide, text)))).toEqual(
    new Set(['card', 'unsure']),
  );
});

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test('a number that a card and a copy would share is accepted with a warning', async () => {
  const { t, ann, dune } = await migrated([]);
  const { members, copies, barcodes } = t.librarian;
  const { titleId, copyId } = dune;
  expect(await barcodes.clashes()).toEqual({ total: 0, items: [] });
  expect(codesOf(await members.register({ name: 'Bo', card: '10586' }))).toEqual([
    'NUMBER_IS_COPY',
  ]);
  expect(codesOf(await copies.create({ titleId, barcode: 'a77b' }))).toEqual(['NUMBER_IS_CARD']);
  expect(codesOf(await copies.create({ titleId, barcode: '1042' }))).toEqual([]);
  expect(codesOf(await members.replaceCard({ ...ann, card: '1042' }))).toEqual(['NUMBER_IS_COPY']);
  expect(codesOf(await copies.update({ copyId, barcode: '77' }))).toEqual(['NUMBER_IS_CARD']);

  const { total, items } = await barcodes.clashes();
  expect(total).toBe(3);
  expect(items.at(-1)).toMatchObject({
    scan: '1042',
    holders: [{ name: 'Dune' }, { name: 'Ann Lee' }],
  });
});

test('so is one that only a format makes alike, or that hides another’s label', async () => {
  const { t, dune } = await migrated([BOOKS, { of: 'card', width: 7 }]);
  const { members, copies, barcodes } = t.librarian;
  const create = (barcode) => copies.create({ titleId: dune.titleId, barcode });
  expect(codesOf(await members.register({ name: 'Bo', card: LABEL }))).toEqual(['NUMBER_IS_COPY']);
  expect(codesOf(await create('0000077'))).toEqual(['NUMBER_IS_CARD']);
  await create('0001042');
  expect(await barcodes.warnings({ of: 'card', number: '1042' })).toHaveLength(1);
  expect(codesOf(await create('010586'))).toEqual(['NUMBER_IS_CARD', 'LABEL_IS_SHARED']);
  const { items } = await barcodes.clashes();
  expect(items.map(({ scan }) => scan)).toEqual(['0000077', LABEL, LABEL]);
});
