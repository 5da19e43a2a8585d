import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { phrase, say } from '@carrel/domain';
import type { CellObject, WorkSheet } from '@e965/xlsx';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { FileError, type FileSource } from '../file';
import { refuseDocument, refuseOldDocument } from '../foreign-files';
import { inMegabytes, LIMITS } from '../limits';
import { textOfCell } from './cell-text';
import type { Row, Sheet, Table } from './row';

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
  refuseDocument(
    entries.map(({ fileName }) => fileName),
    bytes,
  );
  if (!entries.some(({ fileName }) => /^(xl\/workbook\.|content\.xml$)/.test(fileName))) {
    const message = phrase(
      'This is a zip archive or a document, not a workbook. Unzip it, or save it as CSV.',
    );
    throw new FileError('wrong_kind_of_file', message);
  }
  const openEntry = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  for (const entry of entries) await buffer(await openEntry(entry));
}

/** A number's point is a decimal point. Only text that was typed, such as "1.250", leaves a doubt. */
function decimalMarkOf(sheet: WorkSheet): Table['decimalMark'] {
  const grid: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  const isDoubtful = (cell: CellObject | undefined): boolean =>
    typeof cell?.v === 'string' && /^\D{0,4}\d{1,3}[.,]\d{3}(?![.,]?\d)\W{0,2}$/.test(cell.v);
  return grid.some((cells) => cells?.some(isDoubtful)) ? undefined : '.';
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
  else refuseOldDocument(bytes);
  const library = await import('@e965/xlsx');
  const valuesOnly = { cellText: false, cellHTML: false, cellFormula: false };
  const book = library.read(bytes, { ...valuesOnly, dense: true, cellNF: true });
  const since1904 = book.Workbook?.WBProps?.date1904 === true;
  const text = (cell: CellObject | undefined): string => textOfCell(cell, library, since1904);
  return book.SheetNames.map((name, index) => {
    const rows = rowsOf(book.Sheets[name] ?? {}, text);
    return {
      name,
      rows,
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      decimalMark: decimalMarkOf(book.Sheets[name] ?? {}),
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
  return sheetsOf(await buffer(source.chunks()));
}

/** Also reads the XML of Excel 2003 and of flat ODS, in UTF-8. */
export async function sheetsOf(bytes: Buffer): Promise<Sheet[]> {
  try {
    return await parseWorkbook(bytes);
  } catch (error) {
    if (error instanceof FileError) throw error;
    const message = phrase(
      'The workbook is damaged or has a password. Open it and save it again, as XLSX or CSV.',
    );
    throw new FileError('file_unreadable', message);
  }
}
