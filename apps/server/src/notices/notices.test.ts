import { PostOffice } from '@carrel/api/notices';
import { refusalCodes, testLibrary } from '@carrel/api/testing';
import { scratchFolder } from '@carrel/search/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startTestServer } from '../testing';
import { couriersFor } from './couriers';
import { pushCourier } from './push-courier';
import { startMailServer } from './testing/mail-server';
import { startPushService } from './testing/push-service';
import { startTwilioStandIn } from './testing/twilio-stand-in';

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

it('a notice outlives a provider’s fault and a restart, and arrives once on each channel', async () => {
  const [mail, twilio] = [await startMailServer(), await startTwilioStandIn()];
  const env = {
    SMTP_URL: mail.settings.url,
    MAIL_FROM: 'Town Library <desk@library.example>',
    TWILIO_API_URL: twilio.settings.apiUrl,
    TWILIO_ACCOUNT_SID: twilio.settings.accountSid,
    TWILIO_AUTH_TOKEN: twilio.settings.authToken,
    TWILIO_FROM: twilio.settings.from,
  };
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  let now = '2026-03-02T12:00:00.000Z';
  const start = () => startTestServer({ env, dataDir: folder.path, clock: () => now });
  const first = await start();
  const { admin } = first;
  await admin.notices.updateSettings.mutate({ quietHours: null });
  const reader = {
    name: 'Zoë <Z>',
    email: 'zoe@reader.example',
    phone: '202.555.0143',
    noticeChannels: ['email', 'sms'],
  };
  const { memberId, card } = await admin.members.register.mutate(reader);
  const { titleId } = await admin.titles.create.mutate({ title: 'Tom & <Jerry>' });
  const { barcode } = await admin.copies.create.mutate({ titleId });
  mail.nextRefusals.push(451);
  await admin.circulation.checkout.mutate({ card, barcode });
  await admin.notices.inbox.query({ memberId });
  now = '2026-03-02T12:01:00.000Z';
  await eventually(async () =>
    expect(await admin.notices.status.query()).toMatchObject([
      { pending: 1, problem: expect.stringContaining('451') },
      { lastSentAt: now },
      { pending: 0 },
    ]),
  );
  await first.stop();

  now = '2026-03-02T12:05:00.000Z';
  const second = await start();
  await eventually(async () =>
    expect((await second.admin.notices.outbox.query({ state: 'sent' })).items).toHaveLength(2),
  );
  expect(mail.received).toMatchObject([
    {
      recipients: [reader.email],
      to: { value: [{ name: reader.name }] },
      text: expect.stringContaining('- Tom & <Jerry>, due'),
      html: expect.stringContaining('<li>Tom &#38; &#60;Jerry&#62;, due'),
    },
  ]);
  expect(twilio.received).toMatchObject([
    { To: '+12025550143', Body: expect.stringContaining('Tom & <Jerry>') },
  ]);
});

it('a long notice reaches a phone under the key that the phone subscribed with', async () => {
  const t = await testLibrary();
  const { settings, subscription, received } = await startPushService();
  const office = await PostOffice.open(t.library, {
    couriers: { push: pushCourier(settings) },
    publicUrl: '',
  });
  const member = await t.addMember();
  await (await t.as(member)).notices.subscribePush(subscription);
  for (let books = 0; books < 3; books++) {
    const { barcode } = await t.addBook({ title: '红楼梦'.repeat(150) });
    await t.librarian.circulation.checkout({ card: member.card, barcode });
  }
  await office.round();
  t.advance({ minutes: 1 });
  await office.round();
  await office.idle();
  const { pushKey } = await t.visitor.notices.channels();
  expect(received).toMatchObject([
    {
      vapidKey: pushKey,
      payload: { title: 'What you borrowed', body: expect.stringMatching(/^红楼梦.*\n\+2 more$/) },
    },
  ]);
});

it('a member cannot subscribe an address on the server’s own machine', async () => {
  const t = await testLibrary();
  const { subscription, connections } = await startPushService();
  await PostOffice.open(t.library, {
    couriers: couriersFor({}, () => 'https://library.example'),
    publicUrl: '',
  });
  const own = await t.as(await t.addMember());
  expect(await refusalCodes(own.notices.subscribePush(subscription))).toEqual([
    'PUSH_ENDPOINT_REFUSED',
  ]);
  expect(connections()).toBe(0);
});

it('a channel that is half set up is named, and one not set up has no courier', () => {
  expect(() => couriersFor({ SMTP_URL: 'smtp://mail.example' }, () => '')).toThrow('MAIL_FROM');
  expect(() => couriersFor({ TWILIO_FROM: '+12025550100' }, () => '')).toThrow('TWILIO_AUTH_TOKEN');
  expect(couriersFor({}, () => 'http://library.example')).toEqual({});
});
