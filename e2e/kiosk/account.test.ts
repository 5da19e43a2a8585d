import { expect, test } from 'vitest';
import { expectAccessible, scanWithKeys } from '../support';
import { expectText, press, sharedBrowser, startCardPayments } from '../support/patron-steps';
import { readCode } from '../support/read-code';
import { startSmallLibrary } from '../support/small-library';
import { choose, expectVerdict, openKiosk, PORTRAIT, typePin } from './steps';

const browser = sharedBrowser();

test('a patron finds the shelf, sees the last copy go, and places and cancels a hold; a pupil chooses a first PIN', async () => {
  const library = await startSmallLibrary();
  const [ada, ben] = [await library.addMember('Ada Sample'), await library.addMember('Ben Sample')];
  const dune = await library.addBook('Dune', { rack: 'C', shelf: '3', callNumber: 'SF HER' });
  const emma = await library.addBook('Emma');
  const pratchett = { authors: ['Terry Pratchett'], series: 'Discworld ; 4' };
  for (const publisher of ['Corgi', 'Gollancz'])
    await library.addBook('Mort', {}, { ...pratchett, publisher });
  await library.addBook('Equal Rites', {}, { ...pratchett, series: 'Discworld ; 3' });
  await library.searchHasCaughtUp(5);
  const { page } = await openKiosk(browser(), library);

  await choose(page, 'Search');
  const box = page.getByRole('searchbox');
  await box.fill('equal rites zeppelin');
  await expectText(page, 'Searched without “zeppelin”.');
  await box.fill('prat');
  await press(page, 'Terry Pratchett Author');
  await press(page, /1 other edition/);
  await expectAccessible(page);
  await press(page, /^Mort · (Corgi|Gollancz)/);
  await press(page, 'Discworld ; 4');
  await expectText(page, '2 titles');
  expect(await page.locator('h3').allTextContents()).toEqual(['Equal Rites', 'Mort']);
  await box.fill('equ');
  await press(page, /^Equal Rites Title/);
  await expectText(page, 'Discworld ; 3');
  await press(page, 'Back');
  await box.fill('');
  for (const key of ['d', 'u', 'x', 'Erase', 'n']) await press(page, key);
  await expectText(page, '1 title');
  await expectAccessible(page);
  await press(page, 'Show results');
  await press(page, 'Dune');
  await expectText(page, 'Rack C · Shelf 3 · SF HER');
  await library.lend(ben, dune);
  await press(page, 'Place a hold');
  await expectText(page, 'Show your library card');
  await scanWithKeys(page, ada.card);
  await typePin(page);
  await expectText(page, 'Number 1 in line');
  await expectAccessible(page);

  await press(page, 'Menu');
  await choose(page, 'My account');
  await page.getByRole('tab', { name: 'Holds' }).click();
  await press(page, 'Cancel hold');
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel hold' }).click();
  await expectText(page, 'Your hold on “Dune” is cancelled.');
  expect((await library.admin.holds.list.query({ memberId: ada.memberId })).items).toEqual([]);

  const pupil = await library.addPupil('Cy Sample', 'P-100200');
  async function tap(digits: string, button = 'Continue') {
    for (const digit of digits) await press(page, digit);
    await press(page, button);
  }
  await page.reload();
  await expectText(page, 'Welcome');
  await scanWithKeys(page, pupil.card);
  await page.getByRole('button', { name: 'First time? Choose a PIN' }).press('Enter');
  await expectText(page, 'Type your code');
  await tap('000000000');
  await expectText(page, 'That code does not work');
  expect(await page.getByText('Email me a link').count()).toBe(0);
  await expectAccessible(page);
  await press(page, 'I have a PIN');
  await typePin(page, pupil.code);
  await expectText(page, 'Choose your PIN');
  await tap('1357');
  await tap('1358', 'Save the PIN');
  await expectText(page, 'The two PINs were not the same');
  await tap('1357');
  await tap('1357', 'Save the PIN');
  await expectText(page, 'Show each book’s label');
  await scanWithKeys(page, emma.barcode);
  await expectVerdict(page, 'Emma', 'It’s yours');
  expect(await library.loansOf(pupil)).toEqual(['Emma']);
});

test('by keyboard alone, in Spanish, large and in high contrast, a patron renews one loan and then all', async () => {
  const library = await startSmallLibrary();
  await library.admin.settings.update.mutate({
    locale: 'en-GB',
    currency: 'EUR',
    brandColor: '#ffe000',
  });
  const [ada, ben] = [await library.addMember('Ada Sample'), await library.addMember('Ben Sample')];
  const [emma, dune] = [await library.addBook('Emma'), await library.addBook('Dune')];
  for (const book of [emma, dune, await library.addBook('Ulysses')]) await library.lend(ada, book);
  await library.admin.holds.place.mutate({ memberId: ben.memberId, titleId: dune.titleId });
  await library.admin.ledger.charge.mutate({
    memberId: ada.memberId,
    amount: 250,
    category: 'fee',
    note: 'Card',
  });
  const { page } = await openKiosk(browser(), library);
  await expectAccessible(page);

  async function tabToAndPress(name: string | RegExp, role: 'button' | 'tab' = 'button') {
    const target = page.getByRole(role, { name });
    for (
      let tabs = 0;
      !(await target.evaluate((node) => node === document.activeElement));
      tabs++
    ) {
      expect(tabs).toBeLessThan(25);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  }
  for (const name of ['Larger text', 'High contrast', 'Español', 'Mi cuenta', 'Escribir el número'])
    await tabToAndPress(name);
  await page.getByRole('dialog').waitFor();
  await page.keyboard.type(`${ada.card}\n`);
  await typePin(page);
  await tabToAndPress('Renovar: Emma');
  await expectText(page, 'Renovado hasta el lunes, 30 de marzo');
  await tabToAndPress('Renovar todo');
  await expectText(page, '1 préstamo renovado. 2 no se pudieron renovar.');
  await expectText(page, 'Alguien lo está esperando.');
  await expectAccessible(page);

  await tabToAndPress('Préstamos', 'tab');
  await page.keyboard.press('End');
  await expectText(page, 'Paga en el mostrador');
  await expectText(page, /2,50\s€/);
  await expectAccessible(page);
  await tabToAndPress('Terminar');
  // Or the goodbye could end by itself before its button is reached.
  await page.clock.pauseAt(Date.now() + 10_000);
  await tabToAndPress('Sin recibo');
  await tabToAndPress('Volver al inicio');
  await expectText(page, 'Welcome');
});

test('a fine is paid from a QR code, and the kiosk believes only the provider', async () => {
  const payments = await startCardPayments();
  const library = await startSmallLibrary({ env: payments.env });
  const ada = await library.addMember('Ada Sample');
  await library.admin.ledger.charge.mutate({
    memberId: ada.memberId,
    amount: 1250,
    category: 'fee',
    note: 'Card',
  });
  const { page } = await openKiosk(browser(), library, PORTRAIT);

  await choose(page, 'My account');
  await expectText(page, 'Show your library card');
  await scanWithKeys(page, ada.card);
  await typePin(page);
  await expectText(page, 'You owe $12.50, and the limit is $10.00');
  await page.getByRole('tab', { name: 'Fines' }).click();
  await press(page, 'Pay $12.50 by card');
  await expectText(page, 'Waiting for the payment to be confirmed');
  await expectAccessible(page);
  expect(await readCode(await page.locator('.ui-qr-code').screenshot())).toBe(
    payments.lastSession().url,
  );

  await payments.pay(library.url);
  await expectText(page, 'We have received $12.50');
  await press(page, 'Continue');
  await expectText(page, 'Nothing to pay');
});
