import { say, textKey } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { FileError } from '../file';
import type { ReadOptions } from '../options';
import type { Row, Table } from '../table/row';
import { narrowed, shortened } from '../text/clean';
import { amountStyle, decimalMarkOf, type DecimalMark } from '../values/amount';
import { dateOrderOf, type DateOrder } from '../values/date';
import { cellText, type SheetStyle } from './cells';
import { FIELDS } from './kinds';
import type { Layout } from './layout';

const LISTS_OF_NAMES =
  /^(authors|creators|additionalauthors|otherauthors|autoren|autores|auteurs)$/;

/** The first place in the file that shows each thing. */
type Evidence<Finding> = Map<Finding, { row: number; text: string }>;

function valuesOf(field: string, layout: Layout, rows: readonly Row[]): string[] {
  const columns = layout.columnsByField.get(field) ?? [];
  return rows.flatMap(({ cells }) => columns.map((column) => cellText(cells[column])));
}

/** Tells "Ann Lee, Bo Chan" (two people) from "Lee, Ann" (one) by how the column writes names. */
function namesAreCommaSeparated(layout: Layout, rows: readonly Row[]): boolean {
  if (!layout.columns.some(({ header }) => LISTS_OF_NAMES.test(textKey(header)))) return false;
  const cells = valuesOf('authors', layout, rows);
  if (cells.some((cell) => /[|;<]/.test(cell))) return false;
  const isFullName = (part: string): boolean => part.trim().includes(' ');
  const natural = cells.filter((cell) => cell.split(',').every(isFullName)).length;
  const inverted = cells.filter((cell) => /^[^ ,]+,|^[^,]+, ?[^ ,]+$/.test(cell)).length;
  return natural > inverted * 4;
}

function commaLists(layout: Layout, rows: readonly Row[]): Set<string> {
  const fields = new Set<string>();
  if (namesAreCommaSeparated(layout, rows)) fields.add('authors');
  if (!valuesOf('tags', layout, rows).some((cell) => /[|;]/.test(cell))) fields.add('tags');
  if (valuesOf('barcodes', layout, rows).some((cell) => /\w{4}, ?\w{4}/.test(cell)))
    fields.add('barcodes');
  return fields;
}

async function gatherEvidence(
  kind: ImportKind,
  table: Table,
  layout: Layout,
): Promise<{ orders: Evidence<DateOrder | 'unclear'>; marks: Evidence<DecimalMark> }> {
  const columnsOf = (type: string): number[] =>
    layout.columns.flatMap(({ field }, index) =>
      FIELDS[kind][field ?? '']?.type === type ? index : [],
    );
  const [dateColumns, amountColumns] = [columnsOf('date'), columnsOf('amount')];
  const orders: Evidence<DateOrder | 'unclear'> = new Map();
  const marks: Evidence<DecimalMark> = new Map();
  function note<Finding>(
    evidence: Evidence<Finding>,
    row: Row,
    column: number,
    find: (text: string) => Finding | null,
  ): void {
    const text = cellText(row.cells[column]);
    const finding = find(narrowed(text));
    if (finding !== null && !evidence.has(finding))
      evidence.set(finding, { row: row.number, text });
  }

  if (dateColumns.length + amountColumns.length === 0) return { orders, marks };
  for await (const batch of table.batches()) {
    for (const row of batch.filter(({ number }) => number > layout.headerRow)) {
      for (const column of dateColumns) note(orders, row, column, dateOrderOf);
      for (const column of amountColumns) note(marks, row, column, decimalMarkOf);
    }
  }
  return { orders, marks };
}

function dateOrderFrom(orders: Evidence<DateOrder | 'unclear'>): DateOrder | null {
  const shown = [...orders.keys()].filter((order) => order !== 'unclear');
  if (shown.length === 1) return shown[0] ?? null;
  const unclear = orders.get('unclear');
  if (!unclear) return null;
  throw new FileError(
    'date_order_needed',
    say(
      'Day and month cannot be told apart: row {row} has "{text}". Say whether dates are day-first or month-first.',
      { row: unclear.row, text: shortened(unclear.text) },
    ),
  );
}

export async function learnStyle(
  kind: ImportKind,
  table: Table,
  layout: Layout,
  sample: readonly Row[],
  options: ReadOptions,
): Promise<SheetStyle> {
  const { orders, marks } = await gatherEvidence(kind, table, layout);
  const [onlyMark = null] = marks.size === 1 ? marks.keys() : [];
  return {
    dates: { order: options.dateOrder ?? dateOrderFrom(orders), timeZone: options.timeZone },
    amounts: amountStyle(options, onlyMark),
    commaLists: commaLists(
      layout,
      sample.filter(({ number }) => number > layout.headerRow),
    ),
    exact: layout.columnsByField.has('carrelId'),
  };
}
