import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { createCamera, expectAccessible, launchBrowser, openPage } from '../support';
import { expectText, press, sharedBrowser } from '../support/patron-steps';
import { PATIENTLY, PIN, startSmallLibrary } from '../support/small-library';
import { choose, expectVerdict, openKiosk, typePin } from './steps';

const camera = createCamera();
const browser = sharedBrowser({ camera: camera.file });
beforeEach(() => camera.showNothing());
afterAll(() => camera.remove());

test('a patron borrows and returns at the camera, and a second browser sees it at once', async () => {
  const library = await startSmallLibrary();
  const ada = await library.addMember('Ada Sample');
  const emma = await library.addBook('Emma');
  const dune = await library.addBook('Dune', { barcode: 'SF-0042' });
  const watcher = await openPage(browser(), { serviceWorkers: 'block' });
  await watcher.goto(`${library.url}/titles/${emma.titleId}`);
  await expectText(watcher, '1 of 1 available');
  const { page, printouts } = await openKiosk(browser(), library);
  await page.clock.install();
  await page.reload();
  const checkouts: string[] = [];
  page.on(
    'request',
    (request) =>
      request.url().includes('circulation.checkout') &&
      checkouts.push(request.postDataJSON().barcode),
  );

  camera.show(ada.card, 'codabar');
  for (const digit of PIN) await press(page, digit);
  await press(page, 'Continue');
  await expectText(page, 'Show each book’s label');
  camera.show(emma.barcode, 'codabar');
  await expectVerdict(page, 'Emma', 'It’s yours until Monday, March 16');
  await expectText(watcher, 'Due back Mar 16, 2026');
  await expectAccessible(page);
  camera.show(dune.barcode, 'CODE39');
  await expectVerdict(page, 'Dune');
  expect(checkouts).toEqual([emma.barcode, dune.barcode]);
  expect(await library.loansOf(ada)).toEqual(['Dune', 'Emma']);

  await press(page, 'Finish');
  await press(page, 'Print it');
  await expect
    .poll(() => printouts()[0], PATIENTLY)
    .toMatch(/Elm Street Library.*Emma.*Due Mar 16, 2026.*Dune/s);
  camera.showNothing();
  // The goodbye ends by itself, so its button may be gone before it can be pressed.
  await page.clock.fastForward(5000);

  await choose(page, 'Return');
  // A label counts again only after it has been out of view for a while.
  await page.clock.fastForward(5000);
  camera.show(emma.barcode, 'CODE128');
  await expectVerdict(page, 'Emma', 'Put it in the returns bin');
  await expectText(watcher, '1 of 1 available');
  expect(await library.loansOf(ada)).toEqual(['Dune']);
});

test('an ITF label is read, an ISBN though its kind is off, and a card on any screen', async () => {
  const library = await startSmallLibrary();
  const book = await library.addBook('Emma', { barcode: '0012345678' });
  await library.admin.settings.update.mutate({ barcodeKinds: ['itf', 'codabar'] });
  const ada = await library.addMember('Ada Sample');
  const { page } = await openKiosk(browser(), library);

  camera.show('9780141439587', 'EAN13');
  await expectText(page, 'That is the publisher’s barcode');
  camera.show(book.barcode, 'ITF');
  await expectText(page, 'What would you like to do with this?');
  await expectText(page, 'Emma');
  camera.show(ada.card, 'codabar');
  await typePin(page);
  await press(page, 'Yes, borrow');
  await expectVerdict(page, 'Emma', 'It’s yours');
});

test('of two cameras, the one chosen is remembered', async () => {
  const args = [
    '--use-fake-ui-for-media-stream',
    '--use-fake-device-for-media-stream=device-count=2',
  ];
  const twoCameras = await launchBrowser({ args });
  onTestFinished(() => twoCameras.close());
  const { page } = await openKiosk(twoCameras, await startSmallLibrary());
  const inUse = () =>
    page.evaluate(`document.querySelector('video')?.srcObject?.getTracks()[0].label`);

  await expect.poll(inUse, PATIENTLY).toBe('fake_device_0');
  await press(page, 'Use another camera');
  await expect.poll(inUse, PATIENTLY).toBe('fake_device_1');
  await page.reload();
  await expect.poll(inUse, PATIENTLY).toBe('fake_device_1');
});

test('a camera that froze in the background is opened again when the kiosk is back', async () => {
  const library = await startSmallLibrary();
  const emma = await library.addBook('Emma');
  const { page } = await openKiosk(browser(), library);
  await page.waitForFunction(() => document.querySelector('video')?.srcObject);

  // As on an iPad, the frames stop and no `ended` event comes.
  await page.evaluate(() => document.querySelector('video').srcObject.getTracks()[0].stop());
  camera.show(emma.barcode, 'codabar');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expectText(page, 'What would you like to do with this?');
});

test('labels are still read when the browser stops announcing frames', async () => {
  const library = await startSmallLibrary();
  const emma = await library.addBook('Emma');
  const { page } = await openKiosk(browser(), library);
  await page.addInitScript('HTMLVideoElement.prototype.requestVideoFrameCallback = () => 0');
  await page.reload();

  camera.show(emma.barcode, 'codabar');
  await expectText(page, 'What would you like to do with this?');
});
