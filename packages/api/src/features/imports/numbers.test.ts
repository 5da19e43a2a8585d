import { expect, test } from 'vitest';
import { importingLibrary } from './testing';

test('an import and its preview warn of a number that a card and a copy would share', async () => {
  const t = await importingLibrary();
  await t.admin.barcodes.addFormat({ of: 'copy', width: 7 });
  await t.addMember({ card: '0000007' });
  const catalog = 'title,barcode\nDune,1042\nEmma,7\nIvanhoe,8\nKim,08\n';
  expect((await t.load('catalog', catalog)).problems).toEqual([
    '3 warning: A member’s card also scans as 7, so a scan could mean either.',
  ]);
  expect(await t.load('members', 'card,name\n1042,Ann\n1043,Bo\n')).toMatchObject({
    created: 2,
    problems: ['2 warning: A copy also scans as 1042, so a scan could mean either.'],
  });
  expect((await t.load('catalog', catalog)).problems).toEqual([]);
});

test('loans are imported by their labels, and one that could mean two copies is rejected', async () => {
  const t = await importingLibrary();
  for (const of of ['copy', 'card']) await t.admin.barcodes.addFormat({ of, width: 7 });
  await t.addMember({ card: '77' });
  for (const barcode of ['1042', '8', '08']) await t.addBook({ barcode });
  const rows = ['0000077,0001042,2026-03-09', '77,0000008,2026-03-09'];
  expect(await t.load('loans', ['card,barcode,due date', ...rows].join('\n'))).toMatchObject({
    created: 1,
    problems: [expect.stringMatching(/^3 error: .* could mean more than one copy/)],
  });
});
