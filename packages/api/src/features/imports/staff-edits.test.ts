import { importMarks } from '@carrel/db/schema/imports';
import { marcRecord, writeIso2709 } from '@carrel/formats/testing';
import { expect, test } from 'vitest';
import { viewOf, systemActor, transact } from '../../kernel';
import { editOf } from './edits';
import { markNew } from './marks';
import { StaffEdits } from './staff-edits';
import { importingLibrary } from './testing';

const KEPT =
  '0 warning: Edits made here were kept in 1 record where the file still has the earlier value.';
const people = (email: string, phone: string) => `card,name,email,phone\n1,Ann,${email},${phone}\n`;

async function editedMember({ beforeMarks = false } = {}) {
  const t = await importingLibrary();
  await t.load('members', people('old@example.org', '111'));
  if (beforeMarks) await t.library.database.write((db) => db.delete(importMarks));
  const [{ id: memberId }] = await t.lines('members');
  t.advance({ days: 1 });
  await t.librarian.members.update({ memberId, email: 'desk@example.org' });
  return { ...t, memberId };
}

test.each([false, true])(
  'a member’s field keeps its edit until the file changes that field (imported before marks: %s)',
  async (beforeMarks) => {
    const t = await editedMember({ beforeMarks });
    expect(await t.load('members', people('old@example.org', '111'))).toMatchObject({
      unchanged: 1,
      problems: [KEPT],
    });
    expect(await t.load('members', people('old@example.org', '222'))).toMatchObject({ updated: 1 });
    expect(await t.lines('members')).toMatchObject([{ email: 'desk@example.org', phone: '222' }]);

    expect(await t.load('members', people('new@example.org', '222'))).toMatchObject({
      problems: [],
    });
    expect(await t.lines('members')).toMatchObject([{ email: 'new@example.org' }]);
  },
);

test('a field that staff have cleared stays clear', async () => {
  const t = await editedMember();
  await t.librarian.members.update({ memberId: t.memberId, phone: null });
  await t.load('members', people('old@example.org', '111'));
  expect(await t.lines('members')).toMatchObject([{ phone: null }]);
});

test('an import that was undone can be made again', async () => {
  const t = await editedMember();
  await t.undo(await t.load('members', people('new@example.org', '111')));
  expect(await t.lines('members')).toMatchObject([{ email: 'desk@example.org' }]);
  expect(await t.load('members', people('new@example.org', '111'))).toMatchObject({ updated: 1 });
});

test('marks hold no value, and go when the person is erased', async () => {
  const t = await editedMember();
  const stored = () => t.library.database.read.select().from(importMarks);
  expect((await stored())[0].digests).toMatch(/^\{("\w+":-?\d+,?)+\}$/);
  await t.admin.members.erase({ memberId: t.memberId });
  expect(await stored()).toEqual([]);
});

test('a member whom no import made takes what the first file says', async () => {
  const t = await importingLibrary();
  const { memberId } = await t.addMember({ card: '1' });
  await t.librarian.members.update({ memberId, email: 'desk@example.org' });
  expect(await t.load('members', people('new@example.org', '111'))).toMatchObject({ problems: [] });
  expect(await t.lines('members')).toMatchObject([{ email: 'new@example.org' }]);
});

const sheet = (year: number, price: string) =>
  `title,publisher,year,barcode,shelf,call number,price,branch\nDune,Ace,${year},1,A,FIC,${price},Main\n`;
const record = (year: number, price: string) =>
  writeIso2709(
    marcRecord(
      '001  7',
      '245  10$aDune',
      `260  \\\\$bAce,$c${year}`,
      `952  \\\\$aMain$cA$oFIC$p1$v${price}`,
    ),
  );

test.each([
  ['a spreadsheet', sheet, false],
  ['MARC', record, false],
  ['a spreadsheet imported before marks', sheet, true],
  ['MARC imported before marks', record, true],
])(
  'edits of a title and its copy outlast changes to other fields in %s',
  async (_name, file, beforeMarks) => {
    const t = await importingLibrary();
    await t.load('catalog', file(1965, '5.00'));
    if (beforeMarks) await t.library.database.write((db) => db.delete(importMarks));
    const { id: homeBranchId } = await t.admin.branches.create({ name: 'North' });
    const [{ id: copyId, titleId }] = (await t.librarian.copies.list({})).items;
    await t.librarian.titles.update({ titleId, publisher: 'Chilton' });
    await t.librarian.copies.update({ copyId, shelf: 'B', callNumber: 'SF', homeBranchId });

    expect(await t.load('catalog', file(1965, '5.00'))).toMatchObject({
      unchanged: 1,
      problems: [KEPT.replace('1 record', '2 records')],
    });
    expect(await t.load('catalog', file(1966, '6.00'))).toMatchObject({ updated: 1 });
    expect(await t.lines('catalog')).toMatchObject([
      {
        publisher: 'Chilton',
        publicationDate: '1966',
        copies: [{ shelf: 'B', callNumber: 'SF', branch: 'North', price: 600 }],
      },
    ]);
  },
);

test.each([sheet, record])(
  'an edited price gives way when the file changes that price: %#',
  async (file) => {
    const t = await importingLibrary();
    await t.load('catalog', file(1965, '5.00'));
    const [{ id: copyId }] = (await t.librarian.copies.list({})).items;
    await t.librarian.copies.update({ copyId, price: 900, shelf: 'B' });
    await t.load('catalog', file(1965, '6.00'));
    expect(await t.lines('catalog')).toMatchObject([{ copies: [{ price: 600, shelf: 'B' }] }]);
  },
);

test('a copy that came back damaged stays so', async () => {
  const t = await importingLibrary();
  const file = writeIso2709(marcRecord('245  10$aDune', '952  \\\\$p1$igood'));
  await t.load('catalog', file);
  await t.librarian.circulation.checkin({ barcode: '1', damaged: true });
  expect(await t.load('catalog', file)).toMatchObject({ unchanged: 1, problems: [KEPT] });
});

test('a field that holds several values is kept value by value', async () => {
  const { library } = await importingLibrary();
  const actor = systemActor('Test');
  await transact(library, actor, ({ db }) => markNew(db, 'x', { more: { a: 1, b: 1, c: 1 } }));
  const [current, stated] = [{ more: { a: 2, b: 1 } }, { more: { a: 1, b: 3, c: 1 } }];
  const { edit } = await new StaffEdits('~').reconcile(
    await viewOf(library, actor),
    { type: 'member', id: 'x' },
    { current, stated, edit: editOf(current, stated) },
  );
  expect(edit.after).toEqual({ more: { a: 2, b: 3 } });
});
