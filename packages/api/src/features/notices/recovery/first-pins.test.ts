import { describe, expect, it } from 'vitest';
import { allRows, refusalCodes, testLibrary } from '../../../testing';
import { testPostOffice } from '../testing/test-post-office';

const PIN = '480713';
const BAD_CODE = ['PIN_CODE_INVALID'];
const BAD_LINK = ['RESET_LINK_INVALID'];

async function setUp() {
  const t = await testLibrary();
  const post = await testPostOffice(t);
  const ada = await t.addMember({ name: 'Ada', email: 'ada@reader.example' });
  const memberIds = [ada.memberId];
  return {
    t,
    post,
    ada,
    memberIds,
    issue: async () => (await t.librarian.firstPins.issueCodes({ memberIds })).slips[0].code,
    async invite() {
      await t.librarian.firstPins.sendLinks({ memberIds });
      await post.round();
      return /\/choose-pin#(\S+)/.exec(post.email.sent.at(-1).text)[1];
    },
    choose: (code, card = ada.card, caller = t.visitor) =>
      refusalCodes(caller.firstPins.choose({ card, code, pin: PIN })),
    follow: (token) => refusalCodes(t.visitor.notices.resetPin({ token, pin: PIN })),
    signIn: (pin, card = ada.card) => refusalCodes(t.kiosk.auth.signInAtKiosk({ card, pin })),
  };
}

describe('a code on a slip', () => {
  it('sets a first PIN once, however it is spaced', async () => {
    const { t, ada, issue, choose, signIn } = await setUp();
    const code = await issue();
    const spaced = code.replace(/\d{3}/g, '$& ');
    const both = await Promise.all([choose(spaced, ada.card, t.kiosk), choose(code)]);
    expect(both.flat()).toEqual(BAD_CODE);
    expect(await signIn(PIN)).toEqual([]);
    expect(await signIn(code)).toEqual(['SIGN_IN_FAILED']);
  });

  it('can be checked without being spent, and a lost answer can be asked for again', async () => {
    const { t, ada, issue } = await setUp();
    const typed = { card: ada.card, code: await issue() };
    await t.kiosk.firstPins.checkCode(typed);
    const choose = () => t.kiosk.firstPins.choose({ ...typed, pin: PIN, requestId: 'once' });
    expect([await choose(), await choose()]).toEqual([null, null]);
  });

  it('is known when typed as the PIN, but signs nobody in and cannot become the PIN', async () => {
    const { t, ada, issue, choose, signIn } = await setUp();
    const code = await issue();
    expect(await signIn(code)).toEqual(['CHOOSE_PIN']);
    expect(await refusalCodes(t.kiosk.firstPins.choose({ ...ada, code, pin: code }))).toEqual([
      'PIN_IS_CODE',
    ]);
    expect(await choose(code)).toEqual([]);
  });

  it('tells a stranger nothing about a card, and is no good on another', async () => {
    const { t, ada, issue, signIn } = await setUp();
    const [plain, other] = [await t.addMember(), await t.addMember()];
    const withPin = await t.librarian.members.register({ name: 'Has One' });
    const [{ code }] = (await t.librarian.firstPins.issueCodes({ memberIds: [other.memberId] }))
      .slips;
    await issue();
    const answers = new Set();
    for (const card of ['nobody', ada.card, plain.card, withPin.card]) {
      answers.add(await t.visitor.firstPins.checkCode({ card, code }).catch(String));
      expect(await signIn(code, card)).toEqual(['SIGN_IN_FAILED']);
    }
    expect([...answers]).toEqual([expect.stringContaining('That code does not work')]);
  });

  it('is throttled like a PIN, for a card that does not exist too, until a new one is issued', async () => {
    const { ada, issue, choose } = await setUp();
    const code = await issue();
    for (const card of [ada.card, 'nobody']) {
      for (let tries = 0; tries < 5; tries++)
        expect(await choose('000000000', card)).toEqual(BAD_CODE);
      expect(await choose(code, card)).toEqual(['TOO_MANY_ATTEMPTS']);
    }
    expect(await choose(await issue())).toEqual([]);
  });

  it('still works for somebody who used up their tries guessing at a PIN', async () => {
    const { issue, choose, signIn } = await setUp();
    const code = await issue();
    for (let tries = 0; tries < 5; tries++) await signIn('1234');
    expect([await choose(code), await signIn(PIN)]).toEqual([[], []]);
  });

  it('is not ended by a stranger who asks for a link', async () => {
    const { t, post, ada, issue, choose } = await setUp();
    const code = await issue();
    await t.visitor.notices.requestPinReset({ card: ada.card });
    await post.round();
    expect(await choose(code)).toEqual([]);
  });
});

describe('codes and links', () => {
  const ENDINGS = {
    'a PIN is set': ({ t, ada }) => t.librarian.members.resetPin(ada),
    'a new code is issued': ({ issue }) => issue(),
    'a new link is sent': ({ invite }) => invite(),
    'the card is replaced': async ({ t, ada }) => {
      ada.card = (await t.librarian.members.replaceCard({ memberId: ada.memberId })).card;
    },
    'the account is closed and reopened': async ({ t, ada }) => {
      await t.librarian.members.close(ada);
      await t.librarian.members.reopen(ada);
    },
    'the person is erased': ({ t, ada }) => t.librarian.members.erase(ada),
    '31 days pass': ({ t }) => t.advance({ days: 31 }),
  };

  it.each(Object.keys(ENDINGS))('end when %s', async (ending) => {
    const [slip, mail] = [await setUp(), await setUp()];
    const [code, token] = [await slip.issue(), await mail.invite()];
    for (const library of [slip, mail]) await ENDINGS[ending](library);
    expect(await slip.choose(code)).toEqual(BAD_CODE);
    expect(await mail.follow(token)).toEqual(BAD_LINK);
  });

  it('are kept nowhere, not even for a repeated request', async () => {
    const { t, ada, memberIds, invite } = await setUp();
    const token = await invite();
    const withLink = await allRows(t.library.database);
    const issue = () => t.librarian.firstPins.issueCodes({ memberIds, requestId: 'slips' });
    const [{ code }] = (await issue()).slips;
    expect(await refusalCodes(issue())).toEqual(['ALREADY_DONE']);
    const withCode = await allRows(t.library.database);
    await t.visitor.firstPins.choose({ card: ada.card, code, pin: PIN, requestId: 'mine' });
    const kept = JSON.stringify([withLink, withCode, await allRows(t.library.database)]);
    for (const secret of [token, code]) expect(kept).not.toContain(secret);
    expect(kept).toContain('member.pin_code_issued');
  });

  it('go only to those who need one, and never touch a PIN', async () => {
    const { t, post, ada, signIn } = await setUp();
    const email = 'other@reader.example';
    const withPin = await t.librarian.members.register({ name: 'Has One', pin: PIN, email });
    const [closed, noMail, optedOut] = [
      await t.addMember({ email }),
      await t.addMember({ name: 'Ben' }),
      await t.addMember({ name: 'Cy', email, noticeChannels: [] }),
    ];
    await t.librarian.members.close(closed);
    const ids = [optedOut, withPin, closed, noMail, ada, ada].map(({ memberId }) => memberId);
    const memberIds = [...ids, 'nobody'];

    const { slips } = await t.librarian.firstPins.issueCodes({ memberIds });
    expect(slips.map(({ name }) => name)).toEqual(['Ada', 'Ben', 'Cy']);
    expect(await t.librarian.firstPins.sendLinks({ memberIds })).toEqual({ sent: 1 });
    await post.round();
    expect(post.email.sent.map(({ to }) => to.name)).toEqual(['Ada']);
    expect(await signIn(PIN, withPin.card)).toEqual([]);

    const nobody = { memberIds: [withPin.memberId] };
    expect((await t.librarian.firstPins.issueCodes(nobody)).slips).toEqual([]);
    expect(await t.librarian.firstPins.sendLinks(nobody)).toEqual({ sent: 0 });
    expect(await t.librarian.firstPins.list({ memberIds: [] })).toEqual([]);
  });
});

describe('a link that staff send', () => {
  it('works days later, once, and stays out of the inbox', async () => {
    const { t, ada, invite, follow, signIn } = await setUp();
    const token = await invite();
    t.advance({ days: 6 });
    expect([await follow(token), await follow(token)]).toEqual([[], BAD_LINK]);
    expect(await signIn(PIN)).toEqual([]);
    expect((await t.librarian.notices.inbox(ada)).items).toEqual([]);
  });

  it('is not sent once there is a PIN, even if staff try it again', async () => {
    const { t, post, ada, memberIds } = await setUp();
    await t.librarian.firstPins.sendLinks({ memberIds });
    await t.librarian.members.resetPin(ada);
    const [{ id: deliveryId }] = (await t.librarian.notices.outbox()).items;
    await t.librarian.notices.retry({ deliveryId });
    await post.round();
    expect(post.email.sent).toEqual([]);
  });

  it('is refused where there is no mail', async () => {
    const t = await testLibrary();
    const { memberId } = await t.addMember({ email: 'ada@reader.example' });
    expect(await refusalCodes(t.librarian.firstPins.sendLinks({ memberIds: [memberId] }))).toEqual([
      'CHANNEL_NOT_SET_UP',
    ]);
    expect(await t.librarian.firstPins.list()).toMatchObject([{ canEmail: false }]);
  });
});

it('staff see who has no PIN, and who has a slip or link that still works', async () => {
  const { t, post, memberIds, issue, invite } = await setUp();
  await t.librarian.members.register({ name: 'Has One' });
  const names = async (hasPin) => (await t.librarian.members.list({ hasPin })).items;
  expect(await names(false)).toMatchObject([{ name: 'Ada', hasPin: false }]);
  expect(await names(true)).toMatchObject([{ name: 'Has One', hasPin: true }]);
  expect(await t.librarian.firstPins.count()).toBe(1);

  const isIssued = async () => (await t.librarian.firstPins.list({ memberIds }))[0].isIssued;
  expect(await isIssued()).toBe(false);
  await issue();
  expect(await isIssued()).toBe(true);
  t.advance({ days: 31 });
  expect(await isIssued()).toBe(false);
  await invite();
  expect(await isIssued()).toBe(true);

  post.email.nextResults.push({ outcome: 'refused', reason: 'No such mailbox' });
  await t.librarian.firstPins.sendLinks({ memberIds });
  expect(await isIssued()).toBe(true);
  await post.round();
  expect(await isIssued()).toBe(false);
});
