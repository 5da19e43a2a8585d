import { expect, test } from 'vitest';
import { testLibrary } from '../../testing';
import { testPostOffice } from './testing/test-post-office';

const MAIN = { branchId: 'main' };

async function setUp(channel: 'email' | 'sms') {
  const t = await testLibrary();
  const post = await testPostOffice(t);
  const addReader = (name: string) =>
    t.addMember({
      name,
      email: `${name}@reader.example`,
      phone: '(202) 555-0143',
      noticeChannels: [channel],
    });
  async function lend(member: { card: string }, title: string) {
    const book = await t.addBook({ title });
    await t.librarian.circulation.checkout({ ...member, ...book });
    return book;
  }
  return { t, post, addReader, lend };
}

test('a member hears once of all that a closure moved, and the next in line of their place', async () => {
  const { t, post, addReader, lend } = await setUp('email');
  const [ada, ben] = [await addReader('Ada'), await addReader('Ben')];
  await lend(ada, 'Emma');
  await lend(ada, 'Dracula');
  const wanted = await lend(await t.addMember(), 'Ulysses');
  for (const member of [ada, ben])
    await t.librarian.holds.place({ ...member, titleId: wanted.titleId });
  t.setTime('2026-03-14T08:00Z');
  await t.librarian.circulation.checkin(wanted);
  t.setTime('2026-03-16T09:00Z');
  await post.deliver();
  post.email.sent.length = 0;

  await t.admin.branches.close(MAIN);
  await post.deliver();
  const lines = post.email.sent.map(({ text }) => text.match(/^- .*/gm));
  expect(lines).toEqual([
    [
      '- Emma: now due Tuesday, March 17',
      '- Dracula: now due Tuesday, March 17',
      '- Ulysses: your hold is back, and is kept for you at Library until Tuesday, March 17 at 11:59 PM',
    ],
    ['- Ulysses: not ready for now. You are in line, and we will tell you when it is'],
  ]);
});

test('an overdue notice that is waiting to go gives way to the new date', async () => {
  const { t, post, addReader, lend } = await setUp('sms');
  await lend(await addReader('Ada'), 'Emma');
  await post.deliver();
  t.setTime('2026-03-17T01:00Z');
  await post.deliver();
  await t.admin.branches.close({ ...MAIN, from: '2026-03-16' });
  t.setTime('2026-03-17T08:00Z');
  await post.deliver();
  expect(post.sms.sent.slice(1).map(({ body }) => body.split('\n').slice(1))).toEqual([
    ['Emma: now due Tuesday, March 17'],
  ]);
});
