import { expect, test } from 'vitest';
import { checkoutOf, libraryWithDevice } from './testing';

test('at a SIP2 machine a new PIN unlocks the member, and ends what the old one had opened', async () => {
  const t = await libraryWithDevice();
  const lend = async (pin) => (await t.send(checkoutOf('ANN', '001', pin))).slice(0, 3);
  for (let guess = 0; guess < 5; guess++) await lend('AD0000|');
  expect(await lend('AD1234|')).toBe('120');
  await t.librarian.members.resetPin({ ...t.ann, pin: '5678' });
  expect(await lend('AD5678|')).toBe('121');

  await t.librarian.circulation.checkin(t.dune);
  await t.librarian.members.resetPin({ ...t.ann, pin: '9012' });
  expect([await lend(''), await lend('AD5678|')]).toEqual(['120', '120']);
});
