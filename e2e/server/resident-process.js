// Runs one command of the packed Carrel after another, having loaded it once: see resident.ts.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { clock } from './simulation.js';

const WIND_DOWN_MILLIS = 500;

const [home, endMark] = process.argv.slice(2);
const bundle = pathToFileURL(join(home, 'apps/server/dist/command-line.js'));
const { runCommandLine } = await import(bundle.href);

const exit = process.exit.bind(process);
const printError = console.error;
/** Set once the command in hand has called `process.exit`. */
let exited;

// Whatever a command leaves running at its exit must end, so then this process does exit.
process.exit = (status = process.exitCode ?? 0) => {
  exited = { status, lastResort: setTimeout(exit, WIND_DOWN_MILLIS, status).unref() };
  throw new Error('The command has exited.');
};
console.error = (...parts) => exited || printError(...parts);

/** Answers with the way to remove the listeners that are added from now on. */
function noteListeners(emitter) {
  const before = new Set(emitter.eventNames().flatMap((name) => emitter.listeners(name)));
  return () => {
    for (const name of emitter.eventNames()) {
      const added = emitter.listeners(name).filter((listener) => !before.has(listener));
      for (const listener of added) emitter.off(name, listener);
    }
  };
}

/** Resolves when a process of the command's own would end, with nothing left to do. */
async function untilIdle() {
  process.channel.unref();
  await new Promise((resolve) => process.once('beforeExit', resolve));
  process.channel.ref();
}

process.on('message', async ({ args, env }) => {
  const cleanUps = [process, process.stdout, process.stderr].map(noteListeners);
  process.argv.splice(2, Infinity, ...args);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.exitCode = 0;
  exited = undefined;

  await runCommandLine(env.TEST_MACHINE ? clock : undefined);
  await untilIdle();
  clearTimeout(exited?.lastResort);
  for (const cleanUp of cleanUps) cleanUp();
  process.stdout.write(endMark);
  process.stderr.write(endMark);
  process.send({ status: exited?.status ?? process.exitCode });
});
process.on('disconnect', () => exit());
process.send('ready');
