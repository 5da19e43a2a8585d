// While a library is open its latest work is in the -wal file, and the main file alone looks like a
// whole, older library. So the file's header says whether it is open, in SQLite's `user_version`.
import { randomInt } from 'node:crypto';
import SQLite from 'better-sqlite3';

/** Version 0.1.0 made no mark, open or closed. */
export const UNMARKED = 0;
const CLOSED = 1;

/** Each opening has a number of its own, which also tells its log from another's. */
export function meansOpen(mark: number): boolean {
  return mark !== UNMARKED && mark !== CLOSED;
}

function markOf(sqlite: SQLite.Database): number {
  return Number(sqlite.pragma('user_version', { simple: true }));
}

/** A full disk must not keep the library from opening, nor another process keep it from closing. */
function ifPossible(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof SQLite.SqliteError)) throw error;
  }
}

export function markOpen(sqlite: SQLite.Database): void {
  if (meansOpen(markOf(sqlite))) return;
  const writeMark = sqlite.transaction(() => {
    const mark = markOf(sqlite);
    sqlite.pragma(`user_version = ${meansOpen(mark) ? mark : randomInt(CLOSED + 1, 2 ** 31)}`);
  });
  ifPossible(() => {
    writeMark.immediate();
    sqlite.pragma('wal_checkpoint(full)');
    // That took it to the main file. This starts the log with it too.
    writeMark.immediate();
  });
}

/** Just before closing. Only the last connection gets the exclusive lock, and so leaves the mark. */
export function markClosed(sqlite: SQLite.Database): void {
  if (!sqlite.open || sqlite.inTransaction) return;
  ifPossible(() => {
    sqlite.pragma('locking_mode = exclusive');
    sqlite.exec('begin immediate; commit');
    // The mark must not reach the main file before the work does.
    sqlite.pragma('wal_checkpoint(full)');
    sqlite.pragma(`user_version = ${CLOSED}`);
  });
}
