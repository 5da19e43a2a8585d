import { expect, test } from 'vitest';
import { addBook, addMember, bearer, openSocket, startTestServer } from '../testing';

test('a visitor watching a title hears of each loan and return, and never who has it', async () => {
  const { url, admin } = await startTestServer();
  const [{ titleId, barcode }, { card }] = [await addBook(admin), await addMember(admin)];
  const socket = await openSocket(url);
  await socket.call('subscription', 'catalog.onAvailability', { titleIds: [titleId] });
  expect(await socket.nextData()).toEqual({ titleId, available: 1, copies: 1, holds: 0 });
  await admin.circulation.checkout.mutate({ card, barcode });
  expect(await socket.nextData()).toEqual({ titleId, available: 0, copies: 1, holds: 0 });
  await admin.circulation.checkin.mutate({ barcode });
  expect(await socket.nextData()).toEqual({ titleId, available: 1, copies: 1, holds: 0 });
});

test('staff who were cut off resume with everything they missed', async () => {
  const server = await startTestServer();
  const headers = bearer(await server.token('librarian'));
  const first = await openSocket(server.url, headers);
  await first.call('subscription', 'audit.onActivity');
  const { id: lastEventId } = await first.nextData();
  first.raw.terminate();
  await addBook(server.admin);

  const second = await openSocket(server.url, headers);
  await second.call('subscription', 'audit.onActivity', { lastEventId });
  await second.nextData();
  expect((await second.nextData()).data.entries.map(({ type }) => type)).toEqual([
    'title.added',
    'copy.added',
  ]);
});

test('revoking a token or a kiosk closes its sockets and no others', async () => {
  const server = await startTestServer();
  const { token, tokenId } = await server.admin.tokens.create.mutate({ role: 'librarian' });
  const { code, kioskId } = await server.admin.kiosks.create.mutate({ name: 'Door' });
  const paired = await fetch(`${server.url}/trpc/kiosks.pair`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ code }),
  });
  const cookie = paired.headers.getSetCookie()[0].split(';')[0];
  const sockets = [
    await openSocket(server.url, bearer(token)),
    await openSocket(server.url, { cookie }, '?app=kiosk'),
  ];
  for (const socket of sockets) await socket.call('query', 'auth.whoami');

  await server.admin.tokens.revoke.mutate({ tokenId });
  expect(await sockets[0].closed).toBe(1008);
  expect((await sockets[1].call('query', 'auth.whoami')).result.data.role).toBe('kiosk');
  await server.admin.kiosks.revoke.mutate({ kioskId });
  expect(await sockets[1].closed).toBe(1008);
});
