// Installs what is missing and builds what has changed, so that one command works on a fresh clone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const LOOK_EVERY_MILLIS = 500;
const REMIND_EVERY_MILLIS = 15_000;

const root = new URL('..', import.meta.url);
const has = (path) => existsSync(new URL(path, root));

/** npm hides what an install script prints, so the compiler is known by the files that it leaves. */
function installStage() {
  const build = 'node_modules/better-sqlite3/build';
  if (has(`${build}/Release/better_sqlite3.node`)) return 'Finishing the installation';
  if (has(build))
    return 'Compiling SQLite, as no ready-made copy could be fetched. This takes a few minutes, once';
  return 'Installing what Carrel needs. This happens once';
}

/** Says what is going on, and from time to time that it still is. */
function narrate(stageNow) {
  const startedAt = Date.now();
  let said = { stage: undefined, at: startedAt };
  function look() {
    const [stage, at] = [stageNow(), Date.now()];
    if (stage !== said.stage) console.error(`${stage}…`);
    else if (at - said.at < REMIND_EVERY_MILLIS) return;
    else console.error(`  still working, after ${Math.round((at - startedAt) / 1000)} s`);
    said = { stage, at };
  }
  look();
  return setInterval(look, LOOK_EVERY_MILLIS);
}

async function run(command, stageNow) {
  const narration = narrate(stageNow);
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };
  // Standard output is kept for what the user asked for.
  const stdio = ['ignore', process.stderr, process.stderr];
  const child = spawn(command, { cwd: fileURLToPath(root), shell: true, env, stdio });
  const [status] = await once(child, 'exit');
  clearInterval(narration);
  return status ?? 1;
}

function isInstalled() {
  const installed = new URL('node_modules/.package-lock.json', root);
  const wanted = new URL('package-lock.json', root);
  return existsSync(installed) && statSync(installed).mtimeMs >= statSync(wanted).mtimeMs;
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Carrel needs Node.js 20.19 or later, and this is ${process.version}. Upgrade it.`);
  process.exit(1);
}

if (isInstalled()) {
  process.exitCode = await run('npm run --silent build', () => 'Building what has changed');
} else {
  // Installing builds too.
  process.exitCode = await run('npm install --include=dev --no-audit --no-fund', installStage);
  if (process.exitCode !== 0) {
    console.error(
      'Carrel could not be installed. It needs the internet for that, and where SQLite must be compiled, Python, make and a C++ compiler.',
    );
  }
}
