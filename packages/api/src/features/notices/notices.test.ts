import { describe, expect, it } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { aPhone, testPostOffice } from './testing/test-post-office';

async function setUp(details = {}) {
  const t = await testLibrary();
  const post = await testPostOffice(t);
  const member = await t.addMember({
    name: 'Ada',
    email: 'ada@reader.example',
    phone: '(202) 555-0143',
    noticeChannels: ['email'],
    ...details,
  });
  async function borrow(title, card = member.card) {
    const book = await t.addBook({ title });
    return {
      ...book,
      ...(await t.librarian.circulation.checkout({ card, barcode: book.barcode })),
    };
  }
  const subjects = () => post.email.sent.map(({ subject }) => subject);
  return { t, post, member, borrow, subjects, own: await t.as(member) };
}

describe('a member is told', () => {
  it('once about several books: on borrowing, 3 and 1 days before, 1 and 7 days after', async () => {
    const { t, post, borrow, subjects } = await setUp();
    await borrow('Emma');
    await borrow('Dracula');
    const sentOn = [];
    for (let day = 0; day < 25; day++) {
      await post.deliver();
      if (post.email.sent.length > sentOn.length) sentOn.push(day - 14);
      t.advance({ days: 1 });
    }
    expect(sentOn).toEqual([-14, -3, -1, 1, 7]);
    const overdue = 'Overdue: please return or renew';
    expect(subjects()).toEqual(['What you borrowed', 'Due soon', 'Due soon', overdue, overdue]);
    for (const { text } of post.email.sent)
      expect(text).toMatch(/- (Emma|Dracula), .*March 16\n- (Emma|Dracula), .*March 16/);
  });

  it('of each step of a hold', async () => {
    const { t, post, borrow, own, subjects } = await setUp();
    const other = await t.addMember();
    const [emma, dracula] = [await borrow('Emma', other.card), await borrow('Dracula', other.card)];
    await own.holds.place({ titleId: emma.titleId });
    await post.deliver();
    await t.librarian.circulation.checkin({ barcode: emma.barcode });
    for (let day = 0; day < 3; day++) {
      await post.deliver();
      t.advance({ days: 1 });
    }
    await own.holds.cancel(await own.holds.place({ titleId: dracula.titleId }));
    await post.deliver();
    expect(subjects()).toEqual([
      'Your hold is placed',
      'Ready to pick up',
      'Last chance to pick up your hold',
      'Your hold has expired',
      'Your hold was cancelled',
    ]);
    expect(post.email.sent[0].text).toContain('Emma, number 1 in line');
    expect(post.email.sent[1].text).toMatch(/until Wednesday, March 4 at 12:01 PM/);
  });

  it('of a fine and of a suspension', async () => {
    const { t, post, borrow, member } = await setUp();
    const { barcode } = await borrow('Emma');
    t.advance({ days: 24 });
    await t.librarian.circulation.checkin({ barcode });
    await t.librarian.ledger.charge({ memberId: member.memberId, amount: 45_00 });
    await post.deliver();
    expect(post.email.sent).toMatchObject([
      {
        text: expect.stringContaining(
          '- Emma: $9.00 (overdue fine)\n- Library charge: $45.00\n\nYour balance is $54.00.',
        ),
      },
      { subject: 'Borrowing is suspended: you owe $54.00' },
    ]);
  });

  it('in their language, in the inbox and on each channel and phone that they chose', async () => {
    const { post, borrow, own } = await setUp({ language: 'es', noticeChannels: ['sms'] });
    await own.notices.subscribePush(aPhone('one'));
    await own.notices.subscribePush(aPhone('two'));
    await borrow('Niebla');
    const { items, unread } = await own.notices.inbox();
    expect([unread, items[0].lines]).toEqual([
      1,
      [expect.stringMatching(/^Niebla.*lunes, 16 de marzo/)],
    ]);
    await post.deliver();
    expect(post.email.sent).toEqual([]);
    expect(post.sms.sent).toEqual([
      { to: '+12025550143', body: expect.stringContaining(items[0].lines[0]) },
    ]);
    expect(post.push.sent.map(({ payload }) => payload.title)).toEqual([
      items[0].subject,
      items[0].subject,
    ]);
    await own.notices.markRead({});
    expect(await own.notices.inbox()).toMatchObject({ unread: 0, items: [{ read: true }] });
  });

  it('by text only once quiet hours are over where they live', async () => {
    const { t, post, borrow } = await setUp({ noticeChannels: ['email', 'sms'] });
    await t.admin.branches.update({ branchId: 'main', timeZone: 'Asia/Tokyo' });
    await borrow('Emma');
    await post.deliver();
    t.setTime('2026-03-03T07:59:00+09:00');
    await post.round();
    expect([post.email.sent.length, post.sms.sent.length]).toEqual([1, 0]);
    await post.deliver();
    expect(post.sms.sent).toHaveLength(1);
  });

  it('nothing that is no longer true', async () => {
    const { t, post, borrow } = await setUp({ noticeChannels: ['sms'] });
    const [emma, dracula] = [
      await borrow('Emma'),
      await borrow('Dracula'),
      await borrow('Ulysses'),
    ];
    await post.deliver();
    t.setTime('2026-03-17T01:00:00Z');
    await post.deliver();
    await t.librarian.circulation.checkin({ barcode: emma.barcode });
    await t.librarian.circulation.renew({ loanId: dracula.loanId });
    t.setTime('2026-03-17T08:00:00Z');
    await post.deliver();
    expect(post.sms.sent.slice(1).map(({ body }) => body.split('\n').slice(1))).toEqual([
      ['Ulysses, was due Monday, March 16'],
    ]);
  });
});

it.for(['before', 'after'])(
  'a loan undone %s its receipt is drawn up is in neither the mail nor the inbox',
  async (when) => {
    const { t, post, borrow, own } = await setUp();
    const other = await t.addMember();
    await borrow('Emma');
    const mistakes = [await borrow('Dracula'), await borrow('Ulysses', other.card)];
    if (when === 'after') await post.round();
    for (const mistake of mistakes) await t.librarian.circulation.undo(mistake);
    await post.deliver();
    expect(post.email.sent).toMatchObject([{ text: expect.not.stringContaining('Dracula') }]);
    expect((await own.notices.inbox()).items).toMatchObject([
      { lines: ['Emma, due Monday, March 16'] },
    ]);
    expect(await t.librarian.notices.inbox(other)).toMatchObject({ items: [], unread: 0 });
  },
);

describe('an emailed receipt', () => {
  it('leaves out a loan that was undone', async () => {
    const { t, post, borrow, own } = await setUp();
    const loans = [await borrow('Emma'), await borrow('Dracula')];
    await own.notices.emailReceipt({ receiptIds: loans.map(({ receipt }) => receipt.id) });
    await t.librarian.circulation.undo(loans[1]);
    await post.deliver();
    expect(post.email.sent).toMatchObject([{ text: expect.not.stringContaining('Dracula') }]);
  });

  it('takes the place of the automatic mail', async () => {
    const { post, borrow, own } = await setUp();
    const receiptIds = [(await borrow('Emma')).receipt.id, (await borrow('Dracula')).receipt.id];
    await own.notices.emailReceipt({ receiptIds });
    await post.deliver();
    expect(post.email.sent).toMatchObject([
      {
        subject: 'Your receipt',
        text: expect.stringContaining('- Emma: due Monday, March 16\n- Dracula: due'),
      },
    ]);
  });

  it('can be of a payment, and is never another member’s', async () => {
    const { t, post, member } = await setUp({ noticeChannels: [] });
    await t.librarian.ledger.charge({ memberId: member.memberId, amount: 300 });
    const { receipt } = await t.librarian.ledger.pay({ memberId: member.memberId, amount: 200 });
    const stranger = await t.as(await t.addMember({ email: 'other@reader.example' }));
    expect(await refusalCodes(stranger.notices.emailReceipt({ receiptIds: [receipt.id] }))).toEqual(
      ['RECEIPT_NOT_FOUND'],
    );
    await t.librarian.notices.emailReceipt({ receiptIds: [receipt.id] });
    await post.deliver();
    expect(post.email.sent).toMatchObject([
      { text: expect.stringContaining('Payment: $2.00\n\nYour balance is $1.00.') },
    ]);
  });
});

describe('what notices keep', () => {
  it('loses a title with the reading history', async () => {
    const { t, post, borrow, own } = await setUp();
    const [emma] = [await borrow('Emma'), await borrow('Dracula')];
    await post.deliver();
    await t.librarian.circulation.checkin({ barcode: emma.barcode });
    await own.members.eraseHistory({});
    const stored = JSON.stringify(
      await t.library.database.driver.read('select * from notices', []),
    );
    expect(stored).not.toContain(emma.loanId);
    expect((await own.members.exportData()).notices).toMatchObject([
      { lines: [expect.stringContaining('Dracula')] },
    ]);
  });

  it('goes with the person, and otherwise after half a year', async () => {
    const { t, post, borrow, member, own } = await setUp();
    await own.notices.subscribePush(aPhone('one'));
    const { barcode } = await borrow('Emma');
    await t.librarian.ledger.charge({
      memberId: (await t.addMember({ noticeChannels: ['email'] })).memberId,
      amount: 100,
    });
    await post.deliver();
    await t.librarian.circulation.checkin({ barcode });
    await t.librarian.members.erase(member);
    expect(await t.library.database.driver.read('select * from push_subscriptions', [])).toEqual(
      [],
    );
    expect((await t.librarian.notices.outbox()).items).toMatchObject([{ kind: 'fine_charged' }]);
    t.advance({ days: 181 });
    await post.round();
    expect((await t.librarian.notices.outbox()).items).toEqual([]);
  });
});
