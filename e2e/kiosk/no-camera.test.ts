import { expect, test } from 'vitest';
import { startCarrel } from '../server/running';
import { expectAccessible, openPage, scanWithKeys } from '../support';
import { expectText, press, sharedBrowser } from '../support/patron-steps';
import { PIN, startSmallLibrary } from '../support/small-library';
import { expectVerdict, openKiosk, TABLET, typePin } from './steps';

// A camera exists and permission is refused. The name is for loopback, but the browser does not know that.
const browser = sharedBrowser({
  args: [
    '--use-fake-device-for-media-stream',
    '--deny-permission-prompts',
    '--host-resolver-rules=MAP library.test 127.0.0.1',
    '--no-proxy-server',
  ],
});

test('a refused camera is explained', async () => {
  const { page } = await openKiosk(browser(), await startSmallLibrary());
  await expectText(page, 'Allow it in the site settings');
  await expectAccessible(page);
});

test('plain HTTP is explained, and a scanner still lends', async () => {
  const library = await startSmallLibrary();
  const ada = await library.addMember('Ada Sample');
  const emma = await library.addBook('Emma', { barcode: '1018' });
  const { code } = await library.admin.kiosks.create.mutate({ name: 'Hall' });
  const page = await openPage(browser(), TABLET);
  await page.goto(`${library.url.replace('127.0.0.1', 'library.test')}/kiosk`);
  await page.getByLabel('Pairing code').fill(code);
  await press(page, 'Pair');

  await expectText(page, 'only on an https:// address');
  await scanWithKeys(page, ada.card);
  await page.getByLabel('PIN').fill(PIN.slice(0, 2));
  // A label this short could pass for a PIN, and must not use up a try.
  await scanWithKeys(page, emma.barcode);
  await expectText(page, 'Enter your PIN first');
  await typePin(page, PIN.slice(2));
  await expectText(page, 'Show each book’s label');
  await scanWithKeys(page, emma.barcode);
  await expectVerdict(page, 'Emma', 'It’s yours');
});

test('in the demo, someone with no card, book or camera can borrow by tapping', async () => {
  const { url, admin } = await startCarrel({ demo: true });
  const { members, labels } = await admin.demo.info.query();
  const member = members[0]!;
  const label = labels.find(({ status }) => status === 'available')!;
  const page = await openPage(browser(), { ...TABLET, serviceWorkers: 'block' });
  await page.addInitScript(`{
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    const answered = new Promise((resolve) => (window.answerForCamera = resolve));
    navigator.mediaDevices.getUserMedia = (wanted) => answered.then(() => open(wanted));
  }`);

  await page.goto(`${url}/demo`);
  await expectText(page, label.barcode);
  expect(await page.locator('.ui-barcode').count()).toBe(members.length + labels.length);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Open the kiosk' }).click();
  await press(page, 'Try it with the sample library');
  // The refusal comes in the middle of a click, and its message pushes the cards down.
  await page.getByRole('button', { name: member.name }).hover({ position: { x: 50, y: 5 } });
  await page.mouse.down();
  await page.evaluate('answerForCamera()');
  await expectText(page, 'The camera is off');
  await page.mouse.up();
  await expectText(page, `this card’s PIN is ${member.pin}`);
  await typePin(page, member.pin);
  await press(page, label.title);
  await expectVerdict(page, label.title, 'It’s yours');
  await expectAccessible(page);
});

test('a file that fails to arrive once does not leave the page blank', async () => {
  const library = await startSmallLibrary();
  const page = await openPage(browser(), { ...TABLET, serviceWorkers: 'block' });
  await page.route(/kiosk-app.*\.css/, (route) => route.abort(), { times: 1 });
  const failed = page.waitForEvent('requestfailed');
  await page.goto(`${library.url}/kiosk`, { waitUntil: 'commit' });
  await failed;
  await expectText(page, 'Set up this kiosk');
});
