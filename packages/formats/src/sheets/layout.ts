import { customKey, phrase, say, textKey } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { FileError } from '../file';
import { LIMITS } from '../limits';
import type { Column, ReadOptions } from '../options';
import type { Row } from '../table/row';
import { distinct, quoted } from '../text/clean';
import { assignFields, type Assignment, type Seen } from './assign-fields';
import { cellText, isPlaceholder, type ColumnsByField } from './cells';
import { chosenFields, isSecret } from './chosen-fields';
import { customByChoice, type CustomColumn } from './custom-columns';
import { mayBeLabels } from './evidence';
import { filledCells, findHeader } from './header-row';
import { isAboutElsewhere, meaningsOf } from './headers/meanings';
import { FIELDS, REQUIRED_FIELDS } from './kinds';
import { findBlocks, sideBySideWarning } from './side-by-side';

export interface Layout {
  /** Rows up to this one hold no data. */
  headerRow: number;
  /** One for each cell of the header, blank ones too. */
  columns: Column[];
  columnsByField: ColumnsByField;
  /** The columns of custom fields, each under a key of its own in `columnsByField`. */
  custom: ReadonlyMap<string, CustomColumn>;
  warnings: string[];
}

export function blankHeader(index: number): string {
  return `Column ${index + 1}`;
}

export function exampleOf(header: string, text: string): string {
  return isSecret(header) ? '' : text.slice(0, 80);
}

function uniqueHeaders(cells: readonly string[]): string[] {
  const headers = cells.map((cell, index) => cellText(cell) || blankHeader(index));
  return headers.map((header, index) =>
    headers.indexOf(header) === index ? header : `${header} (column ${index + 1})`,
  );
}

/** Spreadsheets pad rows with empty cells, which are no columns. */
function headerCells({ cells }: Row): string[] {
  if (cells.slice(LIMITS.columns).every((cell) => cell.trim() === '')) {
    return cells.slice(0, LIMITS.columns);
  }
  const message = say('A file may have up to {limit} columns. Delete the others.', {
    limit: LIMITS.columns,
  });
  throw new FileError('file_too_large', message);
}

/** A heading above the header is nothing to speak of, but rows as full as the others are. */
function skippedWarnings(header: Row, rows: readonly Row[]): string[] {
  const enough = Math.max(2, filledCells(header) * 0.6);
  const skipped = rows.filter((row) => row.number < header.number && filledCells(row) >= enough);
  if (skipped.length === 0) return [];
  return [
    say('Row {row} was taken as the header. The rows above it were not read.', {
      row: header.number,
    }),
  ];
}

function looksLikeBarcodes({ header, values }: Seen): boolean {
  const isOther = meaningsOf('catalog', header).some(({ isGuess }) => !isGuess);
  return mayBeLabels(values) && !isOther && !isAboutElsewhere('catalog', header);
}

function describeColumn(seen: Seen, name: string): Column {
  return {
    header: name,
    field: null,
    examples: distinct(seen.values.map((text) => exampleOf(name, text))).slice(0, 3),
    isGuess: false,
    mayBeBarcodes: false,
    filled: seen.values.length,
    unused: 0,
    yieldsTo: null,
  };
}

function seenColumns(headers: readonly string[], data: readonly Row[]): Seen[] {
  return headers.map((header, index) => ({
    index,
    header,
    values: data
      .map((row) => cellText(row.cells[index]))
      .filter((value) => value !== '' && value !== header && !isPlaceholder(value)),
  }));
}

/** Gives the columns their fields, among which those that are not Carrel's own are custom ones. */
function withFields(
  kind: ImportKind,
  described: readonly Column[],
  assigned: readonly Assignment[],
  options: ReadOptions,
): Pick<Layout, 'columns' | 'columnsByField' | 'custom'> {
  const hasCopies =
    options.makeCopies === true || assigned.some(({ field }) => field === 'barcodes');
  const library = { fields: options.customFields ?? [], hasCopies };
  const columns = [...described];
  const columnsByField = new Map<string, Assignment[]>();
  const custom = new Map<string, CustomColumn>();
  for (const found of assigned) {
    const { index, field, values, isGuess } = found;
    const column = columns[index];
    if (!column) continue;
    const own = Object.hasOwn(FIELDS[kind], field)
      ? undefined
      : customByChoice(kind, field, { header: column.header, values }, library);
    const key = own ? `custom:${own.of}:${customKey(own.name)}` : field;
    if (own) custom.set(key, own);
    columnsByField.set(key, [...(columnsByField.get(key) ?? []), found]);
    columns[index] = { ...column, field: own?.field ?? field, isGuess, mayBeBarcodes: false };
  }
  return { columns, columnsByField, custom };
}

/** Finds the header among a file's first rows, and the field of each column. */
export function findLayout(kind: ImportKind, rows: readonly Row[], options: ReadOptions): Layout {
  const header = findHeader(kind, rows, options.headerRow);
  const cells = headerCells(header).map(cellText);
  const names = uniqueHeaders(cells);
  const data = rows.filter(({ number }) => number > header.number);
  const seen = seenColumns(cells, data);

  const chosen = chosenFields(kind, names, options);
  const blocks = findBlocks(kind, cells);
  const picked = Math.max(0, ...[...chosen].flatMap(([index, field]) => (field ? index : [])));
  const block = blocks.find(({ to }) => picked < to);
  const others = blocks.filter((other) => other !== block);
  const assigned = assignFields(kind, seen.slice(block?.from, block?.to), chosen, options.today);

  const lacksBarcodes = kind === 'catalog' && assigned.every(({ field }) => field !== 'barcodes');
  const described = seen.map((column) => ({
    ...describeColumn(column, names[column.index] ?? ''),
    mayBeBarcodes: lacksBarcodes && !chosen.has(column.index) && looksLikeBarcodes(column),
  }));
  const warnings = [
    ...skippedWarnings(header, rows),
    ...(block && others.length > 0 ? [sideBySideWarning(names, others)] : []),
  ];
  return { headerRow: header.number, warnings, ...withFields(kind, described, assigned, options) };
}

/** A member's "title" is Mr or Dr, and a loan's is not a new book. */
function isAboutMembers({ columns, columnsByField }: Layout): boolean {
  const hasCards = columns.some(
    ({ header, field, isGuess }) => (!field || isGuess) && /^(library)?card/.test(textKey(header)),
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
      'No column was recognised as the {label}. Say which of {headers} it is, or rename that column "{header}".',
      { label, header: missing, headers: headers.join(', ') },
    ),
  );
}
