import { expect, test } from 'vitest';
import { refusalCodes } from '../../../testing';
import { copyWithBarcode } from '../catalog/copy-plan';
import { importingLibrary } from '../testing';

const CATALOG =
  'title,author,barcode\nDune,Frank Herbert,1\nDune,Frank Herbert,2\nEmma,Jane Austen,3\n';
const MEMBERS = 'card,name\nANN,Ann\nBO,Bo\n';

test('a whole move can be taken back, last import first, and made again', async () => {
  const t = await importingLibrary();
  const files = [
    ['catalog', CATALOG],
    ['members', MEMBERS],
    ['loans', 'card,barcode,due\nANN,3,2026-03-10\n'],
    ['holds', 'card,barcode\nBO,3\nBO,1\n'],
  ];
  const imports = [];
  for (const [kind, file] of files) imports.push(await t.load(kind, file));
  expect(await refusalCodes(t.undo(imports[0]))).toEqual(['IMPORT_IN_USE']);

  for (const each of imports.toReversed()) {
    await t.undo(each);
    await t.expectSound();
  }

  expect([...(await t.lines('catalog')), ...(await t.lines('members'))]).toEqual([]);
  expect((await t.librarian.authors.list({})).items).toEqual([]);
  for (const [at, [kind, file]] of files.entries()) {
    expect(await t.load(kind, file)).toMatchObject({ created: imports[at].created });
  }
});

test('undo puts back what an update replaced, and leaves the earlier import undoable', async () => {
  const t = await importingLibrary();
  const first = await t.load('members', 'card,name,email\nANN,Ann,old@example.org\n');
  const before = await t.lines('members');

  await t.undo(
    await t.load('members', 'card,email,phone,tier,pin\nANN,new@example.org,555-0100,Gold,1234\n'),
  );

  expect(await t.lines('members')).toEqual(before);
  expect(await t.librarian.members.get({ memberId: before[0].id })).toMatchObject({
    hasPin: false,
  });
  await t.undo(first);
  expect(await t.lines('members')).toEqual([]);
});

test.each([
  [
    'Copy "3" has been lent.',
    async (t) =>
      t.librarian.circulation.checkout({ card: (await t.addMember()).card, barcode: '3' }),
  ],
  ['"Dune" has been edited.', (t, titleId) => t.librarian.titles.update({ titleId, pages: 412 })],
  ['"Dune" has other copies.', (t, titleId) => t.addBook({ titleId })],
])('nothing is undone when %s', async (obstacle, use) => {
  const t = await importingLibrary();
  const imported = await t.load('catalog', CATALOG);
  await use(t, (await t.lines('catalog'))[0].id);
  const before = await t.lines('catalog');

  await expect(t.undo(imported)).rejects.toThrow(obstacle);

  expect(await t.lines('catalog')).toEqual(before);
  expect(await t.librarian.imports.get(imported)).toMatchObject({
    status: 'imported',
    failure: { code: 'IMPORT_IN_USE' },
  });
});

test('balances are undone by new entries, unless a payment has been made since', async () => {
  const t = await importingLibrary();
  await t.load('members', MEMBERS);
  const file = 'card,amount\nANN,60.00\nBO,-2.00\n';

  await t.undo(await t.load('balances', file));
  expect(await t.lines('members')).toMatchObject([
    { balance: 0, status: 'active' },
    { balance: 0 },
  ]);
  expect(await t.lines('ledger')).toHaveLength(4);

  const again = await t.load('balances', file);
  const [ann] = await t.lines('members');
  expect(ann).toMatchObject({ balance: 6000, status: 'suspended' });
  await t.librarian.ledger.pay({ memberId: ann.id, amount: 100 });
  expect(await refusalCodes(t.undo(again))).toEqual(['IMPORT_IN_USE']);
  await t.expectSound();
});

test('an import is undone only once', async () => {
  const t = await importingLibrary();
  const imported = await t.load('members', MEMBERS);
  await t.undo(imported);
  expect(await refusalCodes(t.undo(imported))).toEqual(['IMPORT_NOT_READY']);
});

const FOUR = 'card,name\nANN,Ann\nBO,Bo\nCY,Cy\nDI,Di\n';

async function memberIds(t) {
  return (await t.lines('members')).map(({ id }) => ({ memberId: id }));
}

async function changeEach(t, [ann, bo, cy, di]) {
  await t.librarian.members.replaceCard({ ...ann, card: 'ANN2' });
  await t.librarian.members.resetPin(bo);
  await t.librarian.members.block({ ...cy, reason: 'Rude' });
  await t.librarian.members.close(di);
}

const EACH_CHANGED =
  /DI has been blocked.*CY has been blocked.*BO has a new PIN.*ANN2 has a new card/;

test('imported members stay once their card, PIN or standing has changed', async () => {
  const t = await importingLibrary();
  const imported = await t.load('members', FOUR);
  await changeEach(t, await memberIds(t));
  await expect(t.undo(imported)).rejects.toThrow(EACH_CHANGED);
  expect(await t.lines('members')).toHaveLength(4);

  // What came before an import is not in its way.
  await t.undo(await t.load('members', 'card,phone\nANN2,1\nBO,2\nCY,3\nDI,4\n'));
});

test('an update of members stands once their card, PIN or standing has changed', async () => {
  const t = await importingLibrary();
  for (const card of ['ANN', 'BO', 'CY', 'DI']) await t.addMember({ card });
  const imported = await t.load('members', FOUR);
  await changeEach(t, await memberIds(t));
  await expect(t.undo(imported)).rejects.toThrow(EACH_CHANGED);
});

test('members who came blocked or closed can be taken back, but not those who have been active', async () => {
  const t = await importingLibrary();
  const file = 'card,name,status,pin\nANN,Ann,blocked,1234\nBO,Bo,,\nCY,Cy,,\nDI,Di,closed,\n';
  await t.undo(await t.load('members', file));

  const imported = await t.load('members', file);
  const [ann, bo, cy] = await memberIds(t);
  await t.librarian.members.unblock(ann);
  await t.as(bo);
  const book = await t.addBook();
  await t.librarian.circulation.checkout({ card: 'CY', ...book });
  await t.librarian.circulation.checkin(book);
  await t.librarian.members.eraseHistory(cy);
  await expect(t.undo(imported)).rejects.toThrow(
    /CY has borrowed.*BO has signed in.*ANN has been blocked, unblocked/,
  );
});

test('an imported catalog stays once copies have been handled or a title removed', async () => {
  const t = await importingLibrary();
  const imported = await t.load('catalog', CATALOG);
  const [, emma] = await t.lines('catalog');
  const copy = await copyWithBarcode(t.library.database.read, '2');
  await t.librarian.circulation.checkin({ barcode: '1' });
  await t.librarian.copies.setStatus({ copyId: copy.id, status: 'under_repair' });
  await t.librarian.titles.remove({ titleId: emma.id });
  await expect(t.undo(imported)).rejects.toThrow(
    /"Emma" has been removed.*"2" has been scanned in.*"1" has been scanned in, or its status/,
  );
});

test('an imported hold stays once it has been paused', async () => {
  const t = await importingLibrary();
  const [ann, bo] = [await t.addMember(), await t.addMember({ card: 'BO' })];
  const book = await t.addBook({ title: 'Emma', barcode: '3' });
  await t.librarian.circulation.checkout({ ...ann, ...book });
  const imported = await t.load('holds', 'card,barcode\nBO,3\n');
  const [{ id: holdId }] = (await t.librarian.holds.list(bo)).items;
  await t.librarian.holds.pause({ holdId });
  await expect(t.undo(imported)).rejects.toThrow('A hold on "Emma" has been changed.');
});
