/** The first file in an export of everything, by which one is recognised. */
export const ARCHIVE_INDEX = 'carrel-library.json';

export const ARCHIVE_FILES = {
  index: ARCHIVE_INDEX,
  catalog: 'catalog.csv',
  removedTitles: 'removed-titles.csv',
  members: 'members.csv',
  loans: 'loans.csv',
  history: 'loan-history.csv',
  ledger: 'ledger.csv',
  holds: 'holds.csv',
  originals: 'original-records.mrk',
  covers: 'covers.jsonl',
} as const;
export type ArchivePart = keyof typeof ARCHIVE_FILES;

/** Goes up when an older Carrel could no longer import the zip whole. */
export const ARCHIVE_VERSION = 1;
