import { fork, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { argumentsFor, outputIfDone, type Finished, type Site } from './carrel';

const PROGRAM = fileURLToPath(new URL('resident-process.js', import.meta.url));

/** By the package's folder. Each ends when this process does. */
const residents = new Map<string, ChildProcess>();
let lastTurn: Promise<unknown> = Promise.resolve();

function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error('The resident Carrel ended. Its error is above.'));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message as Message);
    });
  });
}

async function residentOf(home: string): Promise<ChildProcess> {
  const running = residents.get(home);
  if (running?.connected) return running;
  const child = fork(PROGRAM, [home], { env: {}, execArgv: [] });
  residents.set(home, child);
  await nextMessage(child);
  return child;
}

async function run(site: Site, args: string[]): Promise<Finished> {
  const child = await residentOf(site.home);
  child.send({ args: argumentsFor(site, args), env: site.env ?? {} });
  return nextMessage(child);
}

/**
 * Like `outputOf`, in a process that stays: loading Carrel is most of a short command's cost.
 * It is for commands that a test needs, and not for the one that it is about.
 */
export async function residentOutputOf(site: Site, ...args: string[]): Promise<string> {
  const turn = lastTurn.then(() => run(site, args));
  lastTurn = turn.catch(() => undefined);
  return outputIfDone(args, await turn);
}
