import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const forTests = (file: string): string =>
  fileURLToPath(new URL(`scripts/testing/${file}`, import.meta.url));

const shared = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // Files share a worker's modules, which saves loading the router again for each.
  isolate: false,
  globalSetup: [forTests('memory-folder.ts'), forTests('bundle-workers.ts')],
  alias: [
    { find: /^@carrel\/threads$/, replacement: forTests('threads.ts') },
    { find: /^\.\/hash-costs$/, replacement: forTests('hash-costs.ts') },
  ],
};
const packed = { ...shared, globalSetup: [...shared.globalSetup, 'e2e/server/pack.ts'] };
const BROWSER_TESTS = 'e2e/{kiosk,patron,staff,imports,notices}/*.test.ts';
const ENGINE_TESTS = 'e2e/engines/*.test.ts';

export default defineConfig(({ mode }) => ({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}', 'scripts/**/*.test.ts'],
        },
      },
      {
        test: {
          ...shared,
          name: 'postgres',
          globalSetup: [...shared.globalSetup, 'packages/db/src/testing/spare-schemas.ts'],
          include: process.env.TEST_DATABASE_URL ? ['packages/{api,db}/src/**/*.test.ts'] : [],
          env: { TEST_ENGINE: 'postgres' },
        },
      },
      {
        test: {
          ...packed,
          name: 'e2e',
          include: ['e2e/**/*.test.ts'],
          exclude: [BROWSER_TESTS, ENGINE_TESTS],
          env: { FAULT_RUN: mode },
        },
      },
      { test: { ...packed, name: 'browser', include: [BROWSER_TESTS] } },
      { test: { ...packed, name: 'engines', include: mode === 'engines' ? [ENGINE_TESTS] : [] } },
    ],
  },
}));
