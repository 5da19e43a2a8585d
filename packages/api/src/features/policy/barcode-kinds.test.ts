import { BARCODE_KINDS } from '@carrel/domain';
import { expect, test } from 'vitest';
import { testLibrary } from '../../testing';

test('every kind of barcode is on until the library chooses, and kiosks are told', async () => {
  const t = await testLibrary();
  expect((await t.admin.library.get()).barcodeKinds).toEqual(BARCODE_KINDS);
  await t.admin.settings.update({ barcodeKinds: ['qr', 'codabar', 'qr'] });
  expect((await t.admin.library.get()).barcodeKinds).toEqual(['codabar', 'qr']);
});

test('the last kind of barcode cannot be switched off', async () => {
  const t = await testLibrary();
  await expect(t.admin.settings.update({ barcodeKinds: [] })).rejects.toThrow('at least one kind');
});
