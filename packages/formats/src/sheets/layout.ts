import { phrase, say, textKey } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { FileError } from '../file';
import { LIMITS } from '../limits';
import type { Column, FileOptions } from '../options';
import type { Row } from '../table/row';
import { distinct, quoted, shortened } from '../text/clean';
import { SLIMS_HEADERS } from './catalog-fields';
import { cellText, type ColumnsByField } from './cells';
import { FIELDS, REQUIRED_FIELDS } from './kinds';

export interface Layout {
  /** Rows up to this one hold no data. */
  headerRow: number;
  columns: Column[];
  columnsByField: ColumnsByField;
}

const HEADER_SEARCH_ROWS = 30;
const SECRET_HEADER = /^pin(code)?$|passw|^secret/;
/** Vague headers, which count only where a file has nothing better for their field. */
const LAST_RESORTS = new Set([
  'name',
  'book',
  'id',
  'member',
  'patron',
  'student',
  'item',
  'copy',
  'barcode',
]);

interface Meaning {
  field: string;
  rank: number;
}

function meaningOf(kind: ImportKind, header: string): Meaning | null {
  if (header.length > 80) return null;
  // Without its sign, "Series #" would pass for the series itself.
  const spelled = header.replace(/(?<=series?)[\s_-]*[#№]/i, ' number');
  // "Price (USD)" and "Author(s)" say no more than "Price" and "Author".
  for (const key of [textKey(spelled), textKey(spelled.replace(/[([][^()]*[)\]]/g, ''))]) {
    for (const [field, { headers }] of Object.entries(FIELDS[kind])) {
      if (headers.includes(key)) return { field, rank: headers.indexOf(key) };
    }
  }
  return null;
}

function fieldsNamedIn(kind: ImportKind, row: Row): number {
  const cells = row.cells.slice(0, LIMITS.columns);
  return distinct(cells.map((cell) => meaningOf(kind, cell)?.field ?? '')).length;
}

function filledCells(row: Row): number {
  return row.cells.filter((cell) => cell.trim() !== '').length;
}

function looksLikeSlims(rows: readonly Row[]): boolean {
  const wide = rows.every(({ cells, error }) => error ?? cells.length >= SLIMS_HEADERS.length - 1);
  return wide && rows.some(({ cells }) => cells.slice(15, 18).some((cell) => /^<.+>$/s.test(cell)));
}

/** The first of the rows that name the most fields, and how many it names. */
export function bestHeader(kind: ImportKind, rows: readonly Row[]): { row?: Row; score: number } {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const scores = top.map((row) => fieldsNamedIn(kind, row));
  const score = Math.max(0, ...scores);
  const widest = Math.max(0, ...top.map(filledCells));
  const firstWide = top.find((row) => filledCells(row) > widest / 2);
  const named = top[scores.indexOf(score)];
  // One known word further down is more likely a value than a header.
  const isValue = score <= 1 && named !== top[0] && (named?.number ?? 0) > (firstWide?.number ?? 0);
  if (score === 0 || isValue) return { row: firstWide, score: 0 };
  const wideAndNamed = firstWide && fieldsNamedIn(kind, firstWide) === score;
  return { row: wideAndNamed ? firstWide : named, score };
}

function findHeader(kind: ImportKind, rows: readonly Row[], chosen: number | undefined): Row {
  const { row, score } = bestHeader(kind, rows);
  if (kind === 'catalog' && !chosen && score < 3 && looksLikeSlims(rows)) {
    return { number: 0, cells: SLIMS_HEADERS };
  }
  const header = chosen === undefined ? row : rows.find(({ number }) => number === chosen);
  if (header) return header;
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return { number: chosen ?? 0, cells: Array.from({ length: width }, () => '') };
}

function uniqueHeaders(cells: readonly string[]): string[] {
  const headers = cells.map((cell, index) => cellText(cell) || `Column ${index + 1}`);
  return headers.map((header, index) =>
    headers.indexOf(header) === index ? header : `${header} (column ${index + 1})`,
  );
}

function chosenFields(
  kind: ImportKind,
  headers: string[],
  options: FileOptions,
): Map<number, string | null> {
  const chosen = new Map<number, string | null>();
  for (const [header, field] of Object.entries(options.columns ?? {})) {
    const exact = headers.indexOf(header);
    const index =
      exact < 0 ? headers.findIndex((other) => textKey(other) === textKey(header)) : exact;
    if (index < 0) {
      throw new FileError(
        'mapping_needed',
        say('There is no column "{header}". The columns are: {headers}.', {
          header: shortened(header),
          headers: headers.join(', '),
        }),
      );
    }
    const known =
      field === null || Object.hasOwn(FIELDS[kind], field) ? field : meaningOf(kind, field)?.field;
    if (known === undefined) {
      const fields = Object.keys(FIELDS[kind]).join(', ');
      throw new FileError(
        'mapping_needed',
        say('There is no field "{field}". The fields are: {fields}.', {
          field: shortened(field ?? ''),
          fields,
        }),
      );
    }
    chosen.set(index, known);
  }
  return chosen;
}

function mapColumns(
  kind: ImportKind,
  headers: string[],
  options: FileOptions,
): Map<string, number[]> {
  const chosen = chosenFields(kind, headers, options);
  const meanings = headers.flatMap((header, index) => {
    const field = chosen.get(index);
    if (field !== undefined) return field === null ? [] : { index, field, rank: -1, vague: false };
    const meaning = meaningOf(kind, header);
    return meaning
      ? { ...meaning, index, vague: meaning.rank > 0 && LAST_RESORTS.has(textKey(header)) }
      : [];
  });
  const columnsByField = new Map<string, number[]>();
  for (const { field, index, vague } of meanings.toSorted((a, b) => a.rank - b.rank)) {
    const better = columnsByField.get(field) ?? [];
    if (!vague || better.length === 0) columnsByField.set(field, [...better, index]);
  }
  return columnsByField;
}

/** Finds the header among a file's first rows, and the field of each column. */
export function findLayout(kind: ImportKind, rows: readonly Row[], options: FileOptions): Layout {
  const header = findHeader(kind, rows, options.headerRow);
  if (header.cells.length > LIMITS.columns) {
    throw new FileError(
      'file_too_large',
      say('A file may have up to {limit} columns. Delete the others.', { limit: LIMITS.columns }),
    );
  }
  const headers = uniqueHeaders(header.cells);
  const columnsByField = mapColumns(kind, headers, options);
  const data = rows.filter(({ number }) => number > header.number);
  const columns = headers.map((name, index) => ({
    header: name,
    field: [...columnsByField].find(([, indexes]) => indexes.includes(index))?.[0] ?? null,
    examples: SECRET_HEADER.test(textKey(name))
      ? []
      : distinct(data.map(({ cells }) => cellText(cells[index]).slice(0, 80))).slice(0, 3),
  }));
  return { headerRow: header.number, columns, columnsByField };
}

/** A member's "title" is Mr or Dr, and a loan's is not a new book. */
function isAboutMembers({ columns, columnsByField }: Layout): boolean {
  const hasCards = columns.some(
    ({ header, field }) => !field && /^(library)?card/.test(textKey(header)),
  );
  return hasCards && !columnsByField.has('authors') && !columnsByField.has('isbns');
}

export function requireFields(kind: ImportKind, layout: Layout): void {
  if (kind === 'catalog' && isAboutMembers(layout)) {
    const message = phrase(
      'This file has card numbers and no authors or ISBNs. Import it as members or loans.',
    );
    throw new FileError('wrong_kind_of_file', message);
  }
  const missing = REQUIRED_FIELDS[kind].find((field) => !layout.columnsByField.has(field));
  if (missing === undefined) return;
  const label = FIELDS[kind][missing]?.label.toLowerCase() ?? missing;
  const headers = layout.columns.slice(0, 30).map(({ header }) => quoted(header));
  throw new FileError(
    'mapping_needed',
    say(
      'No column was recognised as the {label}. Head one "{header}", or map one of {headers} to it.',
      { label, header: missing, headers: headers.join(', ') },
    ),
  );
}
