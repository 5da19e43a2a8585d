import { chmodSync, mkdtempSync, readFileSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** The temporary folder for tests that are about the disk. */
    diskFolder: string;
  }
}

const MEMORY = '/dev/shm';
const NEEDED_BYTES = 3 * 2 ** 30;

/** In a container it is often tiny, or may hold no programs. */
function isMemoryUsable(): boolean {
  if (process.platform !== 'linux') return false;
  const mounts = readFileSync('/proc/mounts', 'utf8').split('\n');
  const mount = mounts.findLast((line) => line.includes(` ${MEMORY} tmpfs rw`));
  if (!mount || mount.includes('noexec')) return false;
  const { bavail, bsize } = statfsSync(MEMORY);
  return bavail * bsize >= NEEDED_BYTES;
}

/** Keeps a run's temporary files in memory, so that no test waits for the disk at each commit. */
export default function useMemoryFolder(project: TestProject): void {
  // Each project runs this, and the later ones find it done.
  process.env.TEST_DISK_FOLDER ??= tmpdir();
  project.provide('diskFolder', process.env.TEST_DISK_FOLDER);
  if (process.env.TMPDIR || !isMemoryUsable()) return;
  const folder = mkdtempSync(join(MEMORY, 'carrel-'));
  // A test's PostgreSQL runs as another user.
  chmodSync(folder, 0o755);
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.env.TMPDIR = folder;
}
