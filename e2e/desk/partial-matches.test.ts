import { serveSearch } from '@carrel/api/search';
import { scratchFolder } from '@carrel/search/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openDesk } from './open-desk';

test('a title with only some of the words hides no member, and is offered only as such', async () => {
  const { t, desk, ada, loansOf, held } = await openDesk();
  const matilda = await t.addMember({ name: 'Matilda Okafor', card: '20004' });
  await t.addBook({ title: 'Matilda', barcode: '300004' });
  await t.addBook({ title: 'The Secret Garden', barcode: '300005' });
  const folder = scratchFolder();
  const { stop } = await serveSearch(t.library, { directory: folder.path });
  onTestFinished(() => stop().finally(folder.remove));
  await vi.waitFor(
    async () => expect((await t.admin.search.status()).serving).toBe('embedded'),
    60_000,
  );
  expect((await t.admin.catalog.search({ query: 'Matilda Okafor' })).setAside).toEqual(['Okafor']);

  await desk.scan('Matilda Okafor', '300001');
  expect(await loansOf(matilda)).toEqual(['300001']);

  await desk.scan('20001', 'secret garden shed', '300002');
  expect(desk.pinned.map(({ outcome }) => outcome)).toMatchObject([
    { kind: 'matches', titles: [{ title: 'The Secret Garden' }], setAside: ['shed'] },
  ]);
  expect([await loansOf(ada), held()]).toEqual([[], ['300002']]);

  await desk.scan('MATILDA-99871');
  expect(desk.state.log[0].outcome.kind).toBe('unknown');
});
