import { expect, test } from 'vitest';
import { expectAccessible } from '../support';
import { expectText, openLibrary, sharedBrowser } from './staff-app';

const browser = sharedBrowser();

test('a librarian changes to Spanish, and is refused in it too', async () => {
  const { page, main, dialog, open, press, choose, fill, scan, ...library } =
    await openLibrary(browser());
  const member = await library.addMember('Sample Reader');
  const atlas = await library.addBook('Sample Atlas', { referenceOnly: true });
  await open('/desk');
  await choose('Sample Admin', 'Change language');
  await dialog.getByText('Español').click();
  await press('Use this language');
  await page.getByRole('heading', { name: 'Mostrador' }).waitFor();
  expect(await page.locator('html').getAttribute('lang')).toBe('es');

  await scan(member.card);
  await expectText(main, 'Sample Reader');
  await scan(atlas.barcode);
  await expectText(main, 'Este ejemplar es solo para consulta en la biblioteca.');

  await open('/members/new');
  await press('Registrar');
  await expectText(main, 'Completa este campo.');
  await fill({ Nombre: 'Sample Twin', PIN: '12' });
  await press('Registrar');
  await expectText(main.getByRole('alert'), /^Un PIN tiene de 4 a 12 dígitos\.$/);
  await fill({ PIN: '', Tarjeta: member.card });
  await press('Registrar');
  await expectText(main, `La tarjeta ${member.card} ya se ha emitido.`);
  await expectAccessible(page);

  await choose('Sample Admin', 'Cambiar de idioma');
  await expectText(dialog, 'escrita por un modelo');
});

test('a Spanish library’s staff get Spanish unasked, with its country’s numbers', async () => {
  const { main, open, api, addMember } = await openLibrary(browser());
  const { memberId } = await addMember('Sample Reader');
  await api.settings.update.mutate({ locale: 'es-ES', currency: 'EUR' });
  await api.ledger.charge.mutate({ memberId, amount: 12_50 });
  await open(`/members/${memberId}`);
  await expectText(main, /Debe 12,50\s€/);
});
