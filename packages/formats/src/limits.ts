import { say } from '@carrel/domain';

const MEGABYTE = 1024 * 1024;

/** What an import refuses. docs/importing.md states the same figures. */
export const LIMITS = {
  fileBytes: 4096 * MEGABYTE,
  /** One MARC record or one row. */
  recordBytes: 2 * MEGABYTE,
  /** A workbook is read whole, so it gets far less room than a file that streams. */
  workbookBytes: 20 * MEGABYTE,
  unzippedBytes: 80 * MEGABYTE,
  columns: 500,
} as const;

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE).toLocaleString('en')} MB`;
}

export const TOO_LONG = say('It is longer than the limit of {limit}.', {
  limit: inMegabytes(LIMITS.recordBytes),
});
