import { expect, test } from 'vitest';
import { checkoutOf, libraryWithDevice, NOW } from './testing';

const statusOf = (card, pin) => `23001${NOW}AOLib|AA${card}|AC|AD${pin}|`;
const CLEAR = ' '.repeat(14);
const BARRED = 'YYYY'.padEnd(14);

test('a member’s account is shown for the right PIN and for no other', async () => {
  const t = await libraryWithDevice();

  expect(await t.send(statusOf('ANN', '1234'))).toBe(
    `24${CLEAR}001${NOW}AOLib|AAANN|AEAnn Lee|BLY|CQY|BHUSD|BV0.00|\r`,
  );
  expect(await t.send(statusOf('ANN', '9999'))).toContain(
    `24${BARRED}001${NOW}AOLib|AAANN|AE|BLY|CQN|AF`,
  );
  expect(await t.send(statusOf('NOBODY', '1234'))).toContain('AE|BLN|CQN|');
  const information = await t.send(`63001${NOW}  Y       AO|AAANN|`);
  expect(information).toContain('AFPlease enter your PIN.');
  expect(information).not.toContain('example.org');
});

test('a PIN given once holds until the session ends', async () => {
  const t = await libraryWithDevice();
  await t.addBook({ barcode: '002' });
  expect(await t.send(checkoutOf('ANN', '001', ''))).toMatch(/^120/);

  await t.send(statusOf('ANN', '1234'));
  expect(await t.send(checkoutOf('ANN', '001', ''))).toMatch(/^121/);
  expect(await t.send(`35${NOW}AO|AAANN|`)).toMatch(/^36Y/);
  expect(await t.send(checkoutOf('ANN', '002', ''))).toMatch(/^120/);
});

test('a card-only device needs no PIN, but still refuses a wrong one', async () => {
  const t = await libraryWithDevice({ requiresPin: false });
  expect(await t.send(checkoutOf('ANN', '001', 'AD9999|'))).toMatch(/^120/);
  expect(await t.send(checkoutOf('ANN', '001', ''))).toMatch(/^121/);
});

test('patron information counts everything, and lists the part that was asked for', async () => {
  const t = await libraryWithDevice();
  await t.send(checkoutOf('ANN', '001'));
  t.advance({ days: 10 });
  await t.addBook({ barcode: '002' });
  await t.send(checkoutOf('ANN', '002'));
  await t.librarian.ledger.charge({ memberId: t.ann.memberId, amount: 1250 });
  t.advance({ days: 5 });

  const answer = await t.send(`63000${NOW}  Y       AO|AAANN|AD1234|BP2|BQ5|`);

  expect(answer.slice(2, 16)).toBe('YY        Y   ');
  expect(answer.slice(37, 61)).toBe('000000010002000100000000');
  expect(answer).toContain('BV12.50|AU002|BZ0005|CB0005|CC10.00|BEann@example.org|');
});

test('a replaced card is reported as lost', async () => {
  const t = await libraryWithDevice();
  await t.librarian.members.replaceCard({ memberId: t.ann.memberId });
  expect(await t.send(statusOf('ANN', '1234'))).toMatch(/^24YYYYY {9}.*AE\|BLN\|/);
});

test('a device can block a card and lift its own block, but not one by staff', async () => {
  const t = await libraryWithDevice();
  const { memberId } = t.ann;
  const block = `01Y${NOW}AO|ALLeft behind|AAANN|AC|`;
  const enable = `25${NOW}AO|AAANN|AD1234|`;

  expect(await t.send(block)).toContain(`24${BARRED}`);
  expect((await t.librarian.members.get({ memberId })).blockReason).toBe(
    'Blocked by the device Lobby, which kept the card: Left behind',
  );
  expect(await t.send(enable)).toContain(`26${CLEAR}`);

  await t.librarian.members.block({ memberId, reason: 'Moved away' });
  await t.send(block);
  expect(await t.send(enable)).toContain(`26${BARRED}`);
});

test('a payment is posted once, however often it is sent, and too much becomes credit', async () => {
  const t = await libraryWithDevice({ takesPayments: true });
  const { memberId } = t.ann;
  await t.librarian.ledger.charge({ memberId, amount: 500 });
  const payment = (amount, id, currency = 'USD') =>
    `37${NOW}0100${currency}BV${amount}|AO|AAANN|BK${id}|`;

  for (const message of [payment('2.00', 'T1'), payment('2.00', 'T1'), payment('4', 'T2')]) {
    expect(await t.send(message)).toMatch(/^38Y/);
  }
  for (const message of [
    payment('1.00', 'T3', 'EUR'),
    payment('-1.00', 'T4'),
    payment('1.005', 'T5'),
  ]) {
    expect(await t.send(message)).toMatch(/^38N.*AF/);
  }
  await t.admin.sip2.update({ accountId: t.accountId, takesPayments: false });
  expect(await t.send(payment('1.00', 'T6'))).toMatch(/^38N/);
  expect(await t.librarian.members.get({ memberId })).toMatchObject({ balance: -100 });
});
