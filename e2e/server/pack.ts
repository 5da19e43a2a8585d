import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { CHECKOUT } from './carrel';

declare module 'vitest' {
  interface ProvidedContext {
    packedCarrel: string;
  }
}

/** Builds what has changed, and answers with the tarball's path. */
export function packInto(folder: string): string {
  const printed = execFileSync('npm', ['pack', '--loglevel=error', '--pack-destination', folder], {
    cwd: CHECKOUT,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
    encoding: 'utf8',
  });
  return join(folder, printed.trim().split('\n').at(-1) ?? '');
}

/** Away from the checkout, so that it can load nothing but its own files and its one dependency. */
function unpackInto(folder: string): string {
  execFileSync('tar', ['-xzf', packInto(folder), '-C', folder]);
  mkdirSync(join(folder, 'node_modules'));
  const sqlite = 'node_modules/better-sqlite3';
  symlinkSync(join(CHECKOUT, sqlite), join(folder, sqlite), 'junction');
  return join(folder, 'package');
}

/** Gives the tests what `npm pack` holds, or the installed copy that TEST_INSTALLATION names. */
export default function providePackedCarrel(project: TestProject): void {
  if (!process.env.TEST_INSTALLATION) {
    const folder = mkdtempSync(join(tmpdir(), 'carrel-packed-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    // Each project runs this, and the later ones find it done.
    process.env.TEST_INSTALLATION = unpackInto(folder);
  }
  project.provide('packedCarrel', process.env.TEST_INSTALLATION);
}
