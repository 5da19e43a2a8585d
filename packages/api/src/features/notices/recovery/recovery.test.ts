import { describe, expect, it } from 'vitest';
import { refusalCodes, testLibrary } from '../../../testing';
import { testPostOffice } from '../testing/test-post-office';

const INVALID = ['RESET_LINK_INVALID'];

async function setUp() {
  const t = await testLibrary();
  const post = await testPostOffice(t);
  const member = await t.addMember({ email: 'ada@reader.example', noticeChannels: [] });
  async function tokenFrom(asking, page) {
    await asking;
    await post.round();
    return post.email.sent
      .at(-1)
      .text.match(new RegExp(`https://library.example${page}#(\\S+)`))[1];
  }
  const askForLink = () =>
    tokenFrom(t.visitor.notices.requestPinReset({ card: member.card }), '/reset-pin');
  const reset = (token) => refusalCodes(t.visitor.notices.resetPin({ token, pin: '480713' }));
  return { t, post, member, tokenFrom, askForLink, reset };
}

describe('a reset link', () => {
  it('sets a new PIN once, ends every other link, and signs the member out', async () => {
    const { t, member, askForLink, reset } = await setUp();
    const own = await t.as(member);
    const [earlier, token] = [await askForLink(), await askForLink()];
    expect(
      JSON.stringify(await t.library.database.driver.read('select * from reset_links', [])),
    ).not.toContain(token);
    expect((await Promise.all([reset(token), reset(token)])).flat()).toEqual(INVALID);
    expect(await reset(earlier)).toEqual(INVALID);
    expect(await refusalCodes(own.notices.inbox())).toEqual(['NOT_SIGNED_IN']);
    expect(
      await refusalCodes(t.kiosk.auth.signInAtKiosk({ card: member.card, pin: '480713' })),
    ).toEqual([]);
  });

  it('sets a new staff password, and is no good for a PIN', async () => {
    const { t, tokenFrom, reset } = await setUp();
    const email = 'sam@library.example';
    await t.admin.staff.create({
      name: 'Sam',
      email,
      role: 'librarian',
      password: 'the old sample phrase',
    });
    const token = await tokenFrom(
      t.visitor.notices.requestPasswordReset({ email: 'Sam@Library.example' }),
      '/staff/reset-password',
    );
    expect(await reset(token)).toEqual(INVALID);
    await t.visitor.notices.resetPassword({ token, password: 'the new sample phrase' });
    const signIn = (password) => refusalCodes(t.visitor.auth.signInStaff({ email, password }));
    expect(await signIn('the old sample phrase')).toEqual(['SIGN_IN_FAILED']);
    expect(await signIn('the new sample phrase')).not.toContain('SIGN_IN_FAILED');
  });

  it('ends after an hour, or when the address changes', async () => {
    const { t, member, askForLink, reset } = await setUp();
    const old = await askForLink();
    t.advance({ hours: 1 });
    expect(await reset(old)).toEqual(INVALID);
    const token = await askForLink();
    await t.librarian.members.update({ memberId: member.memberId, email: 'new@reader.example' });
    expect(await reset(token)).toEqual(INVALID);
  });

  it('is asked for with the same answer for any card, and sent at most three times an hour', async () => {
    const { t, post, member } = await setUp();
    for (const card of ['nobody', ...Array(5).fill(member.card)]) {
      expect(await t.visitor.notices.requestPinReset({ card })).toBeNull();
    }
    await post.round();
    expect(post.email.sent).toHaveLength(3);
  });

  it('can be asked for by a whole year group at one address', async () => {
    const { t } = await setUp();
    const asking = Array.from({ length: 120 }, (_, pupil) =>
      refusalCodes(t.visitor.notices.requestPinReset({ card: String(pupil) })),
    );
    expect((await Promise.all(asking)).flat()).toEqual([]);
  });

  it('cannot be asked for where there is no email', async () => {
    const { visitor } = await testLibrary();
    expect(await refusalCodes(visitor.notices.requestPinReset({ card: '1' }))).toEqual([
      'CHANNEL_NOT_SET_UP',
    ]);
  });
});
