import { expect, test } from 'vitest';
import { importingLibrary } from './testing';

const BOOKS = 'title,barcode,branch\nDune,1,North\nEmma,2,South\nMomo,3,north\n,4,Mobile\n';
const namesOf = async (t, what) => (await t.admin.policy.get())[what].map(({ name }) => name);

test('each word that names no branch is told, in a library with one branch too', async () => {
  const t = await importingLibrary();
  expect((await t.load('catalog', BOOKS)).problems.slice(1)).toEqual(
    ['North', 'South'].map(
      (word) =>
        `0 warning: There is no branch "${word}". Choose from: Main. What is new there goes to Main.`,
    ),
  );
  expect((await t.load('members', 'card,name,branch\nA,Ann,CPL\nB,Bo,CPL\n')).problems).toEqual([
    '0 warning: The file names the branch "CPL". It is taken to mean Main.',
  ]);
});

test('branches are made on request, for copies that are in already too', async () => {
  const t = await importingLibrary();
  await t.load('catalog', BOOKS);
  expect(await t.load('catalog', BOOKS, { makeBranches: ['NORTH'] })).toMatchObject({
    updated: 2,
    notes: ['This import makes the branch "North".'],
    problems: [expect.anything(), expect.stringContaining('no branch "South"')],
  });
  expect((await t.lines('catalog')).map(({ copies }) => copies[0].branch)).toEqual([
    'North',
    'Main',
    'North',
  ]);
});

test('undo removes the branches and tiers that it made, unless they have come into use', async () => {
  const t = await importingLibrary();
  const file = 'card,name,tier,branch\n1,Ann,Pupil,North\n2,Bo,Teacher,South\n3,,Ghost,Nowhere\n';
  const result = await t.load('members', file, { makeTiers: true, makeBranches: true });
  const { tiers, branches } = await t.admin.policy.get();
  expect(tiers.slice(3)).toMatchObject([
    { name: 'Pupil', loanDays: 14, finePerDay: 100 },
    { name: 'Teacher' },
  ]);

  await t.addMember({ tierId: tiers[3].id, homeBranchId: branches[2].id });
  await t.undo(result);
  expect(await namesOf(t, 'tiers')).toEqual(['Basic', 'Premium', 'Gold', 'Pupil']);
  expect(await namesOf(t, 'branches')).toEqual(['Main', 'South']);
});
