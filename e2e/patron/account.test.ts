import { expect, test } from 'vitest';
import { expectText, press, sharedBrowser, startCardPayments } from '../support/patron-steps';
import { PATIENTLY, PIN, startSmallLibrary } from '../support/small-library';
import { expectUsable, follow, openPhone, openTab, signIn } from './steps';

const browser = sharedBrowser();

test('a member places a hold, pauses it, and sees it become ready with no reload', async () => {
  const library = await startSmallLibrary();
  const [ada, ben] = [await library.addMember('Ada Sample'), await library.addMember('Ben Sample')];
  const dune = await library.addBook('Dune');
  await library.lend(ben, dune);
  const page = await openPhone(browser(), `${library.url}/titles/${dune.titleId}`);

  await press(page, 'Place a hold');
  await signIn(page, ada, '0000');
  await expectText(page, 'That card and PIN do not match');
  await expectUsable(page);
  await signIn(page, ada);
  await expectText(page, 'Number 1 in line');
  await expectText(page, 'About 14 days to wait');

  await follow(page, 'My books');
  await openTab(page, 'Holds');
  await press(page, 'Pause');
  await page.getByLabel('Resume on').fill('2026-04-01');
  await expectUsable(page);
  await page.getByRole('dialog').getByRole('button', { name: 'Pause' }).click();
  await expectText(page, 'Paused until Apr 1, 2026');
  await press(page, 'Resume');
  await page.getByRole('button', { name: 'Pause' }).waitFor();
  await library.admin.circulation.checkin.mutate({ barcode: dune.barcode });
  await expectText(page, 'Ready to collect');
  await expectUsable(page);

  const inbox = () => library.admin.notices.inbox.query({ memberId: ada.memberId });
  await expect.poll(async () => (await inbox()).unread, PATIENTLY).toBe(2);
  await follow(page, 'Notices');
  await expectText(page, (await inbox()).items[0]!.subject);
  await expect.poll(async () => (await inbox()).unread, PATIENTLY).toBe(0);
  await expectUsable(page);

  const tenth = await library.addBook('Saga', { issue: 'Vol. 10' });
  await library.admin.copies.create.mutate({ titleId: tenth.titleId, issue: 'Vol. 2' });
  await library.lend(ben, tenth);
  await page.goto(`${library.url}/titles/${tenth.titleId}`);
  const volume = page.getByLabel('Volume or issue');
  await volume.selectOption('Vol. 10');
  expect(await volume.getByRole('option').allTextContents()).toEqual([
    'Choose one',
    'Vol. 2',
    'Vol. 10',
  ]);
  await press(page, 'Place a hold');
  await expectText(page, 'Your hold on Vol. 10 is placed');
  await expectUsable(page);
});

test('a member borrows online, renews, erases their history, changes their PIN and signs out', async () => {
  const library = await startSmallLibrary();
  const ada = await library.addMember('Ada Sample');
  const emma = await library.addBook('Emma');
  const ebook = await library.addBook('Dune', {
    format: 'ebook',
    link: 'https://ebooks.example/dune',
  });
  const other = await library.addBook('Ulysses');
  for (const book of [emma, other]) await library.lend(ada, book);
  const page = await openPhone(browser(), `${library.url}/account`);
  await signIn(page, ada);

  await page.getByRole('button', { name: 'Renew: Emma' }).dblclick({ delay: 150 });
  await expectText(page, 'Renewed until Monday, March 30');
  await expectText(page, '1 renewal left, from Tuesday, March 3');
  expect(await page.locator('.item h2').allInnerTexts()).toEqual(['Emma', 'Ulysses']);
  const { items: loans } = await library.admin.loans.list.query({ memberId: ada.memberId });
  expect(loans.map(({ renewals }) => renewals)).toEqual([0, 1]);
  await library.admin.circulation.checkin.mutate({ barcode: other.barcode });
  await page.goto(`${library.url}/titles/${ebook.titleId}`);
  await press(page, 'Borrow online');
  await expectText(page, 'You have this until');
  await follow(page, 'My books');
  expect(await page.getByRole('link', { name: 'Open' }).getAttribute('href')).toBe(
    'https://ebooks.example/dune',
  );
  await expectUsable(page);
  await press(page, 'Return now');
  await expectText(page, '1 of 5 on loan');

  await openTab(page, 'History');
  await expectText(page, 'Dune');
  await expectUsable(page);
  await page.getByText('Keep my reading history').click();
  await press(page, 'Erase and turn off');
  await expectText(page, 'No reading history');

  await follow(page, 'Settings');
  await page.getByLabel('Current PIN').fill('1111');
  await page.getByLabel('New PIN').fill('13579');
  await press(page, 'Save the PIN');
  await expectText(page, 'That is not your current PIN');
  await expectUsable(page);
  await page.getByLabel('Current PIN').fill(PIN);
  await press(page, 'Save the PIN');
  await expectText(page, 'Your PIN is changed.');
  await press(page, 'Sign out');
  await follow(page, 'Sign in');
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(ada.card);
  await signIn(page, ada, '13579');
  await expectText(page, 'Emma');
});

test('a fine is paid on the provider’s page, and shows as paid only once the provider says so', async () => {
  const payments = await startCardPayments();
  const library = await startSmallLibrary({ env: payments.env });
  const ada = await library.addMember('Ada Sample');
  await library.admin.ledger.charge.mutate({
    memberId: ada.memberId,
    amount: 400,
    category: 'fee',
    note: 'New card',
  });
  const page = await openPhone(browser(), `${library.url}/account/fines`);
  await signIn(page, ada);
  await expectText(page, 'New card');
  await expectUsable(page);

  await press(page, 'Pay $4.00 by card');
  await page.waitForURL(/\/pay\//);
  await page.goto(String(payments.lastSession().success_url));
  await expectText(page, 'Waiting for the payment to be confirmed');
  await payments.debit(library.url);
  await page.goto(`${library.url}/account/fines`);
  await expectText(page, 'Your payment of $4.00 is on its way');
  expect(await page.getByRole('button', { name: /by card/ }).count()).toBe(0);
  await page.goto(String(payments.lastSession().success_url));
  await payments.pay(library.url);
  await expectText(page, 'We have received $4.00');
  await expectUsable(page);
  await follow(page, 'My account');
  await expectText(page, 'Nothing to pay');
});
