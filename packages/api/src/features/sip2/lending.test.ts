import { expect, test } from 'vitest';
import { checkinOf, checkoutOf, libraryWithDevice, NO_DATE, NOW } from './testing';

const holdOf = (mode, more) => `15${mode}${NOW}AO|AAANN|AD1234|${more}`;

test('a copy is lent and returned, with its fine', async () => {
  const t = await libraryWithDevice();

  expect(await t.send(checkoutOf('ANN', '001'))).toMatch(
    /^121NUY.{18}AO.*\|AAANN\|AB001\|AJDune\|.*AH20260316 {4}235959\|\r$/,
  );
  expect(await t.send(`17${NOW}AO|AB001|`)).toMatch(/^180400.*CF0\|AH20260316/);
  t.advance({ days: 17 });
  const answer = await t.send(checkinOf('001'));
  expect(answer).toMatch(/^101YUN.*CSSF HER\|AFThis was late. The fine is \$2.00.\|\r$/);
  expect(answer).not.toContain('ANN');
});

test('a refusal gives every reason, and leaves the security tag on', async () => {
  const t = await libraryWithDevice();
  await t.addBook({ barcode: '002', referenceOnly: true });
  await t.librarian.ledger.charge({ memberId: t.ann.memberId, amount: 1001 });

  expect(await t.send(checkoutOf('ANN', '002'))).toMatch(
    /^120NUN.*AH\|AFThis account owes.*\|AFThis copy is for use in the library only/,
  );
  expect(await t.send(checkinOf('nothing'))).toMatch(/^100NUY.*CV99\|AFNo copy has this barcode/);
});

test('scanning a copy again renews it only on a later day, and only if the device renews', async () => {
  const t = await libraryWithDevice();
  const renewing = checkoutOf('ANN', '001').replace('11N', '11Y');
  await t.send(renewing);
  expect(await t.send(renewing)).toMatch(/^121Y.*AH20260316/);
  t.advance({ days: 1 });
  expect(await t.send(checkoutOf('ANN', '001'))).toMatch(/^121Y.*AH20260316/);
  expect(await t.send(renewing)).toMatch(/^121Y.*AH20260330/);
});

test('a sorter is told where each return goes', async () => {
  const t = await libraryWithDevice();
  const { id: north } = await t.admin.branches.create({ name: 'North', timeZone: 'UTC' });
  const sorted = [];
  for (const [homeBranchId, pickupBranchId] of [
    ['main', 'main'],
    ['main', north],
    [north, undefined],
  ]) {
    const { titleId, barcode } = await t.addBook({ homeBranchId });
    await t.librarian.circulation.checkout({ card: 'ANN', barcode });
    const { memberId } = await t.addMember();
    if (pickupBranchId) await t.librarian.holds.place({ titleId, memberId, pickupBranchId });
    sorted.push(/^101YUY.*(CV\d\d\|CT\w+)/.exec(await t.send(checkinOf(barcode)))?.[1]);
  }
  expect(sorted).toEqual(['CV01|CTMain', 'CV02|CTNorth', 'CV04|CTNorth']);
});

test('cancel takes back a checkout, and a return with its fine', async () => {
  const t = await libraryWithDevice();
  await t.send(checkoutOf('ANN', '001'));
  expect(await t.send(checkinOf('001', 'BIY|'))).toMatch(/^101Y/);
  expect(
    (await t.librarian.loans.list({ memberId: t.ann.memberId, status: 'ended' })).items,
  ).toEqual([]);

  await t.send(checkoutOf('ANN', '001'));
  t.advance({ days: 20 });
  expect(await t.send(checkinOf('001', 'BIY|'))).toMatch(/^100.*stays on loan/);
  await t.send(checkinOf('001'));
  expect(await t.send(checkoutOf('', '001', 'BIY|'))).toMatch(/^121.*AH20260316/);
  expect(await t.librarian.members.get({ memberId: t.ann.memberId })).toMatchObject({
    balance: 0,
    loans: 1,
  });
});

test('what a device did offline is recorded at its own time, past a block and without a PIN', async () => {
  const t = await libraryWithDevice();
  await t.librarian.members.block({ memberId: t.ann.memberId, reason: 'Sample' });
  t.advance({ days: 30 });

  expect(await t.send(`11NY20260303    10000020260310    180000AO|AAANN|AB001|AC|`)).toMatch(
    /^121.*AH20260310/,
  );
  expect(await t.openLoans()).toMatchObject([
    { lentAt: '2026-03-03T10:00:00.000Z', dueOn: '2026-03-10' },
  ]);
  expect(await t.send(`09Y${NOW}20260313    090000AP|AO|AB001|AC|`)).toMatch(
    /^101.*The fine is \$2.00/,
  );
});

test('a renewal made offline counts once, though the device sends it twice', async () => {
  const t = await libraryWithDevice();
  await t.send(checkoutOf('ANN', '001'));
  const renewal = `29NY${NOW}${NO_DATE}AO|AAANN|AB001|`;

  expect(await t.send(renewal)).toMatch(/^301/);
  expect(await t.send(renewal)).toMatch(/^301/);
  expect(await t.openLoans()).toMatchObject([{ renewals: 1 }]);
});

test('an offline loan that cannot be placed is kept for staff', async () => {
  const t = await libraryWithDevice();
  expect(await t.send(`11NY${NOW}${NO_DATE}AO|AANOBODY|AB001|AC|`)).toMatch(
    /^120.*passed to the library/,
  );
  expect((await t.librarian.offline.conflicts({})).items).toMatchObject([
    { card: 'NOBODY', barcode: '001', deviceName: 'Lobby' },
  ]);
});

test('renewing names what was renewed and what was not, and never reaches another member’s loan', async () => {
  const t = await libraryWithDevice();
  const wanted = await t.addBook({ barcode: '002' });
  await t.addBook({ barcode: '003' });
  const other = await t.addMember();
  for (const barcode of ['001', '002']) await t.send(checkoutOf('ANN', barcode));
  await t.librarian.circulation.checkout({ card: other.card, barcode: '003' });
  await t.librarian.holds.place({ titleId: wanted.titleId, memberId: other.memberId });

  expect(await t.send(`65${NOW}AO|AAANN|AD1234|`)).toMatch(
    /^66100010001.*BM001\|BN002\|AF.*Someone is waiting/,
  );
  expect(await t.send('65AO|AAANN|')).toMatch(/^66100000002.*renewed today/);
  for (const flags of ['YN', 'NY']) {
    expect(await t.send(`29${flags}${NOW}${NO_DATE}AO|AAANN|AD1234|AB003|`)).toMatch(/^300N/);
  }
});

test('a scanned copy stands for its volume in a hold', async () => {
  const t = await libraryWithDevice();
  await t.admin.settings.update({ allowShelfHolds: true });
  const { titleId } = await t.addBook({ title: 'Saga', barcode: 'S1', issue: 'v. 1' });
  await t.addBook({ titleId, barcode: 'S2', issue: 'v. 2' });
  await t.send(holdOf('+', 'ABS1|'));
  expect(await t.send(holdOf('+', 'ABS2|'))).toMatch(/^161.*AJSaga \(v. 2\)\|BR1\|/);
  expect(await t.send(holdOf('-', 'AJSaga|'))).toMatch(/^160.*Several volumes/);
  await t.send(holdOf('-', 'ABS2|'));
  const { items } = await t.librarian.holds.list({ memberId: t.ann.memberId });
  expect(items).toMatchObject([{ issue: 'v. 1' }]);
});

test('a hold is placed, moved and cancelled', async () => {
  const t = await libraryWithDevice();
  await t.admin.branches.create({ name: 'North', timeZone: 'UTC' });
  expect(await t.send(holdOf('+', 'AB001|'))).toMatch(/^160Y.*on the shelf/);
  await t.librarian.circulation.checkout({ card: (await t.addMember()).card, barcode: '001' });

  expect(await t.send(holdOf('+', 'AB001|'))).toMatch(/^161N.*AJDune\|BR1\|BSMain\|/);
  expect(await t.send(holdOf('*', 'AB001|BSnorth|'))).toMatch(/^161N.*BSNorth\|/);
  expect(await t.send(`63000${NOW}     Y    AO|AAANN|`)).toContain('CDDune|');
  expect(await t.send(holdOf('-', 'AJDune|'))).toMatch(/^161/);
  expect((await t.librarian.holds.list({ memberId: t.ann.memberId })).items).toEqual([]);
});
