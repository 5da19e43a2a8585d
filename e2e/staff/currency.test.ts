import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { outputOf } from '../server/carrel';
import { expectAccessible } from '../support';
import { expectText, openLibrary, sharedBrowser } from './staff-app';

const browser = sharedBrowser();

/** The settings as version 0.1.0 stored them. */
function forgetDecimalPlaces(site) {
  const database = new Sqlite(join(site.data, 'carrel.db'));
  database.exec(`update properties set value = json_remove(value, '$.currencyDigits')
    where name = 'settings'`);
  database.close();
}

test('after an upgrade in forints, the administrator says which amount is right', async () => {
  const { page, main, dialog, open, press, fill, server, api, addMember } =
    await openLibrary(browser());
  const { memberId } = await addMember('Sample Reader');
  await api.settings.update.mutate({ currency: 'HUF' });
  await api.ledger.charge.mutate({ memberId, amount: 50_000 });
  await server.stop();
  forgetDecimalPlaces(server.site);
  await server.restart();
  const exported = () => outputOf(server.site, 'export', 'ledger', '--format', 'csv');

  await open(`/members/${memberId}`);
  await press('Check an amount');
  await expectText(dialog, 'How much was Sample Reader charged');
  await press('Confirm', dialog);
  await expectText(dialog, 'Choose one of the two amounts.');
  await expectAccessible(page);
  await dialog.getByText('HUF 500.00').click();
  await press('Confirm', dialog);
  await page.getByText('Are the amounts the right size?').waitFor({ state: 'hidden' });
  await expectText(main, /HUF\s500\.00/);
  expect(await exported()).toContain(',500.00,');

  await api.ledger.pay.mutate({ memberId, amount: 200_00, method: 'cash' });
  await open('/settings/library');
  await press('Check the decimal places');
  await dialog.getByText('HUF 50,000').click();
  await expectText(dialog, /Sample Reader .* HUF\s200\.00 → HUF\s20,000/);

  // An answer from elsewhere must not leave 100 in this dialog to be taken as 10,000.
  await open(`/members/${memberId}/ledger`);
  await press('Take payment');
  await fill({ 'Amount (HUF)': '100' }, dialog);
  await api.settings.confirmCurrency.mutate({ currencyDigits: 0 });
  await dialog.waitFor({ state: 'hidden' });
  await page.getByText('Enter again any amount that was not saved yet.').waitFor();
  await expectText(main, /HUF\s30,000/);
  expect(await exported()).toContain(',50000,');
});
