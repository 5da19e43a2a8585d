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
