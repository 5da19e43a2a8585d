import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    bundledWorkers: string;
  }
}

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const SOURCES = [
  'apps/server',
  'packages/api',
  'packages/db',
  'packages/formats',
  'packages/search',
];

function workersIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.worker.ts'))
    .map((file) => join(folder, file));
}

async function bundleWorkers(): Promise<string> {
  // From here they find better-sqlite3.
  const cache = join(ROOT, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const outdir = mkdtempSync(join(cache, 'carrel-workers-'));
  process.once('exit', () => rmSync(outdir, { recursive: true, force: true }));
  await build({
    entryPoints: SOURCES.flatMap((folder) => workersIn(join(ROOT, folder, 'src'))).map((file) => ({
      in: file,
      out: basename(file, '.ts'),
    })),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: ['better-sqlite3', 'pg-native'],
    banner: {
      js: `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`,
    },
    logLevel: 'warning',
  });
  // The backup's thread looks for them beside itself, as it does in the build.
  cpSync(join(ROOT, 'packages/db/src/migrations'), join(outdir, 'migrations'), { recursive: true });
  return outdir;
}

/** Bundles the worker threads' source as it is now, once a run: see threads.ts. */
export default async function provideBundledWorkers(project: TestProject): Promise<void> {
  // Each project runs this, and the later ones find it done.
  process.env.TEST_WORKERS ??= await bundleWorkers();
  project.provide('bundledWorkers', process.env.TEST_WORKERS);
}
