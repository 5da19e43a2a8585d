import { expect, test } from 'vitest';
import { choose, expectVerdict, typePin } from '../kiosk/steps';
import { LAN } from '../network/wire';
import { newMachine } from '../server/machine';
import { startCarrel } from '../server/running';
import { expectText, PASSWORD, PATIENTLY, sharedBrowser, staffPage } from '../staff/staff-app';
import { expectAccessible } from '../support';
import { expectText as expectShown, press } from '../support/patron-steps';
import { addKiosk, checklistOf, HAS_CERTUTIL, linkIn, NAME, newTablet, NO_CERTUTIL } from './steps';

const browser = sharedBrowser();

/** As a spreadsheet saves it: a byte-order mark, a heading, quoted commas, an ISBN with hyphens. */
const CATALOG = `\uFEFFHill School library,,,,,
Title,Author,ISBN,Barcode,Call number,Year
Pride and Prejudice,"Austen, Jane",978-0-14-143951-8,30234000000011,FIC AUS,2003
Pride and Prejudice,"Austen, Jane",978-0-14-143951-8,30234000000029,FIC AUS,2003
Les Misérables,"Hugo, Victor",9780451419439,30234000000037,FIC HUG,2013
"Frankenstein; or, The Modern Prometheus","Shelley, Mary",0486282112,30234000000045,FIC SHE,1994
The Secret Garden,"Burnett, Frances Hodgson",,30234000000052,J BUR,1911
On the Origin of Species,"Darwin, Charles",9780451529060,30234000000060,576.8 DAR,2003
`.replaceAll('\n', '\r\n');
const [AUSTEN, HUGO] = ['30234000000011', '30234000000037'];

async function setUpLibrary({ page, main, dialog, press, follow, fill }, setupUrl) {
  await page.goto(setupUrl);
  await fill({
    'Library name': 'Hill School',
    'Your name': 'Sample Admin',
    'Your email': 'admin@example.org',
    Password: PASSWORD,
  });
  await press('Create the library');

  await follow('import a catalog');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    press('Choose a file: Catalog'),
  ]);
  await chooser.setFiles({ name: 'books.csv', mimeType: 'text/csv', buffer: Buffer.from(CATALOG) });
  await expectText(main, /What importing would do[^]*New titles\s+5\s+New copies\s+6/);
  await press('Import');
  await expectText(main, 'What was imported');

  await follow('Desk');
  await follow('Register a member');
  await fill({ Name: 'Sample Reader' });
  await press('Register');
  await expectText(dialog, /PIN\s+\d{4}/);
  const [card, pin] = await dialog.locator('dd').allInnerTexts();
  await press('Done', dialog);
  return { card, pin };
}

test('a new library’s tablet is trusted, paired, and lends by camera, online and off', async ({
  skip,
}) => {
  skip(!HAS_CERTUTIL, NO_CERTUTIL);
  const server = await startCarrel({ machine: newMachine() });
  const desk = await staffPage(browser(), server);
  const { card, pin } = await setUpLibrary(desk, server.setupUrl);

  await desk.follow('Settings');
  await desk.follow('Kiosks');
  await desk.page.getByText('Keep lending while the network is down').click();
  await desk.press('Save');
  await addKiosk(desk, 'Front door');
  await expectText(desk.dialog, 'Let the tablet reach Carrel?');
  await expectAccessible(desk.page);
  await desk.press('Let other devices in', desk.dialog);
  const link = await linkIn(desk.dialog);
  expect(link).toMatch(`http://${LAN}:${server.port}/connect#`);
  await expectText(desk.dialog, 'Waiting for the tablet');
  await expectAccessible(desk.page);

  const { camera, ...tablet } = newTablet();
  const kiosk = await tablet.open(link);
  await expectShown(kiosk, 'Not trusted yet');
  await expectText(desk.dialog, 'A device has reached Carrel');
  await expectAccessible(kiosk);
  const [certificate] = await Promise.all([
    kiosk.waitForEvent('download'),
    kiosk.getByRole('link', { name: 'Get the certificate' }).click(),
  ]);
  tablet.trust(await certificate.path());

  await expectShown(kiosk, 'Show it a barcode');
  expect(new URL(kiosk.url()).origin).toBe(`https://${NAME}:${server.port}`);
  expect(await checklistOf(kiosk)).toEqual(['done', 'done', 'current', 'waiting', 'waiting']);
  await expectAccessible(kiosk);
  camera.show(HUGO, 'codabar');
  await expectShown(kiosk, '“Front door” is ready');
  await expectShown(kiosk, `The test read ${HUGO}`);
  expect(await checklistOf(kiosk)).toEqual(['done', 'done', 'done', 'done', 'done']);
  await expectAccessible(kiosk);
  await expectText(desk.dialog, 'The kiosk is paired');
  await desk.submit('Done');
  await desk.follow('Loans');

  camera.showNothing();
  await kiosk.getByRole('link', { name: 'Open the kiosk' }).click();
  await expectShown(kiosk, 'Welcome');
  camera.show(card, 'codabar');
  await typePin(kiosk, pin);
  await expectShown(kiosk, 'Show each book’s label');
  camera.show(AUSTEN, 'codabar');
  await expectVerdict(kiosk, 'Pride and Prejudice', 'It’s yours');
  await expectText(desk.row('Pride and Prejudice'), 'Sample Reader');

  camera.showNothing();
  await server.stop();
  await kiosk.reload();
  await expectShown(kiosk, 'You can still borrow and return');
  await choose(kiosk, 'Borrow');
  camera.show(card, 'codabar');
  await expectShown(kiosk, 'Show each book’s label');
  camera.show(HUGO, 'codabar');
  await expectVerdict(kiosk, HUGO, 'not yet confirmed');
  camera.showNothing();
  await press(kiosk, 'Finish');

  await server.restart();
  await expectText(desk.row('Les Misérables'), 'Sample Reader');
  const lent = async () => (await server.admin.loans.list.query({})).items.length;
  await expect.poll(lent, PATIENTLY).toBe(2);
  expect((await server.admin.offline.conflicts.query({})).items).toEqual([]);
  expect((await server.admin.system.check.query()).violations).toEqual([]);
}, 300_000);
