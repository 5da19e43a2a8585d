import { expect, test } from 'vitest';
import { allRows, refusalCodes, testLibrary } from '../../testing';

const PIN = '730194';
const STAFF = {
  name: 'Sample Librarian',
  email: 'desk@example.org',
  role: 'librarian',
  password: 'three plain words',
};

async function withMember() {
  const t = await testLibrary();
  const member = await t.librarian.members.register({ name: 'Sample Member', pin: PIN });
  const guess = (source, card, pin) =>
    refusalCodes(t.withToken(undefined, source).auth.signInMember({ card, pin }));
  return { t, member, guess };
}

test('no password, PIN, token or pairing code is stored as it is', async () => {
  const { t } = await withMember();
  await t.admin.staff.create({ ...STAFF, requestId: 'a' });
  const { token } = await t.admin.tokens.create({ role: 'admin', requestId: 'b' });
  const { code } = await t.admin.kiosks.create({ name: 'Door', requestId: 'c' });
  const stored = JSON.stringify(await allRows(t.library.database));
  for (const secret of [PIN, STAFF.password, token, code]) expect(stored).not.toContain(secret);
});

test('a card that does not exist is refused and throttled just like a wrong PIN', async () => {
  const { member, guess } = await withMember();
  const sixGuesses = async (card) =>
    (await Promise.all(Array.from({ length: 6 }, () => guess('a', card, '0000'))))
      .flat()
      .toSorted();
  const expected = [...Array(5).fill('SIGN_IN_FAILED'), 'TOO_MANY_ATTEMPTS'];
  expect(await sixGuesses(member.card)).toEqual(expected);
  expect(await sixGuesses('no-such-card')).toEqual(expected);
});

test('a source that has guessed wrong locks out neither the member elsewhere nor others there', async () => {
  const { t, member, guess } = await withMember();
  const other = await t.librarian.members.register({ name: 'Other' });
  await Promise.all(Array.from({ length: 40 }, () => guess('a', member.card, '0000')));
  expect(await guess('a', member.card, PIN)).toEqual(['TOO_MANY_ATTEMPTS']);
  expect(await guess('b', member.card, PIN)).toEqual([]);
  expect(await guess('a', other.card, other.pin)).toEqual([]);
  t.advance({ minutes: 15 });
  expect(await guess('a', member.card, PIN)).toEqual([]);
});

test('guesses at one account from many sources are throttled together', async () => {
  const { member, guess } = await withMember();
  await Promise.all(
    Array.from({ length: 30 }, (_, source) => guess(`s${source}`, member.card, '0000')),
  );
  expect(await guess('fresh', member.card, '0001')).toEqual(['TOO_MANY_ATTEMPTS']);
});

test('a pairing code works once and for 15 minutes, and guessing at codes is throttled', async () => {
  const t = await testLibrary();
  const pair = (code) => refusalCodes(t.visitor.kiosks.pair({ code }));
  const { code, kioskId } = await t.admin.kiosks.create({ name: 'Door' });
  expect([await pair(code.toLowerCase().replace('-', ' ')), await pair(code)]).toEqual([
    [],
    ['PAIRING_FAILED'],
  ]);
  const stale = await t.admin.kiosks.issueCode({ kioskId });
  t.advance({ minutes: 16 });
  expect(await pair(stale.code)).toEqual(['PAIRING_FAILED']);
  await Promise.all(Array.from({ length: 50 }, () => pair('AAAA-AAAA')));
  expect(await pair((await t.admin.kiosks.issueCode({ kioskId })).code)).toEqual([
    'TOO_MANY_ATTEMPTS',
  ]);
});

test('a sign-in at a kiosk ends by itself, and with a new PIN or card', async () => {
  const { t, member } = await withMember();
  const signIn = async (card) =>
    t.withToken((await t.kiosk.auth.signInAtKiosk({ card, pin: PIN })).token);
  const endings = [
    () => t.advance({ minutes: 30 }),
    () => t.librarian.members.resetPin(member),
    () => t.librarian.members.replaceCard({ memberId: member.memberId }),
  ];
  for (const end of endings) {
    const session = await signIn(member.card);
    expect((await session.members.get()).id).toBe(member.memberId);
    await end();
    expect(await refusalCodes(session.members.get())).toEqual(['NOT_SIGNED_IN']);
  }
  expect(await refusalCodes(signIn(member.card))).toEqual(['CARD_REPLACED']);
});

test('disabled staff cannot sign in, and the last administrator cannot be disabled', async () => {
  const t = await testLibrary();
  const { staffId } = await t.admin.staff.create(STAFF);
  await t.visitor.auth.signInStaff({ ...STAFF, email: ' Desk@Example.org' });
  await t.admin.staff.update({ staffId, disabled: true });
  expect(await t.admin.sessions.list()).toEqual([]);
  expect(await refusalCodes(t.visitor.auth.signInStaff(STAFF))).toEqual(['SIGN_IN_FAILED']);
  await t.admin.staff.update({ staffId, disabled: false, role: 'admin' });
  expect(await refusalCodes(t.admin.staff.update({ staffId, disabled: true }))).toEqual([
    'LAST_ADMIN',
  ]);
});
