import { existsSync, statSync } from 'node:fs';
import { copyForOwner, removeSqliteFiles } from './files';
import { headerOf, startOf } from './header';
import { INDEX_HEADER_BYTES, LOG_HEADER_BYTES, logIndexIn, type LogIndex } from './log-file';

const ATTEMPTS = 5;

export interface CopiedSource {
  /** The copy of its -wal, under a name that SQLite does not look for. */
  log?: string;
  index?: LogIndex;
}

/** Undefined where there is no such file, as when the library has just been closed. */
function unlessAbsent<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  return reading.catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
}

/** While a log keeps its header it only grows, and has every page that the main file is given. */
async function roundOf(source: string): Promise<string> {
  const log = await unlessAbsent(startOf(`${source}-wal`, LOG_HEADER_BYTES));
  return log?.bytes.toString('hex') || String(statSync(source).mtimeMs);
}

async function copyOnce(source: string, staged: string): Promise<CopiedSource> {
  await removeSqliteFiles(staged);
  // Index, file, log: in this order each holds all that the one before relies on.
  const index = await unlessAbsent(startOf(`${source}-shm`, INDEX_HEADER_BYTES));
  await copyForOwner(source, staged);
  const log = `${staged}.log`;
  if (!(await headerOf(staged)).usesLog) {
    await unlessAbsent(copyForOwner(`${source}-journal`, `${staged}-journal`));
    return {};
  }
  await removeSqliteFiles(log);
  await unlessAbsent(copyForOwner(`${source}-wal`, log));
  return { log: existsSync(log) ? log : undefined, index: index && logIndexIn(index.bytes) };
}

/** Copies a database and its log as bytes, even while it is in use. SQLite would write beside it. */
export async function copySource(source: string, staged: string): Promise<CopiedSource> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const round = await roundOf(source);
    const copied = await copyOnce(source, staged);
    if (round === (await roundOf(source))) return copied;
  }
  throw new Error(
    `${source} keeps changing. Wait until it is written, or stop the Carrel that is using it; ` +
      'nothing was changed.',
  );
}
