import { expect, test } from 'vitest';
import { startMailServer } from '../../apps/server/src/notices/testing/mail-server';
import { startPushService } from '../../apps/server/src/notices/testing/push-service';
import { newMachine } from '../server/machine';
import { expectText, press, sharedBrowser } from '../support/patron-steps';
import { PATIENTLY, startSmallLibrary } from '../support/small-library';
import { expectUsable, follow, openPhone, signIn } from './steps';

const browser = sharedBrowser();

test('a forgotten PIN is reset by an emailed link, the member chooses channels and language, and first PINs are set', async () => {
  const mail = await startMailServer();
  const library = await startSmallLibrary({
    env: { SMTP_URL: mail.settings.url, MAIL_FROM: mail.settings.from },
  });
  const ada = await library.addMember('Ada Sample', { email: 'ada@example.org' });
  const page = await openPhone(browser(), `${library.url}/account`);

  await follow(page, 'Forgot your PIN?');
  await expectText(page, 'we will email you a link');
  await page.getByLabel('Card number').fill(ada.card);
  await expectUsable(page);
  await press(page, 'Email me a link');
  await expect.poll(() => mail.received.length, PATIENTLY).toBe(1);
  await page.goto(/http\S+/.exec(mail.received[0]!.text!)![0]);
  await page.getByLabel('New PIN').fill('12');
  await press(page, 'Save the PIN');
  await expectText(page, 'That PIN cannot be used.');
  await expectUsable(page);
  await page.getByLabel('New PIN').fill('97531');
  await page.keyboard.press('Enter');
  await expectText(page, 'Your PIN is changed.');
  await follow(page, 'Sign in');
  await signIn(page, ada, '97531');
  await expectText(page, 'Nothing on loan');

  await follow(page, 'Settings');
  const texts = page.getByRole('switch', { name: 'Text message The library has not set this up.' });
  expect(await texts.isDisabled()).toBe(true);
  await page.getByText('ada@example.org').click();
  await page.getByLabel('Language').selectOption('es');
  await expectText(page, 'Traducción escrita por un modelo');
  const preferences = () => library.admin.notices.preferences.query({ memberId: ada.memberId });
  await expect.poll(preferences, PATIENTLY).toMatchObject({ channels: [], language: 'es' });

  const ben = await library.addPupil('Ben Sample', 'P-1');
  const shared = await openPhone(browser(), `${library.url}/account`);
  await signIn(shared, ben, ben.code);
  await expectText(shared, 'That was your one-time code');
  await shared.getByLabel('New PIN', { exact: true }).fill('1357');
  await shared.getByLabel('New PIN again').fill('1357');
  await expectUsable(shared);
  await press(shared, 'Save the PIN');
  await expectText(shared, 'Nothing on loan');

  const cy = await library.addPupil('Cy Sample', 'P-2', 'cy@example.org');
  await library.admin.firstPins.sendLinks.mutate({ memberIds: [cy.memberId] });
  await expect.poll(() => mail.received.length, PATIENTLY).toBe(2);
  await shared.goto(/http\S+/.exec(mail.received[1]!.text!)![0]);
  await shared.getByLabel('New PIN').fill('8642');
  await press(shared, 'Save the PIN');
  await expectText(shared, 'Your PIN is set.');
});

test('notifications are turned on, a push is shown, and the card opens with the server stopped', async () => {
  const pushService = await startPushService();
  const standIn = { name: 'push.example.org', port: pushService.port, ca: pushService.settings.ca };
  const library = await startSmallLibrary({
    env: { MAIL_FROM: 'desk@library.example' },
    machine: newMachine({ standIn }),
  });
  const ada = await library.addMember('Ada Sample');
  const page = await openPhone(browser(), `${library.url}/card`, {
    serviceWorkers: 'allow',
    permissions: ['notifications'],
  });
  await signIn(page, ada);
  await expectText(page, ada.card);
  await expectUsable(page);

  // Subscribing would call the browser maker's push service, so it is given the one on loopback.
  const subscription = JSON.stringify({
    ...pushService.subscription,
    endpoint: `https://${standIn.name}/push/1`,
  });
  await page.evaluate(`{
    let current = null;
    const made = { ...${subscription}, toJSON: () => (${subscription}), unsubscribe: () => (current = null) };
    PushManager.prototype.subscribe = async () => (current = made);
    PushManager.prototype.getSubscription = async () => current;
  }`);
  const isReachable = async () =>
    (await library.admin.notices.preferences.query({ memberId: ada.memberId })).reachable.push;
  await follow(page, 'Settings');
  await page.getByText('Notifications on this device').click();
  await page
    .getByRole('switch', { name: 'Notifications', checked: true })
    .waitFor({ state: 'attached' });
  await library.admin.ledger.charge.mutate({
    memberId: ada.memberId,
    amount: 400,
    category: 'fee',
    note: 'New card',
  });
  await expect
    .poll(
      async () => (await library.admin.notices.inbox.query({ memberId: ada.memberId })).unread,
      PATIENTLY,
    )
    .toBe(1);
  // A notice waits a little for others that could go with it.
  library.passDays(1);
  await expect.poll(() => pushService.received.length, PATIENTLY).toBe(1);
  const payload = pushService.received[0]!.payload as { title: string; body: string };
  await page.getByText('Notifications on this device').click();
  await expect.poll(isReachable, PATIENTLY).toBe(false);

  const session = await page.context().newCDPSession(page);
  const registered = new Promise<string>((resolve) =>
    session.on(
      'ServiceWorker.workerRegistrationUpdated',
      ({ registrations: [first] }) => first && resolve(first.registrationId),
    ),
  );
  await session.send('ServiceWorker.enable');
  const data = JSON.stringify(payload);
  await session.send('ServiceWorker.deliverPushMessage', {
    origin: library.url,
    registrationId: await registered,
    data,
  });
  const shown = () =>
    page.evaluate(async () =>
      (await (await navigator.serviceWorker.ready).getNotifications()).map(({ title, body }) => [
        title,
        body,
      ]),
    );
  await expect.poll(shown, PATIENTLY).toEqual([[payload.title, payload.body]]);

  await library.stop();
  await page.goto(`${library.url}/card`);
  await expectText(page, ada.card);
  expect(await page.locator('.ui-barcode').isVisible()).toBe(true);
});
