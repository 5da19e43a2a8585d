import { join } from 'node:path';
import { MINUTE } from '@carrel/domain';
import { beforeEach, expect, test } from 'vitest';
import { LAN } from '../network/wire';
import { newMachine } from '../server/machine';
import { expectText, openLibrary, sharedBrowser } from '../staff/staff-app';
import { expectAccessible, scanWithKeys } from '../support';
import { expectText as expectShown, press } from '../support/patron-steps';
import { addKiosk, checklistOf, HAS_CERTUTIL, linkIn, NAME, newTablet, NO_CERTUTIL } from './steps';

const browser = sharedBrowser();
beforeEach(({ skip }) => skip(!HAS_CERTUTIL, NO_CERTUTIL));

const IPHONE = {
  userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_5 like Mac OS X) Version/18.5 Safari/604.1',
  viewport: { width: 390, height: 844 },
};

async function openToDevices() {
  const machine = newMachine();
  const desk = await openLibrary(browser(), { machine });
  await desk.api.network.allowDevices.mutate({ allowed: true });
  const { site, port } = desk.server;
  return { ...desk, machine, port, authority: join(site.data, 'tls/authority.crt') };
}

test('a device with a scanner, no camera, no name look-up and an old code still gets there', async () => {
  const desk = await openToDevices();
  await desk.open('/settings/kiosks');
  await addKiosk(desk, 'Hall');
  const link = await linkIn(desk.dialog);
  desk.machine.set({ aheadMillis: 16 * MINUTE });
  const tablet = newTablet({ findsName: false, hasCamera: false });
  tablet.trust(desk.authority);

  const page = await tablet.open(link);
  await expectShown(page, 'The camera is off');
  expect(new URL(page.url()).origin).toBe(`https://${LAN}:${desk.port}`);
  await press(page, 'Go on without a camera');
  await expectShown(page, 'Scan a barcode');
  await scanWithKeys(page, '30234000517861');
  await expectShown(page, 'That code is wrong or too old');
  await expectAccessible(page);

  await desk.press('New code');
  await expect.poll(() => linkIn(desk.dialog)).not.toBe(link);
  await page.getByLabel('Pairing code').fill(await desk.dialog.locator('dd').innerText());
  await press(page, 'Pair');
  await expectShown(page, '“Hall” is ready');
  await expectShown(page, 'kiosks send patrons to the desk');
  expect(await checklistOf(page)).toEqual(['done', 'skipped', 'done', 'done', 'done']);

  await page.goto(link);
  await press(page, 'Go on without a camera');
  await press(page, 'Skip this check');
  await expectShown(page, 'paired already, as “Hall”');
});

test('a phone gets its own steps, and goes on by itself to the page that it asked for', async () => {
  const { port, authority } = await openToDevices();
  const phone = newTablet();
  phone.trust(authority);
  const page = await phone.open('about:blank', IPHONE);
  await page.route(/^https:/, (route) => route.abort());

  // By name, since a browser takes any loopback address for a secure one.
  await page.goto(`http://${NAME}:${port}/account`);
  await expectShown(page, 'Certificate Trust Settings, and turn on “Carrel on Library-PC”');
  await expectAccessible(page);
  await page.getByLabel('This device').selectOption('Android');
  await expectShown(page, 'Install anyway');
  await page.unrouteAll();
  await page.waitForURL(`https://${NAME}:${port}/account`);
});

test('tapping past the browser’s warning does not count as trust', async () => {
  const { port } = await openToDevices();
  const page = await newTablet().open('about:blank');
  await expect(page.goto(`https://${LAN}:${port}/kiosk/setup`)).rejects.toThrow(
    'ERR_CERT_AUTHORITY',
  );
  await page.locator('#details-button').click();
  await page.locator('#proceed-link').click();

  await expectShown(page, 'the certificate is not trusted');
  expect((await checklistOf(page))[0]).toBe('current');
});

test('a device that cannot keep the decoders is told that it will not work offline', async () => {
  const { port, authority } = await openToDevices();
  const tablet = newTablet({ findsName: false });
  tablet.trust(authority);
  const page = await tablet.open('about:blank');
  await page.context().route('**/*.wasm', (route) => route.abort());
  await page.goto(`https://${LAN}:${port}/kiosk/setup`);
  await press(page, 'Skip this check');
  await expectShown(page, 'cannot be relied on while the network is down');

  await page.context().unrouteAll();
  await press(page, 'Try again');
  await expectShown(page, 'Pair it with the library');
  expect(await checklistOf(page)).toEqual(['done', 'done', 'skipped', 'done', 'current']);
});

test('the desk says when the address has changed, and what keeps a tablet out', async () => {
  const { page, main, dialog, machine, server, ...desk } = await openToDevices();
  const { code } = await desk.api.kiosks.create.mutate({ name: 'Porch' });
  await server.client().kiosks.pair.mutate({ code });
  machine.set({ adapters: { wlan0: '127.0.0.3' } });
  await desk.open('/desk');
  await expectText(main, `address has changed from ${LAN} to 127.0.0.3`);
  await expectAccessible(page);
  await desk.follow('set them up again');
  await desk.choose('More for Porch', 'Set up again');
  await expectText(dialog, /scans are waiting[^]*Get 127.0.0.2 back/);
  await desk.submit('Done');
  await desk.press('Dismiss');
  await page.getByText('address has changed').waitFor({ state: 'detached' });

  await addKiosk(desk, 'Hall');
  expect(await linkIn(dialog)).toMatch('http://127.0.0.3:');
  await dialog.getByText('If the tablet cannot open the page').click();
  await expectText(dialog, `open TCP port ${server.port}`);
  machine.set({ adapters: {} });
  await expectText(dialog, 'This computer is not on a network');
  await desk.submit('Done');
  await desk.press('Keep them out');
  await desk.submit('Keep them out');
  await expectText(main, 'They are kept out');

  await server.restart('--host', '0.0.0.0');
  await desk.press('Let other devices in');
  await desk.press('Turn HTTPS off');
  await expectText(dialog, 'can still reach it, unencrypted');
  await desk.submit('Turn HTTPS off');

  await server.restart('--host', '127.0.0.1');
  await desk.choose('More for Hall', 'Set up');
  await expectText(dialog, 'A tablet cannot use Carrel as it was started');
});
