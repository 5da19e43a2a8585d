import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';

async function countingRack(rack?: string) {
  const t = await testLibrary();
  const shelved = await t.addBook({ rack: 'A' });
  const other = await t.addBook({ rack: 'A' });
  const { card } = await t.addMember();

  async function start() {
    t.advance({ minutes: 1 });
    const { stocktakeId } = await t.librarian.inventory.start({ rack });
    t.advance({ minutes: 1 });
    return {
      stocktakeId,
      async scan(barcode: string) {
        const scanned = await t.librarian.inventory.scan({ stocktakeId, barcode });
        t.advance({ minutes: 1 });
        return scanned;
      },
      counts: async () => (await t.librarian.inventory.get({ stocktakeId })).counts,
      findings: async (kind: 'missing' | 'misplaced' | 'on_loan' | 'wrong_status' | 'unknown') =>
        (await t.librarian.inventory.findings({ stocktakeId, kind })).items,
    };
  }
  return { t, shelved, other, card, start };
}

test('a scanned rack shows what is missing, misplaced, wrongly on loan, thought lost and unknown', async () => {
  const { t, shelved, other, card, start } = await countingRack('A');
  const stray = await t.addBook({ rack: 'B' });
  const lent = await t.addBook({ rack: 'A' });
  const lost = await t.addBook({ rack: 'A' });
  const reallyOut = await t.addBook({ rack: 'A' });
  await t.addBook({ rack: 'A', format: 'ebook' });
  for (const { barcode } of [lent, reallyOut])
    await t.librarian.circulation.checkout({ card, barcode });
  await t.librarian.copies.setStatus({ copyId: lost.copyId, status: 'lost' });

  const { scan, counts, findings } = await start();
  const verdicts = [];
  for (const { barcode } of [shelved, stray, lent, lost, { barcode: 'X-1' }])
    verdicts.push((await scan(barcode)).verdict);

  expect(verdicts).toEqual(['in_place', 'misplaced', 'on_loan', 'wrong_status', 'unknown']);
  expect(await counts()).toEqual({
    in_place: 1,
    missing: 1,
    misplaced: 1,
    on_loan: 1,
    wrong_status: 1,
    unknown: 1,
  });
  expect(await findings('missing')).toMatchObject([
    { barcode: other.barcode, seenElsewhere: false },
  ]);
  expect(await findings('on_loan')).toMatchObject([
    { copy: { id: lent.copyId, loan: { memberName: expect.any(String) } } },
  ]);
  expect(await findings('unknown')).toMatchObject([{ barcode: 'X-1', copy: null }]);
});

test('a finding goes once it is put right', async () => {
  const { t, shelved, other, card, start } = await countingRack('A');
  const stray = await t.addBook({ rack: 'B' });
  await t.librarian.circulation.checkout({ card, barcode: shelved.barcode });
  const { scan, counts, stocktakeId } = await start();
  for (const barcode of [shelved.barcode, stray.barcode, 'X-1']) await scan(barcode);

  await t.librarian.circulation.checkin({ barcode: shelved.barcode });
  await t.librarian.copies.update({ copyId: stray.copyId, rack: 'A' });
  await t.librarian.copies.setStatus({ copyId: other.copyId, status: 'lost' });
  await t.librarian.inventory.removeScan({ stocktakeId, barcode: 'X-1' });

  expect(await counts()).toEqual({
    in_place: 2,
    missing: 0,
    misplaced: 0,
    on_loan: 0,
    wrong_status: 0,
    unknown: 0,
  });
});

test('lending, returning and adding copies during a stocktake make no false findings', async () => {
  const { t, shelved, other, card, start } = await countingRack('A');
  await t.librarian.circulation.checkout({ card, barcode: other.barcode });
  const { scan, counts } = await start();
  await scan(shelved.barcode);

  await t.librarian.circulation.checkout({ card, barcode: shelved.barcode });
  await t.librarian.circulation.checkin({ barcode: other.barcode });
  await t.addBook({ rack: 'A' });

  expect(await counts()).toMatchObject({ in_place: 1, missing: 0, on_loan: 0 });
});

test('a copy scanned twice, however spelled, counts once', async () => {
  const { shelved, start } = await countingRack('A');
  const { scan, counts } = await start();
  expect((await scan(shelved.barcode)).repeated).toBe(false);
  expect((await scan(`A${shelved.barcode}B`)).repeated).toBe(true);
  expect((await counts()).in_place).toBe(1);
});

test('a missing copy says when another stocktake has found it', async () => {
  const { t, other, start } = await countingRack('A');
  const { findings } = await start();
  const { stocktakeId } = await t.librarian.inventory.start({ rack: 'B' });
  await t.librarian.inventory.scan({ stocktakeId, barcode: other.barcode });
  expect((await findings('missing')).map(({ seenElsewhere }) => seenElsewhere)).toEqual([
    false,
    true,
  ]);
});

test('a stocktake of the whole branch ignores racks but not branches', async () => {
  const { t, shelved, start } = await countingRack();
  const { id: homeBranchId } = await t.admin.branches.create({ name: 'East' });
  const visitor = await t.addBook({ homeBranchId });
  await t.addBook();
  const { scan, counts } = await start();
  await scan(shelved.barcode);
  await scan(visitor.barcode);
  expect(await counts()).toMatchObject({ in_place: 1, misplaced: 1, missing: 2 });
});

test('cards, ISBNs and scans after the finish are refused', async () => {
  const { t, shelved, card, start } = await countingRack('A');
  const { scan, stocktakeId } = await start();
  expect(await refusalCodes(scan(card))).toEqual(['SCANNED_CARD']);
  expect(await refusalCodes(scan('9780141439518'))).toEqual(['SCANNED_ISBN']);

  await t.librarian.inventory.finish({ stocktakeId });
  expect(await refusalCodes(scan(shelved.barcode))).toEqual(['STOCKTAKE_FINISHED']);
  await t.librarian.inventory.reopen({ stocktakeId });
  await scan(shelved.barcode);
  expect((await t.librarian.inventory.list({})).items).toMatchObject([{ rack: 'A', scanned: 1 }]);

  await t.librarian.inventory.remove({ stocktakeId });
  expect(await refusalCodes(scan(shelved.barcode))).toEqual(['STOCKTAKE_NOT_FOUND']);
});
