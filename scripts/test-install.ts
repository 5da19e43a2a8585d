// Proves that the packed tarball, and a git URL of the last commit, each install and serve the demo,
// and that a tablet is set up and lends on the installed tarball.
import assert from 'node:assert/strict';
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { constants, setPriority, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { outputOf, serve } from '../e2e/server/carrel';
import { packInto } from '../e2e/server/pack';

const checkout = new URL('..', import.meta.url);
const root = fileURLToPath(checkout);
const scratch = mkdtempSync(join(tmpdir(), 'carrel-install-'));

/** Offers better-sqlite3's installer the addon that is here already, in place of minutes of compiling. */
function offerPrebuiltAddon(): string {
  const addon = join(root, 'node_modules/better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(addon, 'package.json'), 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  execFileSync('tar', [
    '-czf',
    join(scratch, name),
    '-C',
    addon,
    'build/Release/better_sqlite3.node',
  ]);
  return scratch;
}

// What `npm run` passes down would point the installs back at this checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  npm_config_better_sqlite3_local_prebuilds: offerPrebuiltAddon(),
};

/** It gives way to the browser test, which may be running beside it. */
async function npm(cwd: string, ...args: string[]): Promise<string> {
  const running = promisify(execFile)('npm', [...args, '--loglevel=error'], { cwd, env });
  if (running.child.pid) setPriority(running.child.pid, constants.priority.PRIORITY_LOW);
  return (await running).stdout.trim();
}

async function read(url: string): Promise<string> {
  const response = await fetch(url);
  assert.equal(response.status, 200, url);
  return response.text();
}

/** Answers with the installed package's folder. */
async function proveInstall(name: string, source: string): Promise<string> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  await npm(
    folder,
    'install',
    '--prefix',
    folder,
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    source,
  );
  const site = { data: join(folder, 'data'), home: join(folder, 'node_modules/carrel') };
  assert.match(await npm(folder, 'exec', '--no', '--', 'carrel', '--help'), /^Usage: carrel/);
  const { url, stop } = await serve(site, '--demo');
  try {
    for (const page of ['/', '/kiosk', '/staff']) {
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await read(url + page)) ?? [];
      assert.ok(script, `${page} names no script`);
      await read(url + script);
    }
    await outputOf(site, 'check');
    assert.match(await read(`${url}/trpc/catalog.search?input={"query":"hobit"}`), /The Hobbit/);
  } finally {
    await stop();
  }
  console.log(`Installed from a ${name}: both apps and search work.`);
  return site.home;
}

async function proveTarball(): Promise<void> {
  const installed = await proveInstall('tarball', packInto(scratch));
  const vitest = spawn('npx', ['vitest', 'run', 'e2e/tablet/first-loan.test.ts'], {
    cwd: root,
    env: { ...process.env, TEST_INSTALLATION: installed },
    stdio: 'inherit',
  });
  const [status] = await once(vitest, 'exit');
  assert.equal(status, 0, 'The tablet’s first loan failed on the installed tarball.');
}

const outcomes = await Promise.allSettled([
  proveInstall('git-url', `git+${checkout.href.replace(/\/$/, '')}`),
  proveTarball(),
]);
rmSync(scratch, { recursive: true, force: true });
for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
