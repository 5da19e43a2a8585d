import { expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
import { checkoutOf, libraryWithDevice, NO_DATE, NOW, numbered } from './testing';

const RENEW = `29NN${NOW}${NO_DATE}AO|AAANN|AD1234|AB001|`;

test('nothing but login and status is answered before login', async () => {
  const t = await libraryWithDevice();
  const send = t.connect();

  expect(await send('9900802.00')).toMatch(
    /^98YYYYYY100003202603.*2\.00AO.*\|BXYYYYYYYYYYYNYYYY\|\r$/,
  );
  expect(await send(`17${NOW}AO|AB001|`)).toBe('hang up');
  expect(await send('9300CNlobby|COwrong|')).toBe('940\r');
  expect(await send(checkoutOf('ANN', '001'))).toBe('hang up');
  expect(await send('9300CNlobby|COsample-password|')).toBe('941\r');
  expect(await send('42 is no message')).toBe('ignore');
});

test('a bad checksum gets 96 and does nothing, and 97 gets the last answer again', async () => {
  const t = await libraryWithDevice();
  const damaged = numbered(checkoutOf('ANN', '001'), 1).toString().replace('AB001', 'AB002');

  expect(await t.send(damaged)).toBe('96AZFEF6\r');
  expect(await t.openLoans()).toEqual([]);
  const answer = await t.send(numbered(checkoutOf('ANN', '001'), 1));
  expect(answer).toMatch(/^121.*AY1AZ[\dA-F]{4}\r$/);
  expect(await t.send('97AZFEF5')).toBe(answer);
});

test('a repeated request gets the earlier answer without running again, even on a new connection', async () => {
  const t = await libraryWithDevice();
  await t.send(checkoutOf('ANN', '001'));
  const answer = await t.send(numbered(RENEW, 2));

  expect(await t.send(numbered(RENEW, 2))).toBe(answer);
  expect(await (await t.logIn())(numbered(RENEW, 2))).toBe(answer);
  expect(await t.openLoans()).toMatchObject([{ renewals: 1 }]);
  t.advance({ days: 1 });
  await t.send(numbered(RENEW, 3));
  expect(await t.openLoans()).toMatchObject([{ renewals: 2 }]);
});

test.each([
  ['cp850', 'AJCaf\x82 / Dvor\xa0k  x|'],
  ['utf-8', 'AJCafé / Dvořák  x|'],
])('a title with a bar and a line end stays one field, in %s', async (charset, field) => {
  const t = await libraryWithDevice({ charset });
  await t.addBook({ title: 'Café | Dvořák \r\nx', barcode: '002' });
  expect(await t.send(`17${NOW}AO|AB002|`)).toContain(field);
});

test('disabling an account or changing its password cuts its device off at once', async () => {
  const t = await libraryWithDevice();
  const item = `17${NOW}AO|AB001|`;
  await t.admin.sip2.update({ accountId: t.accountId, enabled: false });
  expect(await t.send(item)).toBe('hang up');

  await t.admin.sip2.update({ accountId: t.accountId, enabled: true });
  const send = await t.logIn();
  const { password } = await t.admin.sip2.resetPassword({ accountId: t.accountId });
  expect(await send(item)).toBe('hang up');
  expect(await send(`9300CNlobby|CO${password}|`)).toBe('941\r');
});

test('two devices cannot share a login, and no list shows a password', async () => {
  const t = await libraryWithDevice();
  expect(await refusalCodes(t.admin.sip2.create({ name: 'Other', login: 'lobby' }))).toEqual([
    'NAME_TAKEN',
  ]);
  expect(JSON.stringify(await t.admin.sip2.list())).not.toMatch(/password|scrypt/i);
});
