import { expect, test } from 'vitest';
import { checkoutOf, libraryWithDevice, NO_DATE, NOW, numbered } from './testing';

const on = (day: string, time = '120000') => `2026${day}    ${time}`;
const payment = (date: string, more = 'BK1|') => `37${date}0100USDBV2.00|AO|AAANN|${more}`;
const balanceOf = async (t) =>
  (await t.librarian.members.get({ memberId: t.ann.memberId })).balance;
const conflictsOf = async (t) => (await t.librarian.offline.conflicts({})).items;

async function withLoan() {
  const t = await libraryWithDevice();
  await t.librarian.circulation.checkout({ card: 'ANN', barcode: '001' });
  return t;
}

test('a transaction id that comes round again is a new payment, and only a resend is not', async () => {
  const t = await libraryWithDevice({ takesPayments: true });
  const sent = [
    [payment(on('0302')), -2_00],
    [payment(on('0302', '120040')), -2_00],
    [payment(on('0302', '150000')), -4_00],
    [payment(on('0303')), -6_00],
    [payment(on('0303'), 'BK1|CGanother|'), -8_00],
    [numbered(payment(on('0302')), 4), -8_00],
    [payment(NO_DATE, 'BK2|'), -10_00],
    [payment(NO_DATE, 'BK2|'), -12_00],
  ];
  for (const [message, balance] of sent) {
    t.advance({ hours: 6 });
    expect(await t.send(message)).toMatch(/^38Y/);
    expect(await balanceOf(t), String(message)).toBe(balance);
  }
  expect((await t.admin.system.check()).violations).toEqual([]);
});

test('a payment posted just before an upgrade is known when it is resent', async () => {
  const t = await libraryWithDevice({ takesPayments: true });
  const reference = `sip2:lobby:1:${t.ann.memberId}:200:`;
  await t.librarian.ledger.pay({ ...t.ann, amount: 2_00, reference, allowCredit: true });
  t.advance({ days: 1 });
  await t.send(payment(NOW));
  expect(await balanceOf(t)).toBe(-2_00);
  await t.send(payment(on('0303')));
  expect(await balanceOf(t)).toBe(-4_00);
});

test('a payment that is refused is in the audit trail, as the machine may have kept it', async () => {
  const t = await libraryWithDevice();
  expect(await t.send(payment(NOW))).toMatch(/^38N/);
  expect((await t.librarian.audit.list({ type: 'sip2.payment' })).items).toMatchObject([
    { memberName: 'Ann Lee', device: 'Lobby', data: { stated: '2.00' } },
  ]);
});

test.each([
  ['an earlier return date counts', on('0326'), on('0316'), 0],
  ['a late return date is fined up to then', on('0326'), on('0320'), 3_00],
  ['a slow clock forgives nothing', on('0316'), on('0316'), 9_00],
  ['a return date before the loan means now', on('0326'), on('0101'), 9_00],
  ['a return date to come means now', on('0326'), on('1201'), 9_00],
  ['no return date means now', on('0326'), NO_DATE, 9_00],
])('%s', async (_, date, returnDate, fine) => {
  const t = await withLoan();
  t.setTime('2026-03-26T12:00Z');
  expect(await t.send(`09N${date}${returnDate}AP|AO|AB001|AC|`)).toMatch(/^101/);
  expect([await balanceOf(t), await t.openLoans()]).toEqual([fine, []]);
});

test('a no-block renewal is recorded at its time, past a hold, with the device’s due date', async () => {
  const t = await withLoan();
  await t.librarian.holds.place({ ...(await t.addMember()), titleId: t.dune.titleId });
  t.setTime('2026-03-26T12:00Z');
  expect(await t.send(`29NY${on('0315')}${on('0401')}AO|AAANN|AB001|`)).toMatch(
    /^301Y.*AH20260401/,
  );
  expect(await balanceOf(t)).toBe(0);
});

test('a no-block renewal that comes after the return takes the fine off', async () => {
  const t = await withLoan();
  t.setTime('2026-03-26T12:00Z');
  await t.librarian.circulation.checkin({ barcode: '001' });
  await t.send(`29NY${on('0315')}${NO_DATE}AO|AAANN|AB001|`);
  expect([await balanceOf(t), await t.openLoans()]).toEqual([0, []]);
});

test('what a slow clock dated before the loan goes to staff once, and they can record it', async () => {
  const t = await withLoan();
  t.advance({ days: 1 });
  const renewal = `29NY${on('0301')}${NO_DATE}AO|AAANN|AB001|`;
  const checkin = `09Y${on('0301')}${on('0301')}AP|AO|AB001|AC|`;
  for (const message of [renewal, checkin, renewal, checkin]) {
    expect(await t.send(message)).toContain('passed to the library');
  }
  const conflicts = await conflictsOf(t);
  expect(conflicts.map(({ kind }) => kind).toSorted()).toEqual(['checkin', 'renewal']);

  t.advance({ days: 30 });
  const { id: conflictId } = conflicts.find(({ kind }) => kind === 'checkin');
  await t.librarian.offline.retry({ conflictId, choice: 'as_received' });
  expect([await balanceOf(t), await t.openLoans()]).toEqual([0, []]);
});

test('a no-block return of an ebook is refused', async () => {
  const t = await libraryWithDevice();
  await t.addBook({ barcode: 'E1', format: 'ebook' });
  await t.librarian.circulation.checkout({ card: 'ANN', barcode: 'E1' });
  expect(await t.send(`09Y${NOW}${NOW}AP|AO|ABE1|AC|`)).toMatch(/^100/);
  expect(await t.openLoans()).toHaveLength(1);
});

test('a renewal finds the member’s loan by its title, ISBN or id alone', async () => {
  const t = await libraryWithDevice();
  await t.admin.settings.update({ maxRenewals: 5 });
  const book = await t.addBook({ title: 'Émile', isbns: ['9780441013593'], barcode: '002' });
  await t.send(checkoutOf('ANN', '002'));
  const renew = (title) => t.send(`29NN${NOW}${NO_DATE}AO|AAANN|AD1234|AJ${title}|`);
  for (const title of ['EMILE', '0441013597', book.titleId]) {
    t.advance({ days: 1 });
    expect(await renew(title)).toMatch(/^301Y.*\|AB002\|/);
  }
  expect(await renew('Dune')).toMatch(/^300N.*no such loan/);
  await t.send(checkoutOf('ANN', (await t.addBook({ titleId: book.titleId })).barcode));
  expect(await renew('Emile')).toMatch(/^300.*scan the one/);
});

test('a refused renewal says that the member has the copy, but not to a wrong PIN', async () => {
  const t = await withLoan();
  await t.librarian.holds.place({ ...(await t.addMember()), titleId: t.dune.titleId });
  t.advance({ days: 1 });
  expect(await t.send(`29NN${NOW}${NO_DATE}AO|AAANN|AD9999|AB001|`)).toMatch(/^300N/);
  expect(await t.send(`29NN${NOW}${NO_DATE}AO|AAANN|AD1234|AB001|`)).toMatch(/^300YUN/);
  expect(await t.send(checkoutOf('ANN', '001').replace('11N', '11Y'))).toMatch(/^120YUN/);
});

test('a no-block checkout of the member’s own loan renews it, if the device renews', async () => {
  const t = await withLoan();
  t.setTime('2026-03-26T12:00Z');
  const again = (policy, day) => t.send(`11${policy}Y${on(day)}${on('0401')}AO|AAANN|AB001|`);
  expect(await again('N', '0314')).toMatch(/^121Y.*AH20260316/);
  expect(await again('Y', '0315')).toMatch(/^121Y.*AH20260401/);
});

test('a no-block renewal by title finds a loan that has ended since, or goes to staff', async () => {
  const t = await withLoan();
  t.setTime('2026-03-26T12:00Z');
  await t.librarian.circulation.checkin({ barcode: '001' });
  for (const title of ['Dune', 'Emma'])
    await t.send(`29NY${on('0315')}${NO_DATE}AO|AAANN|AJ${title}|`);
  expect(await balanceOf(t)).toBe(0);
  expect(await conflictsOf(t)).toMatchObject([{ kind: 'renewal', barcode: 'Emma' }]);
});

test('a no-block checkout on a replaced card goes to staff', async () => {
  const t = await libraryWithDevice();
  await t.librarian.members.replaceCard({ memberId: t.ann.memberId });
  expect(await t.send(`11NY${NOW}${NO_DATE}AO|AAANN|AB001|`)).toMatch(/^120/);
  expect(await conflictsOf(t)).toMatchObject([{ refusals: [{ code: 'CARD_REPLACED' }] }]);
});

test('a due date from a clock that is months fast is not kept', async () => {
  const t = await libraryWithDevice();
  expect(await t.send(`11NY${on('1201')}${on('1215')}AO|AAANN|AB001|`)).toMatch(/^121.*AH20260316/);
});

test('a return, a renewal and a checkout that arrive in that order need no staff', async () => {
  const t = await libraryWithDevice();
  t.setTime('2026-04-01T12:00Z');
  await t.send(`09Y${on('0327')}${on('0327')}AP|AO|AB001|`);
  await t.send(`29NY${on('0312')}${NO_DATE}AO|AAANN|AB001|`);
  await t.send(`11NY${on('0303')}${NO_DATE}AO|AAANN|AB001|`);
  expect([await balanceOf(t), await t.openLoans(), await conflictsOf(t)]).toEqual([0, [], []]);
});
