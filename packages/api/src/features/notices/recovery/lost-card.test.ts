import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../../testing';
import { aPhone, testPostOffice } from '../testing/test-post-office';

const PIN = '730194';

async function setUp() {
  const t = await testLibrary();
  const post = await testPostOffice(t);
  const member = await t.librarian.members.register({
    name: 'Ada',
    email: 'ada@reader.example',
    pin: PIN,
  });
  async function phone(name) {
    const session = await t.as(member);
    await session.notices.subscribePush(aPhone(name));
    return session;
  }
  const charge = () => t.librarian.ledger.charge({ memberId: member.memberId, amount: 1_00 });
  async function phonesReached() {
    await post.deliver();
    return post.push.sent.splice(0).map(({ to }) => to.endpoint.split('/').at(-1));
  }
  return { t, post, member, phone, charge, phonesReached };
}

test.for(['replaceCard', 'resetPin'])(
  '%s stops the finder’s notifications and reset links, queued ones too',
  async (procedure) => {
    const { t, post, member, phone, charge, phonesReached } = await setUp();
    await phone('finder');
    await t.visitor.notices.requestPinReset(member);
    await post.round();
    const [, token] = post.email.sent.splice(0)[0].text.match(/reset-pin#(\S+)/);
    await charge();
    await post.round();
    await t.visitor.notices.requestPinReset(member);

    await t.librarian.members[procedure]({ memberId: member.memberId });

    expect(await phonesReached()).toEqual([]);
    expect(post.email.sent.filter(({ text }) => text.includes('reset-pin'))).toEqual([]);
    expect(await refusalCodes(t.visitor.notices.resetPin({ token, pin: '1111' }))).toEqual([
      'RESET_LINK_INVALID',
    ]);
    await phone('own');
    await charge();
    expect(await phonesReached()).toEqual(['own']);
  },
);

test('changing one’s own PIN keeps notifications on the phone in hand, and only there', async () => {
  const { t, member, phone, charge, phonesReached } = await setUp();
  await phone('finder');
  const own = await phone('own');
  await own.members.changePin({ currentPin: PIN, pin: '1111' });
  await charge();
  expect(await phonesReached()).toEqual(['own']);

  const signedInAgain = await t.as(member);
  const pushEndpoint = aPhone('own').endpoint;
  await signedInAgain.members.changePin({ currentPin: '1111', pin: '2222', pushEndpoint });
  await charge();
  expect(await phonesReached()).toEqual(['own']);
  const reaches = async (name) =>
    (await signedInAgain.notices.preferences({ pushEndpoint: aPhone(name).endpoint })).reachable;
  expect([await reaches('own'), await reaches('finder')]).toMatchObject([
    { push: true },
    { push: false },
  ]);
});

test('a repeated request sends one link, and a repeated reset gets its first answer', async () => {
  const { t, post, member } = await setUp();
  const asking = { card: member.card, requestId: 'ask' };
  await t.visitor.notices.requestPinReset(asking);
  await t.visitor.notices.requestPinReset(asking);
  await post.round();
  expect(post.email.sent).toHaveLength(1);

  const [, token] = post.email.sent[0].text.match(/reset-pin#(\S+)/);
  const reset = (pin) => refusalCodes(t.visitor.notices.resetPin({ token, pin, requestId: 'set' }));
  expect([await reset('1111'), await reset('1111'), await reset('2222')]).toEqual([
    [],
    [],
    ['REQUEST_ID_REUSED'],
  ]);
});

test('a repeated test notice is sent once, even while the first is on its way', async () => {
  const { t, post } = await setUp();
  const sample = { kind: 'overdue', language: 'en', channel: 'email', to: 'me@library.example' };
  const send = () => t.librarian.notices.sendTest({ ...sample, requestId: 'test' });
  await Promise.all([send(), send()]);
  expect(post.email.sent).toHaveLength(1);
});
