import { expect, test } from 'vitest';
import { PATIENTLY, PIN, startSmallLibrary, type SmallLibrary } from '../support/small-library';
import { inEachEngine, TABLET } from './each-engine';
import type { Screen } from './screen';

const VERDICT = '.verdict';

function cameraIsPlaying(): boolean {
  const video = document.querySelector('video');
  return video !== null && !video.paused && video.videoWidth > 0 && video.currentTime > 0;
}

async function pair(kiosk: Screen, library: SmallLibrary) {
  const { code } = await library.admin.kiosks.create.mutate({ name: 'Front door' });
  await kiosk.fill({ 'Pairing code': code });
  await kiosk.expectToFit('kiosk-pair');
  await kiosk.press('Pair');
  await kiosk.expectText('Welcome');
}

/** By the link of the QR code. Loopback counts as trusted, so the certificate has no part in it. */
async function passChecks(kiosk: Screen) {
  await expect.poll(() => kiosk.run(cameraIsPlaying), PATIENTLY).toBe(true);
  await kiosk.plugInCamera();
  await kiosk.expectToFit('kiosk-checks');
  await kiosk.showToCamera('30234000517861', 'codabar');
  await kiosk.expectText(/“Hall” is ready\s+The test read 30234000517861/);
  expect(await kiosk.text()).not.toContain('skipped');
}

async function enterPin(kiosk: Screen) {
  for (const digit of PIN) await kiosk.press(digit);
  await kiosk.expectToFit('kiosk-pin');
  await kiosk.press('Continue');
  await kiosk.expectText('Show each book’s label');
}

inEachEngine((openScreen) => {
  test('a kiosk is paired, and a patron borrows and returns at its camera', async () => {
    const library = await startSmallLibrary();
    const ada = await library.addMember('Ada Sample');
    const emma = await library.addBook('Emma');
    const dune = await library.addBook('Dune', { barcode: 'SF-0042' });
    const ivanhoe = await library.addBook('Ivanhoe');
    await library.lend(ada, ivanhoe);
    const kiosk = await openScreen(TABLET, `${library.url}/kiosk`);
    await kiosk.plugInCamera();
    await pair(kiosk, library);
    await kiosk.expectToFit('kiosk-home');

    await kiosk.showToCamera(ada.card, 'codabar');
    await enterPin(kiosk);
    await kiosk.showToCamera(emma.barcode, 'codabar');
    await kiosk.expectText(/Emma[^]*It’s yours until Monday, March 16/, VERDICT);
    await kiosk.showToCamera(dune.barcode, 'CODE39');
    await kiosk.expectText(/Dune[^]*It’s yours/, VERDICT);
    await kiosk.expectToFit('kiosk-borrow');
    expect(await library.loansOf(ada)).toEqual(['Dune', 'Emma', 'Ivanhoe']);

    await kiosk.press('Finish');
    await kiosk.expectText('Print it');
    await kiosk.expectToFit('kiosk-finish');
    expect(await kiosk.print('Print it')).toMatch(/Elm Street.*Emma.*Due Mar 16, 2026.*Dune/s);
    await kiosk.run(() => void (window.barsInView = ''));
    await kiosk.press('Start over');

    await kiosk.press('Return…');
    await kiosk.showToCamera(ivanhoe.barcode, 'CODE128');
    await kiosk.expectText(/Ivanhoe[^]*Put it in the returns bin/, VERDICT);
    expect(await library.loansOf(ada)).toEqual(['Dune', 'Emma']);

    // An iPad pauses a page's video when something interrupts it, such as the lock screen.
    await kiosk.run(() => document.querySelector('video')!.pause());
    await expect.poll(() => kiosk.run(cameraIsPlaying), PATIENTLY).toBe(true);
  });

  test('it passes the checks, lends by scanner, and with the server stopped it reloads and lends by camera', async () => {
    const library = await startSmallLibrary();
    await library.admin.settings.update.mutate({ kioskOffline: true });
    const ada = await library.addMember('Ada Sample');
    const [emma, dune] = [await library.addBook('Emma'), await library.addBook('Dune')];
    const { code } = await library.admin.kiosks.create.mutate({ name: 'Hall' });
    const kiosk = await openScreen(TABLET, `${library.url}/kiosk/setup#${code}`);
    await passChecks(kiosk);
    await kiosk.open(`${library.url}/kiosk`);
    // This is the engine's own mock camera, through the real getUserMedia.
    await expect.poll(() => kiosk.run(cameraIsPlaying), PATIENTLY).toBe(true);
    await kiosk.plugInCamera();

    await kiosk.scan(ada.card);
    await enterPin(kiosk);
    await kiosk.scan(emma.barcode);
    await kiosk.expectText(/Emma[^]*It’s yours/, VERDICT);

    await library.stop();
    await kiosk.reload();
    await expect.poll(() => kiosk.run(cameraIsPlaying), PATIENTLY).toBe(true);
    await kiosk.plugInCamera();
    await kiosk.expectText('Offline');
    await kiosk.press('Borrow…');
    await kiosk.showToCamera(ada.card);
    await kiosk.expectText('Show each book’s label');
    await kiosk.showToCamera(dune.barcode);
    await kiosk.expectText('not yet confirmed', VERDICT);
    await kiosk.reload();
    await kiosk.expectText('1 scan waiting to be sent');
    await kiosk.expectToFit('kiosk-offline');

    await library.restart();
    await expect.poll(() => kiosk.text(), PATIENTLY).not.toContain('waiting to be sent');
    expect(await library.loansOf(ada)).toEqual(['Dune', 'Emma']);
  });
});
