import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  MEILISEARCH_BINARY,
  NO_MEILISEARCH,
  scratchFolder,
  startMeilisearch,
} from '@carrel/search/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startCarrel } from './running';

async function stock({ admin }) {
  const { titleId } = await admin.titles.create.mutate({ title: 'The Hobbit' });
  const { barcode } = await admin.copies.create.mutate({ titleId });
  const { card } = await admin.members.register.mutate({ name: 'Ada' });
  const search = (query = 'teh hobit') => admin.catalog.search.query({ query });
  const servedBy = (engine) =>
    vi.waitFor(async () => expect(await search()).toMatchObject({ engine, total: 1 }), {
      timeout: 60_000,
      interval: 100,
    });
  return { lend: () => admin.circulation.checkout.mutate({ card, barcode }), search, servedBy };
}

it('runs a meilisearch binary that is on PATH', async ({ skip }) => {
  skip(!MEILISEARCH_BINARY, NO_MEILISEARCH);
  const server = await startCarrel({ env: { PATH: process.env.PATH } });
  await (await stock(server)).servedBy('meilisearch');
  expect(existsSync(join(server.site.data, 'search/meilisearch/data.ms'))).toBe(true);
});

it('lends, searches and stays ready while the Meilisearch at MEILI_URL is down', async ({
  skip,
}) => {
  skip(!MEILISEARCH_BINARY, NO_MEILISEARCH);
  const folder = scratchFolder();
  const meilisearch = await startMeilisearch(folder.path);
  onTestFinished(() => meilisearch.stop().finally(folder.remove));
  const { url, key } = meilisearch.address();
  const server = await startCarrel({ env: { MEILI_URL: url, MEILI_KEY: key } });
  const { lend, search, servedBy } = await stock(server);
  await servedBy('meilisearch');

  await meilisearch.stop();
  await lend();
  expect(await search('hobbit')).toMatchObject({ engine: 'embedded', hits: [{ available: 0 }] });
  expect(await server.admin.search.status.query()).toMatchObject({
    serving: 'embedded',
    engines: [{ state: 'down' }, { behind: 0 }],
  });
  expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
});
