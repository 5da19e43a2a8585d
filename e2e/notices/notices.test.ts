import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { startMailServer } from '../../apps/server/src/notices/testing/mail-server';
import { startCarrel } from '../server/running';
import { expectAccessible, launchBrowser, openPage } from '../support';

const SAM = { name: 'Sam', email: 'sam@library.example', password: 'the old sample phrase' };
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

let browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

async function setUp(path) {
  const mail = await startMailServer();
  const server = await startCarrel({
    env: { SMTP_URL: mail.settings.url, MAIL_FROM: mail.settings.from },
  });
  await server.admin.staff.create.mutate({ ...SAM, role: 'admin' });
  const page = await openPage(browser, { viewport: { width: 1366, height: 768 } });
  await page.goto(`${server.url}/staff${path}`);
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  async function signIn(password = SAM.password) {
    await page.getByLabel('Email').fill(SAM.email);
    await page.getByLabel('Password').fill(password);
    await press('Sign in');
  }
  return { mail, server, page, press, signIn };
}

it('staff reword a notice, send a test, and retry one that failed', async () => {
  const { mail, server, page, press, signIn } = await setUp('/notices/wording?kind=fine_charged');
  await signIn();
  const preview = page.getByRole('region', { name: 'Preview' });
  await page.getByLabel('Subject').fill('You owe {total}');
  await preview.getByText('The subject cannot use {total}').waitFor();
  await page.getByLabel('Subject').fill('You owe {balance}');
  await preview.getByRole('heading', { name: 'You owe $4.00' }).waitFor();
  await expectAccessible(page);
  await press('Send a test');
  await page.getByLabel('Email address').fill(SAM.email);
  await press('Send');
  await page.getByText(`A test was sent to ${SAM.email}.`).waitFor();
  await press('Save');
  await page.getByText('The wording is saved.').waitFor();

  mail.nextRefusals.push(550);
  const { memberId } = await server.admin.members.register.mutate({
    name: 'Ada',
    email: 'ada@reader.example',
    noticeChannels: ['email'],
  });
  await server.admin.ledger.charge.mutate({ memberId, amount: 150 });
  await page.getByRole('link', { name: 'Outbox' }).click();
  await page.getByRole('row', { name: /Ada.*Failed.*550/ }).waitFor();
  await expectAccessible(page);
  await press('Retry');
  await page.getByRole('row', { name: /Ada.*Sent/ }).waitFor();
  expect(mail.received.map(({ subject }) => subject)).toEqual(['You owe $4.00', 'You owe $1.50']);

  await page.getByRole('link', { name: 'Channels' }).click();
  await page.getByRole('region', { name: 'Text message' }).getByText('Not set up').waitFor();
  await expectAccessible(page);
  await page.getByLabel('Quiet from').fill('20:30');
  await page.getByLabel('Country').selectOption('GB');
  await press('Save');
  await eventually(async () =>
    expect(await server.admin.notices.settings.query()).toMatchObject({
      quietHours: { from: '20:30' },
      phoneCountry: 'GB',
    }),
  );
});

it('a librarian who forgot their password gets in by an emailed link, which then works no more', async () => {
  const { mail, page, press, signIn } = await setUp('/');
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await page.getByRole('heading', { name: 'Forgot your password?' }).waitFor();
  await page.getByLabel('Email').fill(SAM.email);
  await press('Send the link');
  await page.getByRole('heading', { name: 'Check your email' }).waitFor();
  await eventually(() => expect(mail.received).toHaveLength(1));
  async function choose(password) {
    await page.goto(mail.received[0].text.match(/http\S+/)[0]);
    await page.getByLabel('New password').fill(password);
    await press('Save the password');
  }

  await choose('the new sample phrase');
  await page.getByRole('link', { name: 'Sign in' }).click();
  await signIn('the new sample phrase');
  await page.getByRole('link', { name: 'Notices' }).waitFor();
  await choose('a third sample phrase');
  await page.getByRole('heading', { name: 'This link does not work' }).waitFor();
  await expectAccessible(page);
});
