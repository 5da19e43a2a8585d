import { temporaryPostgresUrl, TEST_DATABASE_URL } from '@carrel/db/testing';
import {
  addBook,
  addMember,
  bearer,
  httpClient,
  openSocket,
  outcomeOf,
} from '@carrel/server/testing/clients';
import { beforeEach, expect, test } from 'vitest';
import { startMailServer } from '../../apps/server/src/notices/testing/mail-server';
import { adminToken, newSite, NO_POSTGRES, serveForTest } from './site';

beforeEach(({ skip }) => skip(!TEST_DATABASE_URL, NO_POSTGRES));

/** Two processes that share nothing but a PostgreSQL database. */
async function twoServers(settings = {}) {
  const env = { DATABASE_URL: await temporaryPostgresUrl(), ...settings };
  const token = await adminToken(newSite(env));
  const start = () => Promise.all([1, 2].map(() => serveForTest(newSite(env), token)));
  const [one, two] = await start();
  return { one, two, start, either: (index) => (index % 2 ? one : two).api };
}

const times = (count, work) =>
  Promise.all(Array.from({ length: count }, (_, index) => work(index)));
const countOf = (wanted, outcomes) => outcomes.filter((outcome) => outcome === wanted).length;

test('the races come out right across two servers', async () => {
  const { one, either } = await twoServers();
  const members = await times(52, (index) => addMember(either(index)));
  const books = await times(22, (index) => addBook(either(index)));
  const lend = (index, member, book, requestId) =>
    either(index).circulation.checkout.mutate({ ...members[member], ...books[book], requestId });

  expect(countOf('OK', await times(20, (index) => outcomeOf(lend(index, 50, index))))).toBe(5);
  expect(countOf('OK', await times(50, (index) => outcomeOf(lend(index, index, 20))))).toBe(1);
  const [first, ...repeats] = await times(10, (index) => lend(index, 51, 21, 'same'));
  expect(repeats).toEqual(Array(9).fill(first));
  expect((await one.api.loans.list.query({})).items).toHaveLength(7);
  expect((await one.api.system.check.query()).violations).toEqual([]);
});

test('events, revocations and sign-in limits reach from one server to the other', async () => {
  const { one, two, either } = await twoServers();
  const [book, { card }] = [await addBook(one.api), await addMember(one.api)];
  const { token, tokenId } = await one.api.tokens.create.mutate({ role: 'kiosk' });
  const socket = await openSocket(two.url, bearer(token));
  await socket.call('subscription', 'catalog.onAvailability', { titleIds: [book.titleId] });
  await socket.nextData();
  await one.api.circulation.checkout.mutate({ card, ...book });
  expect((await socket.nextData()).available).toBe(0);
  await one.api.tokens.revoke.mutate({ tokenId });
  expect(await socket.closed).toBe(1008);

  const guesses = await times(12, (index) =>
    outcomeOf(either(index).auth.signInMember.mutate({ card, pin: '0000' })),
  );
  expect([countOf('SIGN_IN_FAILED', guesses), countOf('TOO_MANY_ATTEMPTS', guesses)]).toEqual([
    5, 7,
  ]);
});

test('the schedule and each notice run once', async () => {
  const mail = await startMailServer();
  const { one, two, start } = await twoServers({
    SMTP_URL: mail.settings.url,
    MAIL_FROM: mail.settings.from,
  });
  const occurredAt = new Date(Date.now() - 17 * 86_400_000).toISOString();
  await times(10, async (index) => {
    const member = await addMember(one.api, `m${index}@example.org`);
    await one.api.offline.replay.mutate({
      kind: 'checkout',
      ...member,
      ...(await addBook(one.api)),
      occurredAt,
    });
  });
  await Promise.all([one.stop(), two.stop()]);

  const restarted = await start();
  const overdueMail = () =>
    mail.received
      .filter(({ subject }) => /overdue/i.test(subject))
      .map(({ recipients }) => recipients[0]);
  await expect.poll(() => new Set(overdueMail()).size, { timeout: 60_000 }).toBe(10);
  expect(
    (await restarted[0].api.audit.list.query({ type: 'loan.became_overdue' })).items,
  ).toHaveLength(10);
  await Promise.all(restarted.map((server) => server.stop()));
  expect(overdueMail()).toHaveLength(10);
});

test('a patron at a kiosk carries on when their server is killed', async () => {
  const { one, two } = await twoServers();
  const [books, { card, memberId }] = [
    await times(4, () => addBook(one.api)),
    await addMember(one.api),
  ];
  const kiosk = httpClient(one.url, (await one.api.tokens.create.mutate({ role: 'kiosk' })).token);
  const { token } = await kiosk.auth.signInAtKiosk.mutate({ card, pin: '1234' });
  const borrowAt = ({ url }) =>
    books.map(({ barcode }) =>
      httpClient(url, token).circulation.checkout.mutate({ barcode, requestId: barcode }),
    );

  const cutOff = borrowAt(one);
  const settled = Promise.allSettled(cutOff);
  await Promise.race(cutOff);
  await one.stop('SIGKILL');
  await settled;

  expect((await Promise.all(borrowAt(two))).map(({ alreadyOnLoan }) => alreadyOnLoan)).toEqual(
    Array(4).fill(false),
  );
  expect((await two.api.loans.list.query({ memberId })).items).toHaveLength(4);
});
