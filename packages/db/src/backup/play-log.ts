import { statSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import SQLite from 'better-sqlite3';
import { meansOpen, UNMARKED } from '../sqlite/open-mark';
import { copySource, type CopiedSource } from './copy-source';
import { headerOf, type Header } from './header';
import { readLog, type LogFile } from './log-file';

export type LogFault = 'log missing' | 'log cut short' | 'log foreign';

/** The two that are neither proved nor faults: nothing is amiss, but a loss would not show. */
export type Wholeness = 'whole' | 'unmarked' | 'log unindexed' | LogFault;

interface Identity {
  libraryId: unknown;
  events: number;
}

/** Undefined where it cannot be read, which without its log a sound file may well not be. */
function identityOf(file: string): Identity | undefined {
  const sqlite = new SQLite(file);
  try {
    const query = `select (select value from properties where name = 'library_id') as libraryId,
      (select coalesce(max(seq), 0) from events) as events`;
    return sqlite.prepare<[], Identity>(query).get();
  } catch {
    return undefined;
  } finally {
    sqlite.close();
  }
}

function hasAnothersMark({ mark }: Header, log: LogFile): boolean {
  if (log.mark === undefined || log.mark === mark) return false;
  // A crash just as the library was opened or closed leaves a log of the new mark alone.
  return log.committed > 1 || meansOpen(mark) === meansOpen(log.mark);
}

function judge(header: Header, { log: file, index }: CopiedSource): Wholeness {
  const wasOpen = meansOpen(header.mark) || index !== undefined;
  // Any program that reads a closed file may leave an empty log beside it.
  if (!file || (!wasOpen && statSync(file).size === 0)) {
    if (wasOpen) return 'log missing';
    return header.mark === UNMARKED ? 'unmarked' : 'whole';
  }
  const log = readLog(file, header.pageBytes);
  if (!log) return 'log cut short';
  if (hasAnothersMark(header, log) || (index && index.salt !== log.salt)) return 'log foreign';
  if (index) return log.committed >= index.committed ? 'whole' : 'log cut short';
  return log.endsCleanly ? 'log unindexed' : 'log cut short';
}

/** Copies a database to `staged` with all that its own log adds, and says whether that is all. */
export async function copyWithLog(source: string, staged: string): Promise<Wholeness> {
  const copied = await copySource(source, staged);
  const header = await headerOf(staged);
  if (!header.usesLog) return 'whole';
  const wholeness = judge(header, copied);
  if (!copied.log || wholeness === 'log foreign') return wholeness;

  // Not every log has a mark in it.
  const before = identityOf(staged);
  await rename(copied.log, `${staged}-wal`);
  const after = identityOf(staged);
  if (!before?.libraryId || !after) return wholeness;
  if (after.libraryId === before.libraryId && after.events >= before.events) return wholeness;
  await copySource(source, staged);
  return 'log foreign';
}
