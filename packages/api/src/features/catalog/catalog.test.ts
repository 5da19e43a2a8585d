import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { withLoan } from '../../testing/scenes';

test('two people editing one record are told, not overwritten', async () => {
  const t = await testLibrary();
  const { titleId, version } = await t.librarian.titles.create({ title: 'Ema' });
  await t.librarian.titles.update({ titleId, version, title: 'Emma' });
  expect(await refusalCodes(t.admin.titles.update({ titleId, version, title: 'Emmma' }))).toEqual([
    'EDIT_CONFLICT',
  ]);
  expect((await t.visitor.catalog.get({ titleId })).title).toBe('Emma');
});

test('an ISBN is stored in its long form, and a wrong one is named', async () => {
  const t = await testLibrary();
  const { titleId } = await t.addBook({ isbns: ['0-14-143951-3'] });
  expect(await t.librarian.circulation.identify({ text: '9780141439518' })).toMatchObject({
    kind: 'isbn',
    titles: [{ id: titleId }],
  });
  await expect(t.librarian.titles.update({ titleId, isbns: ['0141439514'] })).rejects.toThrow(
    /0141439514.*not a valid ISBN/,
  );
});

test('renaming an author onto another merges them on every title and keeps the biography', async () => {
  const t = await testLibrary();
  await t.addBook({ authors: ['Jane Austen'] });
  const book = await t.addBook({ authors: ['J. Austen'] });
  await t.librarian.authors.update({ name: 'J. Austen', biography: 'Novelist.' });
  await t.librarian.authors.update({ name: 'J. Austen', newName: 'Jane Austen' });
  expect((await t.librarian.authors.list({})).items).toEqual([
    { name: 'Jane Austen', biography: 'Novelist.', titles: 2 },
  ]);
  expect((await t.visitor.catalog.get(book)).authors).toEqual(['Jane Austen']);
});

test('tags and racks are renamed everywhere', async () => {
  const t = await testLibrary();
  const book = await t.addBook({ rack: 'A' });
  await t.librarian.titles.update({ titleId: book.titleId, tags: ['old', 'kept'] });
  await t.librarian.tags.rename({ tag: 'old', newTag: 'new' });
  await t.librarian.racks.rename({ branchId: 'main', rack: 'A', newRack: 'B' });
  expect(await t.visitor.catalog.get(book)).toMatchObject({
    tags: ['new', 'kept'],
    copies: [{ rack: 'B' }],
  });
  expect((await t.librarian.racks.list({})).items).toEqual([
    { branchId: 'main', rack: 'B', copies: 1 },
  ]);
});

test('a batch edit changes all of its copies or none', async () => {
  const t = await testLibrary();
  const book = await t.addBook();
  expect(
    await refusalCodes(
      t.librarian.copies.updateMany({ copyIds: [book.copyId, 'gone'], shelf: '3' }),
    ),
  ).toEqual(['COPY_NOT_FOUND']);
  expect((await t.librarian.copies.get(book)).shelf).toBeNull();
});

test('the public sees when a copy is due back, and staff see who has it', async () => {
  const { t, member, book } = await withLoan();
  const page = await t.visitor.catalog.get(book);
  expect(page.copies).toMatchObject([{ status: 'on_loan', dueOn: '2026-03-16' }]);
  expect(JSON.stringify(page)).not.toMatch(new RegExp(`${member.memberId}|Sample Member`));
  expect((await t.librarian.copies.get(book)).loan.memberId).toBe(member.memberId);
});

test('a picture that could carry script is refused', async () => {
  const t = await testLibrary();
  const base64 = btoa('<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>');
  expect(await refusalCodes(t.librarian.images.upload({ base64 }))).toEqual([
    'IMAGE_NOT_SUPPORTED',
  ]);
});
