import { rmSync } from 'node:fs';
import Database from 'better-sqlite3';
import { INDEX_FORMAT } from '../engine';

export type IndexFile = Database.Database;

// An edited title gets a new slot, so the list of slots for a term only ever grows at its end.
// Terms other than the words as written need no positions or prefixes, and so are kept apart.
const SCHEMA = `
  CREATE TABLE titles (
    slot INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    filing_title TEXT NOT NULL,
    candidate TEXT NOT NULL
  );
  CREATE INDEX titles_filed ON titles (filing_title);
  CREATE TABLE traits (
    slot INTEGER PRIMARY KEY,
    key_length INTEGER NOT NULL,
    date INTEGER,
    popularity INTEGER NOT NULL,
    labels TEXT NOT NULL
  );
  CREATE TABLE labels (
    label INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    key TEXT NOT NULL UNIQUE,
    value TEXT NOT NULL
  );
  CREATE TABLE words (word TEXT PRIMARY KEY, usage INTEGER NOT NULL) WITHOUT ROWID;
  CREATE TABLE position (one INTEGER PRIMARY KEY, seq INTEGER NOT NULL, stamp TEXT NOT NULL);
  CREATE VIRTUAL TABLE terms USING fts5(
    text, content = '', contentless_delete = 1, tokenize = 'ascii', prefix = '2 3'
  );
  CREATE VIRTUAL TABLE exact_terms USING fts5(
    text, content = '', contentless_delete = 1, tokenize = 'ascii', detail = 'none'
  );
  PRAGMA user_version = ${INDEX_FORMAT};
`;

export function deleteIndexFile(path: string): void {
  for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix, { force: true });
}

export function isDamage(error: unknown): boolean {
  return error instanceof Database.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
}

function hasCurrentFormat(file: IndexFile): boolean {
  try {
    return file.pragma('user_version', { simple: true }) === INDEX_FORMAT;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

/** The index holds nothing of its own, so one that cannot be read is simply begun again. */
export function openIndexFile(path: string): IndexFile {
  let file = new Database(path);
  if (!hasCurrentFormat(file)) {
    file.close();
    deleteIndexFile(path);
    file = new Database(path);
    file.exec(`BEGIN; ${SCHEMA} COMMIT;`);
  }
  file.pragma('journal_mode = WAL');
  file.pragma('synchronous = NORMAL');
  // The system caches the file anyway, and does not count that as Carrel's memory.
  file.pragma('cache_size = -4000');
  return file;
}
