import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { temporaryFolder } from '@carrel/db/testing';
import { expect, onTestFinished, test } from 'vitest';

/** As silent as the real one. It starts to compile, and fails when the test writes to its pipe. */
const NPM = `#!/bin/sh
mkfifo verdict
mkdir -p node_modules/better-sqlite3/build
exit "$(cat verdict)"
`;

test('a first start says what it is doing while SQLite compiles, and what a failure needs', async () => {
  const clone = temporaryFolder();
  mkdirSync(join(clone, 'scripts'));
  copyFileSync(join(import.meta.dirname, 'ready.js'), join(clone, 'scripts/ready.mjs'));
  writeFileSync(join(clone, 'npm'), NPM, { mode: 0o755 });
  const env = { PATH: clone + delimiter + process.env.PATH };
  const child = spawn(process.execPath, [join(clone, 'scripts/ready.mjs')], {
    env,
    detached: true,
  });
  onTestFinished(() => void (child.exitCode === null && process.kill(-child.pid)));
  let said = '';
  child.stderr.on('data', (chunk) => (said += chunk));

  await expect
    .poll(() => said, { timeout: 30_000 })
    .toMatch(/^Installing[^]*Compiling SQLite.*minutes/);
  writeFileSync(join(clone, 'verdict'), '7');
  expect(await once(child, 'close')).toEqual([7, null]);
  expect(said).toContain('Python, make and a C++ compiler');
});
