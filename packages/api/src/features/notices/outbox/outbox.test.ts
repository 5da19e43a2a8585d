import { describe, expect, it, vi } from 'vitest';
import { refusalCodes, testLibrary } from '../../../testing';
import { aPhone, testPostOffice } from '../testing/test-post-office';

const DOWN = { outcome: 'retry', reason: 'Down' };

async function setUp(noticeChannels = ['email'], setUpChannels = undefined) {
  const t = await testLibrary();
  const post = await testPostOffice(t, setUpChannels);
  const member = await t.addMember({
    email: 'ada@reader.example',
    phone: '+44 7400 123456',
    noticeChannels,
  });
  const charge = () => t.librarian.ledger.charge({ memberId: member.memberId, amount: 100 });
  const outbox = async () => (await t.librarian.notices.outbox()).items;
  return { t, post, member, charge, outbox, own: await t.as(member) };
}

describe('the outbox', () => {
  it('waits longer after each passing fault, and gives up after about three days', async () => {
    const { t, post, charge, outbox } = await setUp();
    post.email.nextResults.push(...Array(100).fill(DOWN));
    await charge();
    await post.deliver();
    const waits = [];
    for (let [{ dueAt }] = await outbox(); dueAt; [{ dueAt }] = await outbox()) {
      waits.push((Date.parse(dueAt) - Date.parse(t.library.clock())) / 1000);
      t.setTime(dueAt);
      await post.round();
    }
    expect(waits.slice(0, 4)).toEqual([15, 45, 135, 405]);
    expect(Math.round(waits.reduce((sum, wait) => sum + wait) / 86_400)).toBe(3);
    expect(await outbox()).toMatchObject([{ state: 'failed', problem: 'Down' }]);
  });

  it('waits as long as a provider asks', async () => {
    const { t, post, charge } = await setUp(['sms']);
    post.sms.nextResults.push({ ...DOWN, afterMs: 600_000 });
    await charge();
    await post.deliver();
    await post.deliver();
    expect(post.sms.tries).toBe(1);
    t.advance({ minutes: 9 });
    await post.round();
    expect(post.sms.sent).toHaveLength(1);
  });

  it('leaves a permanent failure until staff retry it', async () => {
    const { t, post, charge, outbox } = await setUp();
    post.email.nextResults.push({ outcome: 'refused', reason: 'No such mailbox' });
    await charge();
    await post.deliver();
    t.advance({ days: 1 });
    await post.round();
    const [{ id: deliveryId, ...entry }] = await outbox();
    expect(entry).toMatchObject({ state: 'failed', attempts: 1, problem: 'No such mailbox' });
    expect((await t.librarian.notices.status())[0]).toMatchObject({
      channel: 'email',
      failed: 1,
      lastSentAt: null,
    });
    await t.librarian.notices.retry({ deliveryId });
    await post.round();
    expect(await outbox()).toMatchObject([{ state: 'sent', problem: null }]);
    expect(await refusalCodes(t.librarian.notices.retry({ deliveryId }))).toEqual(['ALREADY_SENT']);
  });

  it('stops writing to a number that opted out and to a phone that is gone', async () => {
    const { post, charge, own } = await setUp(['email', 'sms']);
    await own.notices.subscribePush(aPhone('one'));
    for (const { nextResults } of [post.sms, post.push])
      nextResults.push({ outcome: 'gone', reason: 'Gone' });
    for (let times = 0; times < 2; times++) {
      await charge();
      await post.deliver();
    }
    expect([post.email.tries, post.sms.tries, post.push.tries]).toEqual([2, 1, 1]);
    expect(await own.notices.preferences()).toMatchObject({
      channels: ['email', 'push'],
      reachable: { push: false },
    });
  });

  it('shows a channel that is not set up, or has no address, as just that', async () => {
    const { t, post, charge, outbox } = await setUp(['sms', 'push'], ['push']);
    await charge();
    await post.deliver();
    const [push, sms] = await outbox();
    expect([sms.state, push.state]).toEqual(['not_set_up', 'no_address']);
    expect(await t.visitor.notices.channels()).toMatchObject({
      email: false,
      sms: false,
      push: true,
    });
    expect(await refusalCodes(t.librarian.notices.retry({ deliveryId: sms.id }))).toEqual([
      'CHANNEL_NOT_SET_UP',
    ]);
  });

  it('lets a silent provider hold up neither lending nor another channel', async () => {
    const { t, post, member, charge } = await setUp(['email', 'sms']);
    let answer;
    post.email.nextResults.push(new Promise((resolve) => (answer = resolve)));
    await charge();
    await post.office.round();
    t.advance({ minutes: 1 });
    await post.office.round();
    await vi.waitFor(
      () => expect([post.email.tries, post.sms.sent.length]).toEqual([1, 1]),
      10_000,
    );
    const { barcode } = await t.addBook();
    expect(await t.librarian.circulation.checkout({ card: member.card, barcode })).toHaveProperty(
      'loanId',
    );
    answer(DOWN);
  });

  it('takes up, under the same id, what a dead server had in hand', async () => {
    const { t, post, charge, outbox } = await setUp();
    let answer;
    post.email.nextResults.push(new Promise((resolve) => (answer = resolve)));
    await charge();
    await post.office.round();
    t.advance({ minutes: 1 });
    await post.office.round();
    await vi.waitFor(() => expect(post.email.tries).toBe(1), 10_000);

    const restarted = await testPostOffice(t);
    await restarted.deliver();
    expect(restarted.email.tries).toBe(0);
    await restarted.deliver();
    expect(restarted.email.sent).toMatchObject([{ id: (await outbox())[0].id }]);
    answer({ outcome: 'sent' });
  });

  it('sends each notice once from two servers', async () => {
    const t = await testLibrary();
    const twin = await testLibrary({ location: t.location });
    const posts = [await testPostOffice(t), await testPostOffice(twin)];
    const addresses = Array.from({ length: 12 }, (_, index) => `reader${index}@reader.example`);
    for (const email of addresses) {
      const { memberId } = await t.addMember({ email, noticeChannels: ['email'] });
      await t.librarian.ledger.charge({ memberId, amount: 100 });
    }
    await Promise.all(posts.map((post) => post.deliver()));
    const reached = posts.flatMap(({ email }) => email.sent.map(({ to }) => to.address));
    expect(reached.toSorted()).toEqual(addresses.toSorted());
  });

  it('takes a push subscription only with sound keys and an address that the courier accepts', async () => {
    const { own } = await setUp();
    const phone = aPhone('one');
    const refusals = (change) => refusalCodes(own.notices.subscribePush({ ...phone, ...change }));
    expect(await refusals({ endpoint: 'https://printer.local/' })).toEqual([
      'PUSH_ENDPOINT_REFUSED',
    ]);
    expect(await refusals({ keys: { ...phone.keys, p256dh: 'AAAA' } })).toEqual(['INVALID_INPUT']);
    expect(await refusals({})).toEqual([]);
    await own.notices.unsubscribePush(phone);
    expect((await own.notices.preferences()).reachable.push).toBe(false);
  });
});
