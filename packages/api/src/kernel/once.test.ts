import { requests } from '@carrel/db/schema/journal';
import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../testing';
import { withLoan } from '../testing/scenes';

test('a repeated requestId makes one loan and gets the first answer, even after the return', async () => {
  const t = await testLibrary();
  const book = await t.addBook();
  const request = { ...(await t.addMember()), ...book, requestId: 'r1' };
  const [first, ...others] = await Promise.all(
    Array.from({ length: 10 }, () => t.librarian.circulation.checkout(request)),
  );
  await t.librarian.circulation.checkin(book);
  others.push(await t.librarian.circulation.checkout(request));
  expect(others).toEqual(Array(10).fill(first));
  expect(await t.librarian.copies.get(book)).toMatchObject({ status: 'available', loanCount: 1 });
});

test('a refusal is the first answer too', async () => {
  const { t, book } = await withLoan();
  const request = { ...(await t.addMember()), ...book, requestId: 'r1' };
  await refusalCodes(t.librarian.circulation.checkout(request));
  await t.librarian.circulation.checkin(book);
  expect(await refusalCodes(t.librarian.circulation.checkout(request))).toEqual(['COPY_ON_LOAN']);
});

test('ids belong to their caller and to one procedure', async () => {
  const t = await testLibrary();
  const request = { ...(await t.addMember()), amount: 1_00, requestId: 'r1' };
  await t.librarian.ledger.charge(request);
  expect((await t.admin.ledger.charge(request)).balance).toBe(2_00);
  expect(await refusalCodes(t.admin.ledger.pay(request))).toEqual(['REQUEST_ID_REUSED']);
});

test('an answer that holds a secret is given once', async () => {
  const t = await testLibrary();
  const request = { role: 'librarian', requestId: 'r1' };
  await t.admin.tokens.create(request);
  expect(await refusalCodes(t.admin.tokens.create(request))).toEqual(['ALREADY_DONE']);
});

const REUSED = ['REQUEST_ID_REUSED'];

test('an id that comes again with other input is refused, after an answer or a refusal', async () => {
  const t = await testLibrary();
  const { memberId } = await t.addMember();
  await t.librarian.ledger.charge({ memberId, amount: 5_00 });
  const pay = (amount, requestId) =>
    refusalCodes(t.librarian.ledger.pay({ memberId, amount, requestId }));
  expect([await pay(1_00, 'a'), await pay(2_00, 'a')]).toEqual([[], REUSED]);
  expect([await pay(9_00, 'b'), await pay(2_00, 'b')]).toEqual([['AMOUNT_TOO_HIGH'], REUSED]);
  expect(await pay(1_00, 'a')).toEqual([]);
  expect((await t.librarian.members.get({ memberId })).balance).toBe(4_00);
});

test('the order of keys, and defaults spelled out, make no other input', async () => {
  const t = await testLibrary();
  const { memberId } = await t.addMember();
  await t.librarian.ledger.charge({ memberId, amount: 5_00 });
  const first = await t.librarian.ledger.pay({ memberId, amount: 1_00, requestId: 'a' });
  const defaults = { method: 'cash', allowCredit: false, branchId: 'main', currencyDigits: 2 };
  expect(
    await t.librarian.ledger.pay({ requestId: 'a', ...defaults, amount: 1_00, memberId }),
  ).toEqual(first);

  const title = { title: 'Emma', requestId: 'b' };
  const made = await t.librarian.titles.create(title);
  expect(await t.librarian.titles.create({ ...title, authors: [], pages: null })).toEqual(made);

  await t.librarian.members.update({ memberId, requestId: 'c' });
  const clearing = t.librarian.members.update({ memberId, email: null, requestId: 'c' });
  expect(await refusalCodes(clearing)).toEqual(REUSED);
});

test('a row with no record of its input still answers a repeat', async () => {
  const t = await testLibrary();
  const request = { ...(await t.addMember()), amount: 1_00, requestId: 'r1' };
  const first = await t.librarian.ledger.charge(request);
  await t.library.database.write((db) => db.update(requests).set({ inputDigest: null }));
  expect(await t.librarian.ledger.charge(request)).toEqual(first);
});

test('the same input under two ids leaves nothing alike to look up', async () => {
  const t = await testLibrary();
  const request = { ...(await t.addMember()), amount: 1_00 };
  for (const requestId of ['a', 'b']) await t.librarian.ledger.charge({ ...request, requestId });
  const rows = await t.library.database.read.select().from(requests);
  expect(new Set(rows.map(({ inputDigest }) => inputDigest)).size).toBe(2);
});

test('a PIN or password is part of the input, and changing one can be repeated', async () => {
  const t = await testLibrary();
  const { memberId } = await t.addMember();
  const reset = (pin) =>
    refusalCodes(t.librarian.members.resetPin({ memberId, pin, requestId: 'a' }));
  expect([await reset('1111'), await reset('1111'), await reset('2222')]).toEqual([[], [], REUSED]);

  const own = await t.as({ memberId });
  const change = (pin) =>
    refusalCodes(own.members.changePin({ currentPin: '1111', pin, requestId: 'b' }));
  expect(await Promise.all([change('3333'), change('3333')])).toEqual([[], []]);
  expect([await change('3333'), await change('4444')]).toEqual([[], REUSED]);

  await t.admin.sip2.create({ name: 'Lobby', login: 'lobby', requestId: 'c' });
  const other = t.admin.sip2.create({ name: 'Lobby', login: 'hall', requestId: 'c' });
  expect(await refusalCodes(other)).toEqual(REUSED);
});
