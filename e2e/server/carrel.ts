import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

/** Benchmarks and scripts run this checkout's build. Tests run the packed one: see `newSite`. */
export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const ON_MACHINE = fileURLToPath(new URL('on-machine.js', import.meta.url));

/** One library, and how to run the built `carrel` on it. */
export interface Site {
  /** The folder of the Carrel package. */
  home: string;
  /** Passed as `--data`, unless the environment has CARREL_DATA. */
  data: string;
  /** All of its environment. With no PATH, it finds no Meilisearch to start. */
  env?: Record<string, string>;
  /** The `file` of a simulated machine to run on. */
  machine?: string;
  nodeFlags?: string[];
}

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function argumentsFor({ data, env }: Site, args: string[]): string[] {
  return env?.CARREL_DATA ? args : [...args, '--data', data];
}

export function launch(site: Site, args: string[]): ChildProcessWithoutNullStreams {
  const { home, env = {}, machine, nodeFlags = [] } = site;
  const program = machine ? ON_MACHINE : join(home, 'bin/carrel.js');
  return spawn(process.execPath, [...nodeFlags, program, ...argumentsFor(site, args)], {
    env: { ...env, ...(machine && { TEST_HOME: home, TEST_MACHINE: machine }) },
  });
}

export async function carrel(site: Site, ...args: string[]): Promise<Finished> {
  const child = launch(site, args);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ]);
  return { status, stdout, stderr };
}

export function outputIfDone(args: string[], { status, stdout, stderr }: Finished): string {
  if (status !== 0) throw new Error(`carrel ${args.join(' ')} failed: ${stdout}${stderr}`);
  return stdout.trim();
}

/** What a command prints. It throws if the command fails. */
export async function outputOf(site: Site, ...args: string[]): Promise<string> {
  return outputIfDone(args, await carrel(site, ...args));
}

export interface ServerProcess {
  url: string;
  pid: number;
  /** What it has printed so far. */
  output: Omit<Finished, 'status'>;
  /** Answers with its exit status. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** The first address in what a server has printed. */
export function addressIn(stdout: string): string | undefined {
  return /(https?:\S+?)\/?\n/.exec(stdout)?.[1];
}

/** Resolves once the child has printed its address. */
export async function served(child: ChildProcessWithoutNullStreams): Promise<ServerProcess> {
  const output = { stdout: '', stderr: '' };
  const closed = once(child, 'close');
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const address = addressIn((output.stdout += chunk));
      if (address) resolve(address);
    });
    void closed.then(() => reject(new Error(`The server did not start: ${output.stderr}`)));
  });
  async function stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    child.kill(signal);
    return (await closed)[0];
  }
  return { url, pid: child.pid ?? 0, output, stop };
}

export function serve(site: Site, ...flags: string[]): Promise<ServerProcess> {
  return served(launch(site, ['serve', '--port', '0', ...flags]));
}
