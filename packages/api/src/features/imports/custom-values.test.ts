import { expect, test } from 'vitest';
import { importingLibrary } from './testing';

const BOOKS =
  'title,barcode,Lexile,Donor,Given\nMoss,1,820,Friends,25/06/2023\nMoss,2,820,Ada Quill,\nFern,3,"4,5",Friends,\n';
const columns = { Lexile: 'custom:title', Donor: 'custom:copy:choice', Given: 'custom' };
const fieldsOf = async (t) =>
  (await t.admin.customFields.list()).map(({ of, name, type }) => `${of} ${name} ${type}`);
const valuesOf = async (t) =>
  (await t.lines('catalog')).map(({ custom, copies }) => [
    custom,
    ...copies.map((copy) => copy.custom),
  ]);

test('columns become custom fields of the type that their values show, until the import is undone', async () => {
  const t = await importingLibrary();
  const result = await t.load('catalog', BOOKS, { columns });
  expect(result.problems).toEqual([]);
  expect(await fieldsOf(t)).toEqual([
    'title Lexile number',
    'copy Donor choice',
    'copy Given date',
  ]);
  expect(await valuesOf(t)).toEqual([
    [
      { Lexile: 820 },
      { Donor: 'Friends', Given: '2023-06-25' },
      { Donor: 'Ada Quill', Given: null },
    ],
    [{ Lexile: 4.5 }, { Donor: 'Friends', Given: null }],
  ]);
  await t.expectSound();

  await t.undo(result);
  expect(await fieldsOf(t)).toEqual([]);
  await t.expectSound();
});

test('a later file finds the fields by name, adds to their values, and can be undone', async () => {
  const t = await importingLibrary();
  await t.load('catalog', BOOKS, { columns });
  const before = await valuesOf(t);
  expect(await t.load('catalog', BOOKS)).toMatchObject({ unchanged: 3, problems: [] });

  const later = await t.load(
    'catalog',
    'title,barcode,LEXILE,donor\nMoss,1,900,Council\nFern,3,high,\n',
  );
  expect(later.problems).toEqual([
    expect.stringMatching(/^3 warning: .*"Lexile" cannot take "high"/),
  ]);
  expect((await valuesOf(t))[0].slice(0, 2)).toEqual([
    { Lexile: 900 },
    { Donor: 'Council', Given: '2023-06-25' },
  ]);
  await t.undo(later);
  expect(await valuesOf(t)).toEqual(before);
  await t.expectSound();
});

test('a value that staff have edited outlasts the same file', async () => {
  const t = await importingLibrary();
  const people = 'card,name,House,Bus\n7,Ada Quill,Oak,12\n';
  await t.load('members', people, { columns: { House: 'custom', Bus: 'custom' } });
  const [house] = await t.admin.customFields.list();
  const [{ id: memberId }] = await t.lines('members');
  await t.librarian.members.update({ memberId, custom: { [house.id]: 'Elm' } });

  await t.load('members', people.replace('12', '14'));
  expect((await t.lines('members'))[0].custom).toEqual({ House: 'Elm', Bus: 14 });
});

test('an export brings its fields to another library, empty ones too', async () => {
  const [from, to] = [await importingLibrary(), await importingLibrary()];
  await from.load('catalog', BOOKS, { columns });
  await from.admin.customFields.create({ of: 'copy', name: 'Fund', type: 'text' });
  expect((await to.load('catalog', await from.dump('catalog'))).problems).toEqual([]);
  expect(await fieldsOf(to)).toEqual(await fieldsOf(from));
  expect(await valuesOf(to)).toEqual(await valuesOf(from));
});

test('passwords cannot become a field', async () => {
  const t = await importingLibrary();
  const loading = t.load('members', 'card,name,Password\n7,Ada,hunter2\n', {
    columns: { Password: 'custom' },
  });
  await expect(loading).rejects.toThrow('secrets');
});
