import { phrase, say } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { FileError, type FileSource } from '../file';
import type { FileDescription, FileOptions } from '../options';
import { DELIMITERS, readDelimited } from '../table/delimited';
import { firstRows, isEmptyRow, type Row, type Sheet, type Table } from '../table/row';
import { readWholeText, type TextFormat } from '../table/whole-text';
import { readWorkbook } from '../table/workbook';
import { quoted, shortened } from '../text/clean';
import { decodeText, detectEncoding } from '../text/encoding';
import { bestHeader } from './header-row';

export const SAMPLE_ROWS = 300;
const SAMPLE_CHARACTERS = 32 * 1024;

type OpenTable = { table: Table } & Omit<FileDescription, 'columns' | 'headerRow'>;

function bestBy<Item>(items: readonly Item[], scores: readonly number[]): Item | undefined {
  return items[scores.indexOf(Math.max(...scores))];
}

/** Above all, how many fields the header names; then how many rows are as wide as it. */
function fitOf(kind: ImportKind, rows: readonly Row[]): number {
  const { row, score } = bestHeader(kind, rows);
  const width = row?.cells.length ?? 0;
  const alike = rows.filter(({ cells, error }) => !error && width > 1 && cells.length === width);
  return score + alike.length / (rows.length + 1);
}

async function openDelimited(
  kind: ImportKind,
  source: FileSource,
  options: FileOptions,
): Promise<OpenTable> {
  const encoding = await detectEncoding(source, options.encoding);
  let sample = '';
  for await (const text of decodeText(source, encoding.name)) {
    sample = (sample + text).slice(0, SAMPLE_CHARACTERS);
    if (sample.length === SAMPLE_CHARACTERS) break;
  }
  const fits = DELIMITERS.map(async (delimiter) => {
    const table = { name: null, batches: () => readDelimited([sample], delimiter) };
    return fitOf(kind, await firstRows(table, SAMPLE_ROWS));
  });
  const delimiter =
    /^"?sep=([^\w"\r\n])/i.exec(sample)?.[1] ?? bestBy(DELIMITERS, await Promise.all(fits)) ?? ',';
  return {
    table: {
      name: null,
      batches: () => readDelimited(decodeText(source, encoding.name), delimiter),
    },
    format: 'csv',
    encoding: encoding.name,
    sheet: null,
    sheets: [],
    warnings: encoding.doubt ? [encoding.doubt] : [],
  };
}

function leftOutWarning(read: string, others: string[]): string {
  const sheet = shortened(read);
  const last = shortened(others.at(-1) ?? '');
  if (others.length === 1) {
    return say('Only the sheet "{sheet}" was read. Choose "{last}" to import that too.', {
      sheet,
      last,
    });
  }
  return say('Only the sheet "{sheet}" was read. Choose {rest} or "{last}" to import that too.', {
    sheet,
    rest: others.slice(0, -1).map(quoted).join(', '),
    last,
  });
}

async function chooseSheet(
  kind: ImportKind,
  all: readonly Sheet[],
  options: FileOptions,
): Promise<OpenTable> {
  const filled = all.filter(({ rows }) => !rows.every(isEmptyRow));
  const sheets = filled.map(({ name }) => name ?? '');
  const fits = filled.map(async (sheet) =>
    sheet.hidden ? -1 : bestHeader(kind, await firstRows(sheet, SAMPLE_ROWS)).score,
  );
  const named = filled.find(({ name }) => name === options.sheet);
  const table = options.sheet === undefined ? bestBy(filled, await Promise.all(fits)) : named;
  if (filled.length === 0) throw new FileError('file_empty', phrase('The workbook is empty.'));
  if (!table) {
    const message = say('There is no sheet "{sheet}". The sheets are: {sheets}.', {
      sheet: shortened(options.sheet ?? ''),
      sheets: sheets.join(', '),
    });
    throw new FileError('mapping_needed', message);
  }
  const others = sheets.filter((name) => name !== (table.name ?? ''));
  const warnings = others.length > 0 && !named ? [leftOutWarning(table.name ?? '', others)] : [];
  return { table, format: 'workbook', encoding: null, sheet: table.name, sheets, warnings };
}

type Opener = (kind: ImportKind, source: FileSource, options: FileOptions) => Promise<OpenTable>;

const openWorkbook: Opener = async (kind, source, options) =>
  chooseSheet(kind, await readWorkbook(source), options);

/** To the wizard and to programs, each of these is a workbook: it has rows, and may have sheets. */
function textOpener(format: TextFormat): Opener {
  return async (kind, source, options) => {
    const { sheets, encoding, warnings } = await readWholeText(format, source, options.encoding);
    const open = await chooseSheet(kind, sheets, options);
    const names = open.sheet === null ? [] : open.sheets;
    return { ...open, encoding, sheets: names, warnings: [...warnings, ...open.warnings] };
  };
}

export const TABLE_OPENERS = {
  csv: openDelimited,
  workbook: openWorkbook,
  xmlWorkbook: textOpener('xmlWorkbook'),
  html: textOpener('html'),
  mhtml: textOpener('mhtml'),
  xml: textOpener('xml'),
  ris: textOpener('ris'),
  bibtex: textOpener('bibtex'),
};
