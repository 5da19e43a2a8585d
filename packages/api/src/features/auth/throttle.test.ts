import { scryptSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { systemActor, transact } from '../../kernel';
import { refusalCodes, testLibrary } from '../../testing';
import { hashSecret } from './secrets';
import { recoverStaff } from './staff';

const PIN = '730194';
const STAFF = {
  name: 'Sam',
  email: 'desk@example.org',
  role: 'librarian',
  password: 'three plain words',
};
const WRONG = 'SIGN_IN_FAILED';
const LOCKED = 'TOO_MANY_ATTEMPTS';

/** A real hash at the lowest cost, so that hundreds of guesses take no time. */
function quickHash(secret) {
  return `scrypt$2$1$salt$${scryptSync(secret, 'salt', 32, { N: 2 }).toString('base64url')}`;
}

async function school(size) {
  const t = await testLibrary();
  const details = { pinHash: quickHash(PIN) };
  const pupils = await Promise.all(Array.from({ length: size }, () => t.addMember(details)));
  const signIn = ({ card }, pin) => refusalCodes(t.visitor.auth.signInMember({ card, pin }));
  const atKiosk = ({ card }, pin) => refusalCodes(t.kiosk.auth.signInAtKiosk({ card, pin }));
  return { t, pupils, signIn, atKiosk };
}

async function tally(calls) {
  const counts = {};
  for (const [code = 'OK'] of await Promise.all(calls)) counts[code] = (counts[code] ?? 0) + 1;
  return counts;
}

test('right PINs all get in at once, from one address, one kiosk or one card', async () => {
  const { pupils, signIn, atKiosk } = await school(60);
  expect(await tally(pupils.map((pupil) => signIn(pupil, PIN)))).toEqual({ OK: 60 });
  expect(await tally(pupils.map((pupil) => atKiosk(pupil, PIN)))).toEqual({ OK: 60 });
  expect(await tally(pupils.map(() => signIn(pupils[0], PIN)))).toEqual({ OK: 60 });
});

test('a right PIN sent behind a burst of wrong ones is not told apart', async () => {
  const { pupils, signIn } = await school(1);
  const pins = [...Array.from({ length: 40 }, (_, at) => String(1000 + at)), PIN];
  expect(await tally(pins.map((pin) => signIn(pupils[0], pin)))).toEqual({
    [WRONG]: 5,
    [LOCKED]: 36,
  });
});

test('one PIN tried on many cards is stopped, however it is spelled, and the school carries on', async () => {
  const { t, pupils, signIn } = await school(80);
  const lucky = await t.addMember({ pinHash: quickHash('1234') });
  expect(await tally(pupils.map((pupil) => signIn(pupil, '1234')))).toEqual({
    [WRONG]: 60,
    [LOCKED]: 20,
  });
  const spellings = ['1234', '１２３４', '1234\0'];
  expect(await tally(spellings.map((pin) => signIn(lucky, pin)))).toEqual({ [LOCKED]: 3 });
  expect(await tally(pupils.map((pupil) => signIn(pupil, PIN)))).toEqual({ OK: 80 });
  t.advance({ minutes: 15 });
  expect(await signIn(lucky, '1234')).toEqual([]);
});

test('an address that is out of PIN guesses gets ten a minute, and stops nothing else', async () => {
  const { t, pupils, signIn, atKiosk } = await school(80);
  await t.admin.staff.create(STAFF);
  const guesses = (count, from) =>
    Array.from({ length: count }, (_, at) => signIn(pupils[at % 80], String(from + at)));
  expect(await tally(guesses(310, 1000))).toEqual({ [WRONG]: 300, [LOCKED]: 10 });

  const { code } = await t.admin.kiosks.create({ name: 'Door' });
  const others = [t.visitor.auth.signInStaff(STAFF), t.visitor.kiosks.pair({ code })];
  expect(await tally([...others.map(refusalCodes), atKiosk(pupils[0], PIN)])).toEqual({ OK: 3 });
  t.advance({ minutes: 1 });
  expect(await tally(guesses(20, 2000))).toEqual({ [WRONG]: 10, [LOCKED]: 10 });
});

test('mistypes that are put right do not add up against the address, but do against the card', async () => {
  const { pupils, signIn } = await school(80);
  for (const [at, pupil] of pupils.entries()) {
    const mistypes = [1, 2, 3, 4].map((digit) => signIn(pupil, `${digit}00${at}`));
    expect(await tally(mistypes)).toEqual({ [WRONG]: 4 });
    expect(await signIn(pupil, PIN)).toEqual([]);
  }
  expect([await signIn(pupils[0], '9'), await signIn(pupils[0], '8')].flat()).toEqual([
    WRONG,
    LOCKED,
  ]);
});

test('a new PIN or card unlocks a member, wherever they were locked', async () => {
  const { t, pupils, signIn, atKiosk } = await school(2);
  for (const { card } of pupils) {
    for (let guess = 0; guess < 30; guess++) {
      const from = t.withToken(undefined, guess < 5 ? '127.0.0.1' : `elsewhere ${guess}`);
      await refusalCodes(from.auth.signInMember({ card, pin: '0000' }));
    }
    expect(await atKiosk({ card }, PIN)).toEqual([LOCKED]);
  }
  await t.librarian.members.resetPin({ ...pupils[0], pin: PIN });
  const replaced = await t.librarian.members.replaceCard({ memberId: pupils[1].memberId });
  for (const pupil of [pupils[0], replaced]) {
    expect(await tally([signIn(pupil, PIN), atKiosk(pupil, PIN)])).toEqual({ OK: 2 });
  }
});

test('a new password unlocks staff', async () => {
  const t = await testLibrary();
  await t.admin.staff.create(STAFF);
  const reset = (hash) =>
    transact(t.library, systemActor('Test'), (tx) => recoverStaff(tx, STAFF.email, hash));
  const signIn = (password) => refusalCodes(t.visitor.auth.signInStaff({ ...STAFF, password }));
  await reset(quickHash(STAFF.password));
  expect(await tally([...'abcdef'].map(signIn))).toEqual({ [WRONG]: 5, [LOCKED]: 1 });
  await reset(await hashSecret('password', STAFF.password));
  expect(await signIn(STAFF.password)).toEqual([]);
});
