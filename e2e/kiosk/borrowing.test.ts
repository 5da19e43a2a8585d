import { expect, test } from 'vitest';
import { startMailServer } from '../../apps/server/src/notices/testing/mail-server';
import { expectAccessible, holdRequests, installClock, openPage, scanWithKeys } from '../support';
import { expectText, press, sharedBrowser } from '../support/patron-steps';
import { PATIENTLY, startSmallLibrary } from '../support/small-library';
import {
  choose,
  everythingKept,
  expectVerdict,
  LANDSCAPE,
  openKiosk,
  PORTRAIT,
  signIn,
  TABLET,
  typePin,
} from './steps';

const browser = sharedBrowser();

test('a kiosk is paired by a code, and goes back to asking for one when it is revoked', async () => {
  const library = await startSmallLibrary();
  const { code, kioskId } = await library.admin.kiosks.create.mutate({ name: 'Hall' });
  const page = await openPage(browser(), { ...TABLET, serviceWorkers: 'block' });
  await page.clock.install();
  await page.goto(`${library.url}/kiosk`);

  await press(page, 'X');
  await press(page, 'Pair');
  await expectText(page, 'That code is wrong or too old');
  await expectAccessible(page);
  await page.getByLabel('Pairing code').fill(code.toLowerCase());
  await press(page, 'Pair');
  await expectText(page, 'This device has no camera. Use a scanner or type the number.');
  await expectAccessible(page);

  await library.admin.kiosks.revoke.mutate({ kioskId });
  await page.clock.fastForward(20_000);
  await expectText(page, 'Set up this kiosk');
});

test('each refusal says what to do, and the receipt can be emailed', async () => {
  const mail = await startMailServer();
  const library = await startSmallLibrary({
    env: { SMTP_URL: mail.settings.url, MAIL_FROM: mail.settings.from },
  });
  const ada = await library.addMember('Ada Sample', { email: 'ada@example.org' });
  await library.admin.members.setPreferences.mutate({ memberId: ada.memberId, noticeChannels: [] });
  const ben = await library.addMember('Ben Sample');
  const emma = await library.addBook('Emma <b>& Co</b>');
  const atlas = await library.addBook('Atlas', { referenceOnly: true });
  const { page } = await openKiosk(browser(), library, PORTRAIT);

  await choose(page, 'Borrow');
  await scanWithKeys(page, emma.barcode);
  await expectText(page, 'That is a book. Please show your library card first.');
  await expectAccessible(page);
  await press(page, 'Type the number');
  await page.getByRole('textbox').fill(ada.card);
  await expectAccessible(page);
  await press(page, 'Continue');
  await typePin(page, '0000');
  await expectText(page, 'That card and PIN do not match');
  await expectAccessible(page);
  await scanWithKeys(page, ben.card);
  await expectText(page, `Card ending in ${ben.card.slice(-4)}`);
  await scanWithKeys(page, ada.card);
  await expectText(page, `Card ending in ${ada.card.slice(-4)}`);
  await typePin(page);
  await expectText(page, 'Show each book’s label');

  await scanWithKeys(page, atlas.barcode);
  await expectVerdict(page, 'Atlas', 'This was not borrowed', 'You are welcome to read it here');
  await scanWithKeys(page, 'NO-SUCH-LABEL');
  await scanWithKeys(page, emma.barcode);
  await expectText(page, 'Are you Ada Sample?');
  await expectText(page, 'Emma <b>& Co</b>');
  await expectAccessible(page);
  expect(await library.loansOf(ada)).toEqual([]);
  await press(page, /still here/);
  await expectVerdict(page, 'Emma <b>& Co</b>', 'It’s yours');
  await scanWithKeys(page, emma.barcode);
  await expectVerdict(page, 'You have this already');
  expect(await page.getByRole('listitem').filter({ hasText: 'not borrowed' }).count()).toBe(2);
  await expectAccessible(page);

  await press(page, 'Finish');
  await page.getByRole('button', { name: 'Email it' }).waitFor();
  const handIn = page.getByRole('alert').filter({ hasText: 'hand them in' }).getByRole('listitem');
  expect(await handIn.allTextContents()).toEqual(['Atlas', 'Item NO-SUCH-LABEL']);
  await expectAccessible(page);
  await press(page, 'Email it');
  await expectText(page, 'Your receipt is on its way');
  await expectAccessible(page);
  await expect.poll(() => mail.received[0]?.text, PATIENTLY).toContain('Emma <b>& Co</b>');
});

test('a return needs no card, and says which bin and what it cost', async () => {
  const library = await startSmallLibrary();
  const [ada, ben] = [await library.addMember('Ada Sample'), await library.addMember('Ben Sample')];
  const [late, wanted] = [await library.addBook('Emma'), await library.addBook('Dune')];
  await library.lend(ada, late);
  library.passDays(17);
  await library.lend(ada, wanted);
  await library.admin.holds.place.mutate({ memberId: ben.memberId, titleId: wanted.titleId });
  const { page } = await openKiosk(browser(), library, LANDSCAPE);

  await choose(page, 'Return');
  await scanWithKeys(page, ada.card);
  await expectText(page, 'No card is needed to return');
  await page.reload();
  await page.getByRole('button', { name: 'Borrow' }).waitFor();
  await scanWithKeys(page, late.barcode);
  await expectText(page, 'What would you like to do with this?');
  await expectAccessible(page);
  await choose(page, 'Return');
  await expectVerdict(page, 'Put it in the returns bin', 'A fine of $2.00');
  await scanWithKeys(page, wanted.barcode);
  await expectVerdict(page, 'Dune', 'Put it in the staff bin');
  await expectAccessible(page);
  expect(await page.content()).not.toMatch(/Ada|Ben/);
  expect(await library.loansOf(ada)).toEqual([]);
});

test('where a card alone may borrow, the account still needs the PIN, and another card ends the visit', async () => {
  const library = await startSmallLibrary();
  await library.admin.settings.update.mutate({ kioskCardOnly: true });
  const [ada, ben] = [await library.addMember('Ada Sample'), await library.addMember('Ben Sample')];
  const [emma, dune] = [await library.addBook('Emma'), await library.addBook('Dune')];
  const { page } = await openKiosk(browser(), library);

  await scanWithKeys(page, ada.card);
  await scanWithKeys(page, emma.barcode);
  await expectVerdict(page, 'Emma', 'It’s yours');
  // The next person's card and book are both scanned before the server has answered.
  const answer = await holdRequests(page, /circulation\.checkout/);
  await scanWithKeys(page, ben.card);
  await scanWithKeys(page, dune.barcode);
  answer();
  await expectVerdict(page, 'Dune', 'It’s yours');
  expect([await library.loansOf(ada), await library.loansOf(ben)]).toEqual([['Emma'], ['Dune']]);
  expect(await page.content()).not.toContain('Emma');

  await press(page, 'Menu');
  await choose(page, 'My account');
  await expectText(page, 'Enter your PIN');
});

test('scans that wait for a slow server are not lost, and no tap overtakes them', async () => {
  const library = await startSmallLibrary();
  const ada = await library.addMember('Ada Sample');
  const books = [await library.addBook('Emma'), await library.addBook('Dune')];
  for (const book of books) await library.lend(ada, book);
  const { page } = await openKiosk(browser(), library);
  await scanWithKeys(page, ada.card);
  // The PIN's field still has the focus when the first book is scanned.
  const signedIn = await holdRequests(page, /signInAtKiosk/);
  await typePin(page);
  await scanWithKeys(page, books[0].barcode);
  signedIn();
  await expectVerdict(page, 'Emma', 'You have this already');
  await press(page, 'Menu');
  await choose(page, 'Return');

  const answer = await holdRequests(page, /circulation\.checkin/);
  for (const { barcode } of books) await scanWithKeys(page, barcode);
  await press(page, 'Menu');
  answer();
  await expect.poll(() => library.loansOf(ada), PATIENTLY).toEqual([]);
  await page.getByRole('button', { name: 'My account' }).waitFor();
});

test('an idle kiosk warns, lends only once it is answered, and then nothing of the patron is left', async () => {
  const library = await startSmallLibrary();
  const ada = await library.addMember('Ada Sample');
  const emma = await library.addBook('Emma');
  const { page } = await openKiosk(browser(), library);
  await installClock(page);
  await page.reload();
  await press(page, 'Larger text');
  const steps = await page.evaluate(() => history.length);
  await signIn(page, ada);

  await page.clock.fastForward(41_000);
  await expectText(page, 'Are you still there?');
  const checkout = page.waitForRequest(/circulation\.checkout/);
  await scanWithKeys(page, emma.barcode);
  await expectText(page, 'Not borrowed yet');
  expect(await library.loansOf(ada)).toEqual([]);
  await press(page, /still here/);
  await expectVerdict(page, 'Emma');
  await page.clock.fastForward(41_000);
  await expectText(page, 'Are you still there?');
  expect(await everythingKept(page)).toContain('Ada Sample');
  await expectAccessible(page);
  await page.clock.fastForward(21_000);

  await expectText(page, 'Welcome');
  expect(await everythingKept(page)).not.toMatch(
    new RegExp(`Ada|Emma|${ada.card}|${ada.memberId}`),
  );
  expect(
    await page.evaluate(() => [history.length, document.documentElement.dataset.text]),
  ).toEqual([steps, 'normal']);
  const headers = { authorization: (await checkout).headers().authorization! };
  await expect
    .poll(
      async () => (await fetch(`${library.url}/trpc/members.get`, { headers })).status,
      PATIENTLY,
    )
    .toBe(401);
});
