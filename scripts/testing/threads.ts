// Stands for @carrel/threads in tests. From source, each new thread would spend about a second
// loading TypeScript, so they start from a bundle, as those of an installed Carrel do.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inject } from 'vitest';
import * as threads from '../../packages/threads/src';

export * from '../../packages/threads/src';

export const spawnThread: typeof threads.spawnThread = (_importerUrl, ...rest) => {
  const besideThem = pathToFileURL(join(inject('bundledWorkers'), 'index.js'));
  return threads.spawnThread(besideThem.href, ...rest);
};
