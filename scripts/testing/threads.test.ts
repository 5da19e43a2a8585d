import { join } from 'node:path';
import { openDatabase } from '@carrel/db';
import { temporaryFolder } from '@carrel/db/testing';
import { expect, onTestFinished, test } from 'vitest';
import { spawnThread } from '../../packages/threads/src';

test('a thread also starts from its TypeScript source, as under `npm run dev`', async () => {
  const file = join(temporaryFolder(), 'carrel.db');
  await (await openDatabase({ file })).close();
  const importer = new URL('../../packages/db/src/sqlite/threads.ts', import.meta.url);
  const thread = spawnThread(importer.href, 'sqlite', file);
  onTestFinished(() => thread.close());
  expect(await thread.call('execute', 'select 1 + 1', [])).toEqual([[2]]);
});
