// Loading and warming up Carrel is most of the cost of a command or a test's server. So processes
// that have loaded the packed Carrel stay, and run one command after another.
import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import {
  addressIn,
  argumentsFor,
  outputIfDone,
  type Finished,
  type ServerProcess,
  type Site,
} from './carrel';

const PROGRAM = fileURLToPath(new URL('resident-process.js', import.meta.url));
/** Follows each command's output. */
const END_MARK = '<end of the resident command>';

/** It ends when this process does. */
interface Resident {
  home: string;
  child: ChildProcess;
  /** The data folders that it has served. */
  served: Set<string>;
  exited: Promise<number | null>;
  wasKilled?: boolean;
}

interface Run {
  /** What it has printed so far. */
  output: ServerProcess['output'];
  status: Promise<number | null>;
}

/** The one last used is last. */
const idle: Resident[] = [];
let lastTurn: Promise<unknown> = Promise.resolve();

async function startResident(home: string): Promise<Resident> {
  const child = fork(PROGRAM, [home, END_MARK], { env: {}, execArgv: [], silent: true });
  const exited = once(child, 'close').then(([status]) => status as number | null);
  child.stdout!.setEncoding('utf8');
  child.stderr!.setEncoding('utf8');
  let complaint = '';
  const note = (chunk: string): string => (complaint += chunk);
  child.stderr!.on('data', note);
  await Promise.race([once(child, 'message'), exited]);
  child.stderr!.off('data', note);
  if (!child.connected || complaint) throw new Error(`Loading Carrel: ${complaint}`);
  return { home, child, served: new Set(), exited };
}

async function take(home: string, toServe = ''): Promise<Resident> {
  const index = idle.findLastIndex(
    (one) => one.home === home && one.child.connected && !one.served.has(toServe),
  );
  return index < 0 ? startResident(home) : idle.splice(index, 1)[0]!;
}

function collect(stream: Readable, output: Run['output'], key: keyof Run['output']): Promise<void> {
  return new Promise((resolve) => {
    stream.on('data', function add(chunk: string) {
      output[key] += chunk;
      if (!output[key].endsWith(END_MARK)) return;
      output[key] = output[key].slice(0, -END_MARK.length);
      stream.off('data', add);
      resolve();
    });
  });
}

function run(resident: Resident, site: Site, args: string[]): Run {
  const { child, exited } = resident;
  const output = { stdout: '', stderr: '' };
  const finished = Promise.all([
    once(child, 'message'),
    collect(child.stdout!, output, 'stdout'),
    collect(child.stderr!, output, 'stderr'),
  ]).then(([[{ status }]]) => {
    if (!resident.wasKilled) idle.push(resident);
    return status as number;
  });
  const env = { ...site.env, ...(site.machine && { TEST_MACHINE: site.machine }) };
  child.send({ args: argumentsFor(site, args), env });
  return { output, status: Promise.race([finished, exited]) };
}

/** Like `carrel`, for a test that is not about the process. Commands take turns. */
export function residentCarrel(site: Site, ...args: string[]): Promise<Finished> {
  const turn = lastTurn.then(async () => {
    const { output, status } = run(await take(site.home), site, args);
    return { status: await status, ...output };
  });
  lastTurn = turn.catch(() => undefined);
  return turn;
}

/** Like `outputOf`. */
export async function residentOutputOf(site: Site, ...args: string[]): Promise<string> {
  return outputIfDone(args, await residentCarrel(site, ...args));
}

/** Like `serve`. No process serves a library twice, so a restart remembers only what was stored. */
export async function residentServe(site: Site, ...flags: string[]): Promise<ServerProcess> {
  const resident = await take(site.home, site.data);
  const { child, served } = resident;
  served.add(site.data);
  const { output, status } = run(resident, site, ['serve', '--port', '0', ...flags]);
  let isRunning = true;
  const ended = status.finally(() => (isRunning = false));

  const url = await new Promise<string>((resolve, reject) => {
    child.stdout!.on('data', function look() {
      const address = addressIn(output.stdout);
      if (address || !isRunning) child.stdout!.off('data', look);
      if (address) resolve(address);
    });
    void ended.then(() => reject(new Error(`The server did not start: ${output.stderr}`)));
  });

  let isStopping = false;
  async function stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    if (!isRunning) return ended;
    resident.wasKilled ||= signal === 'SIGKILL';
    // A second SIGTERM could come after the server has stopped listening for it.
    if (!isStopping || resident.wasKilled) child.kill(signal);
    isStopping = true;
    return ended;
  }
  return { url, pid: child.pid ?? 0, output, stop };
}
