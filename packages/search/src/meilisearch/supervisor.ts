import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { accessSync, constants } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { phrase, say } from '@carrel/domain';
import type { MeilisearchAddress } from './meilisearch-engine';

const IS_WINDOWS = process.platform === 'win32';
const SHORT_RUN_MS = 10_000;
const FAILED_STARTS_BEFORE_RESET = 3;
// The pipe closes however Carrel ends, and Meilisearch then ends too. Windows sees to that itself.
const END_WITH_PARENT = 'exec 3<&0; (read -r _ <&3; kill -9 $$) >/dev/null 2>&1 & exec "$0" "$@"';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findMeilisearch(searchPath = ''): string | undefined {
  const folders = searchPath.split(delimiter).filter(Boolean);
  return folders
    .map((folder) => resolve(folder, IS_WINDOWS ? 'meilisearch.exe' : 'meilisearch'))
    .find(isExecutable);
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Keeps a Meilisearch of Carrel's own running on loopback, under a key that nobody else knows. */
export class MeilisearchSupervisor {
  private readonly key = randomBytes(24).toString('hex');
  private readonly stopping = new AbortController();
  private readonly running: Promise<void>;
  private child: ChildProcess | undefined;
  private port = 0;
  private lastWords = phrase('It is starting.');

  constructor(
    private readonly binary: string,
    private readonly directory: string,
  ) {
    this.running = this.keepRunning();
  }

  get pid(): number | undefined {
    return this.child?.pid;
  }

  address(): MeilisearchAddress {
    if (!this.child)
      throw new Error(say('Meilisearch is not running. {cause}', { cause: this.lastWords }));
    return { url: `http://127.0.0.1:${this.port}`, key: this.key };
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    // Its storage is transactional, and asked gently it would first finish indexing.
    this.child?.kill('SIGKILL');
    await this.running;
  }

  private async keepRunning(): Promise<void> {
    const { signal } = this.stopping;
    let failedStarts = 0;
    while (!signal.aborted) {
      const startedAt = Date.now();
      await this.runOnce(failedStarts === FAILED_STARTS_BEFORE_RESET).catch((error: unknown) => {
        this.lastWords = String(error);
      });
      this.child = undefined;
      failedStarts = Date.now() - startedAt < SHORT_RUN_MS ? failedStarts + 1 : 0;
      await delay(Math.min(100 * 2 ** failedStarts, 60_000), null, { signal }).catch(() => null);
    }
  }

  /** Another version's files stop Meilisearch from starting. They hold only an index, so they can go. */
  private async runOnce(afresh: boolean): Promise<void> {
    const data = join(resolve(this.directory), 'data.ms');
    if (afresh) await rm(data, { recursive: true, force: true });
    await mkdir(this.directory, { recursive: true });
    this.port = await freePort();
    if (this.stopping.signal.aborted) return;

    const options = [
      '--no-analytics',
      '--env=production',
      '--log-level=ERROR',
      '--max-indexing-memory=512MiB',
      `--http-addr=127.0.0.1:${this.port}`,
      `--db-path=${data}`,
    ];
    const [command, args] = IS_WINDOWS
      ? [this.binary, options]
      : ['/bin/sh', ['-c', END_WITH_PARENT, this.binary, ...options]];
    this.child = spawn(command, args, {
      cwd: this.directory,
      env: { PATH: process.env.PATH, MEILI_MASTER_KEY: this.key },
      stdio: ['pipe', 'ignore', 'pipe'],
    });
    this.child.stderr?.on('data', (chunk: Buffer) => {
      this.lastWords = chunk.toString().trim().slice(-300) || this.lastWords;
    });
    await once(this.child, 'exit');
  }
}
