import { expect, test } from 'vitest';
import { startCarrel } from '../server/running';
import { expectAccessible } from '../support';
import { expectText, openLibrary, PASSWORD, sharedBrowser, staffPage } from './staff-app';

const browser = sharedBrowser();

test('an empty library gets from set-up to its first loan by following the screen', async () => {
  const server = await startCarrel();
  const { page, main, dialog, press, follow, fill, download, scan } = await staffPage(
    browser(),
    server,
  );
  await page.goto(server.setupUrl!);
  await fill({
    'Library name': 'Hill School',
    'Your name': 'Sample Admin',
    'Your email': 'admin@example.org',
    Password: PASSWORD,
  });
  await page.getByLabel('Currency').selectOption('EUR');
  await expectAccessible(page);
  await press('Create the library');

  await follow('Add a book');
  await fill({ Title: 'Matilda', Authors: 'Roald Dahl', 'Price (EUR)': '7,50' });
  await press('Add to the catalog');
  await press('Print its label');
  await expectText(main, '1 on 1 page');
  const barcode = await main.locator('td .code').innerText();
  expect((await download('Download the PDF')).subarray(0, 5).toString()).toBe('%PDF-');

  await follow('Desk');
  await follow('Register a member');
  await fill({ Name: 'Sample Reader' });
  await press('Register');
  await expectText(dialog, /PIN\s+\d{4}/);
  await press('Lend now');
  await page.getByRole('region', { name: 'Member at the desk' }).waitFor();
  await scan(barcode);

  await expectText(main, /Lent · Due .*\s+Matilda/);
  expect((await server.admin.copies.list.query({})).items).toMatchObject([
    { price: 7_50, loan: { memberName: 'Sample Reader' } },
  ]);
});

test('one button loads the sample library, whose sign-in then works', async () => {
  const server = await startCarrel();
  const { page, main, press, follow, fill, choose, open } = await staffPage(browser(), server);
  await open('/');
  await expectText(main, 'not set up yet');
  await page.goto(server.setupUrl!);
  await press('Load the sample library');
  await expectText(main, 'librarian@example.org');
  const password = await main.locator('.code').last().innerText();
  await follow('Go to the desk');

  await choose('Sample Administrator', 'Sign out');
  await fill({ Email: 'librarian@example.org', Password: 'not the password' });
  await press('Sign in');
  await expectText(page.getByRole('alert'), 'do not match');
  await expectAccessible(page);
  await fill({ Password: password });
  await press('Sign in');

  await follow('Catalog');
  await page.getByRole('combobox', { name: 'Title, author' }).fill('rebeca');
  await page.keyboard.press('Enter');
  await follow('Rebecca');
  await expectText(main, /On loan\s+Mateo Chávez/);
  expect(await page.getByRole('link', { name: 'Settings' }).count()).toBe(0);
});

test('a half-filled form outlasts the end of a session', async () => {
  const { page, api, open, fill, press } = await openLibrary(browser());
  await open('/members/new');
  await fill({ Name: 'Half Typed' });

  const [session] = await api.sessions.list.query();
  await api.sessions.revoke.mutate({ sessionId: session!.id });
  await page.getByText('Your session ended').waitFor();
  await page.getByRole('textbox', { name: 'Email' }).fill('admin@example.org');
  await fill({ Password: PASSWORD });
  await press('Sign in');

  expect(await page.getByRole('textbox', { name: 'Name' }).inputValue()).toBe('Half Typed');
  await press('Register');
  await page.getByText('Half Typed is registered').waitFor();
});
