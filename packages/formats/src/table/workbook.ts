import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { phrase, say } from '@carrel/domain';
import type { CellObject, WorkSheet } from '@e965/xlsx';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { FileError, type FileSource } from '../file';
import { inMegabytes, LIMITS } from '../limits';
import type { Row, Table } from './row';

type Library = typeof import('@e965/xlsx');

export interface Sheet extends Table {
  hidden: boolean;
  rows: Row[];
}

const EXACT_DIGITS = 15;
const openZip = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

function listEntries(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => entries.push(entry));
    zip.on('end', () => resolve(entries)).on('error', reject);
  });
}

/** Checks the stated sizes first, which is quick, and then that no part is larger than stated. */
async function checkArchive(bytes: Buffer): Promise<void> {
  const zip = await openZip(bytes, { validateEntrySizes: true });
  const entries = await listEntries(zip);
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > LIMITS.unzippedBytes) {
    const limit = inMegabytes(LIMITS.unzippedBytes);
    throw new FileError(
      'file_too_large',
      say('The workbook unzips to more than {limit}. Save it as CSV, which may be much larger.', {
        limit,
      }),
    );
  }
  if (!entries.some(({ fileName }) => /^(xl\/workbook\.|content\.xml$)/.test(fileName))) {
    const message = phrase(
      'This is a zip archive or a document, not a workbook. Unzip it, or save it as CSV.',
    );
    throw new FileError('wrong_kind_of_file', message);
  }
  const openEntry = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  for (const entry of entries) await buffer(await openEntry(entry));
}

function numberText(value: number, format: string, library: Library, since1904: boolean): string {
  if (library.SSF.is_date(format) && value >= 1) {
    const date: { y: number; m: number; d: number } | null = library.SSF.parse_date_code(value, {
      date1904: since1904,
    });
    if (date) return new Date(Date.UTC(date.y, date.m - 1, date.d)).toISOString().slice(0, 10);
  }
  // The workbook has lost the last digits of so long a number, and the text must show that.
  if (Math.abs(value) >= 10 ** EXACT_DIGITS) return value.toExponential(EXACT_DIGITS - 1);
  const text = String(Number(value.toPrecision(EXACT_DIGITS)));
  // The format 00000 is how people keep a barcode's leading zeros.
  return /^0+$/.test(format) && Number.isInteger(value) ? text.padStart(format.length, '0') : text;
}

function rowsOf(sheet: WorkSheet, text: (cell: CellObject | undefined) => string): Row[] {
  const grid: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const merged = grid[first.r]?.[first.c];
    // A cell merged downwards speaks for each of its rows.
    for (const cells of grid.slice(first.r + 1, last.r + 1))
      if (cells && merged) cells[first.c] = merged;
  }
  return grid.flatMap((cells, index) =>
    cells ? { number: index + 1, cells: Array.from(cells.slice(0, LIMITS.columns + 1), text) } : [],
  );
}

async function parseWorkbook(bytes: Buffer): Promise<Sheet[]> {
  if (bytes.toString('latin1', 0, 2) === 'PK') await checkArchive(bytes);
  const library = await import('@e965/xlsx');
  const valuesOnly = { cellText: false, cellHTML: false, cellFormula: false };
  const book = library.read(bytes, { ...valuesOnly, dense: true, cellNF: true });
  const since1904 = book.Workbook?.WBProps?.date1904 === true;
  function text(cell: CellObject | undefined): string {
    if (cell?.v === undefined || cell.t === 'e') return '';
    if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 10);
    if (typeof cell.v !== 'number') return String(cell.v);
    return numberText(cell.v, String(cell.z ?? ''), library, since1904);
  }
  return book.SheetNames.map((name, index) => {
    const rows = rowsOf(book.Sheets[name] ?? {}, text);
    return {
      name,
      rows,
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      batches: () => [rows],
    };
  });
}

/** The sheets of an XLSX, XLS or ODS file, with every cell as text. */
export async function readWorkbook(source: FileSource): Promise<Sheet[]> {
  if (source.size > LIMITS.workbookBytes) {
    const limit = inMegabytes(LIMITS.workbookBytes);
    throw new FileError(
      'file_too_large',
      say('A workbook may be up to {limit}. Save it as CSV, which may be much larger.', { limit }),
    );
  }
  try {
    return await parseWorkbook(await buffer(source.chunks()));
  } catch (error) {
    if (error instanceof FileError) throw error;
    const message = phrase(
      'The workbook is damaged or has a password. Open it and save it again, as XLSX or CSV.',
    );
    throw new FileError('file_unreadable', message);
  }
}
