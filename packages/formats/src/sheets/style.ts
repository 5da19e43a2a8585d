import { say, textKey } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { FileError } from '../file';
import type { ReadOptions } from '../options';
import type { Row, Table } from '../table/row';
import { narrowed, shortened } from '../text/clean';
import { amountStyle, decimalMarkOf, type DecimalMark } from '../values/amount';
import { isOtherCurrency, isWholeUnit, markIn } from '../values/currency-marks';
import { dateOrderOf, type DateOrder } from '../values/date';
import { Glossary } from '../words/glossary';
import { cellText, type SheetStyle } from './cells';
import { FIELDS } from './kinds';
import type { Layout } from './layout';
import { ownStyle } from './own-export';

const MOST_CURRENCIES = 20;
const LISTS_OF_NAMES =
  /^(authors|creators|additionalauthors|otherauthors|autoren|autores|auteurs)$/;

/** The first place in the file that shows each thing. */
type Evidence<Finding> = Map<Finding, { row: number; text: string }>;

/** Tells "Ann Lee, Bo Chan" (two people) from "Lee, Ann" (one) by how the column writes names. */
function namesAreCommaSeparated(header: string, cells: readonly string[]): boolean {
  if (cells.some((cell) => /[|;<]/.test(cell))) return false;
  const isFullName = (part: string): boolean => part.trim().includes(' ');
  const natural = cells.filter((cell) => cell.split(',').every(isFullName));
  const inverted = cells.filter((cell) => /^[^ ,]+,|^[^,]+, ?[^ ,]+$/.test(cell));
  // "García Márquez, Gabriel José" alone shows nothing.
  const isShown =
    LISTS_OF_NAMES.test(textKey(header)) || natural.some((cell) => cell.split(',').length !== 2);
  return isShown && natural.length > inverted.length * 4;
}

const COMMA_TESTS: Record<string, (header: string, cells: readonly string[]) => boolean> = {
  authors: namesAreCommaSeparated,
  tags: (_, cells) => !cells.some((cell) => /[|;]/.test(cell)),
  barcodes: (_, cells) => cells.some((cell) => /\w{4}, ?\w{4}/.test(cell)),
};

function commaLists(layout: Layout, rows: readonly Row[]): Set<number> {
  const columns = Object.entries(COMMA_TESTS).flatMap(([field, test]) =>
    (layout.columnsByField.get(field) ?? []).filter(({ index, header }) =>
      test(header, rows.map(({ cells }) => cellText(cells[index])).filter(Boolean)),
    ),
  );
  return new Set(columns.map(({ index }) => index));
}

async function gatherEvidence(
  kind: ImportKind,
  table: Table,
  layout: Layout,
): Promise<{
  orders: Evidence<DateOrder | 'unclear'>;
  marks: Evidence<DecimalMark>;
  currencies: Evidence<string>;
}> {
  const columnsOf = (type: string): number[] =>
    layout.columns.flatMap(({ field }, index) =>
      FIELDS[kind][field ?? '']?.type === type ? index : [],
    );
  const ownDates = [...layout.custom].flatMap(([key, { type }]) => (type === 'date' ? key : []));
  const otherDates = ['blocked', ...ownDates].flatMap(
    (key) => layout.columnsByField.get(key) ?? [],
  );
  const dateColumns = [
    ...columnsOf('date'),
    ...columnsOf('year'),
    ...otherDates.map(({ index }) => index),
  ];
  const amountColumns = columnsOf('amount');
  const orders: Evidence<DateOrder | 'unclear'> = new Map();
  const marks: Evidence<DecimalMark> = new Map();
  const currencies: Evidence<string> = new Map();
  const currencyIn = (text: string): string | null =>
    (currencies.size < MOST_CURRENCIES && markIn(text)) || null;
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

  if (dateColumns.length + amountColumns.length === 0) return { orders, marks, currencies };
  for await (const batch of table.batches()) {
    for (const row of batch.filter(({ number }) => number > layout.headerRow)) {
      for (const column of dateColumns) note(orders, row, column, dateOrderOf);
      for (const column of amountColumns) {
        note(marks, row, column, decimalMarkOf);
        note(currencies, row, column, currencyIn);
      }
    }
  }
  return { orders, marks, currencies };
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

function currencyWarnings(currencies: Evidence<string>, currency: string): string[] {
  const others = [...currencies].filter(
    ([mark]) => isWholeUnit(mark) && isOtherCurrency(mark, currency),
  );
  return others.map(([, { row, text }]) =>
    say(
      'Row {row} has "{text}", and this library counts in {currency}. Amounts are not converted.',
      { row, text: shortened(text), currency },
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
  const { orders, marks, currencies } = await gatherEvidence(kind, table, layout);
  const [onlyMark = null] = marks.size === 1 ? marks.keys() : [];
  return {
    dates: { order: options.dateOrder ?? dateOrderFrom(orders), timeZone: options.timeZone },
    amounts: amountStyle(options, table.decimalMark ?? onlyMark),
    commaLists: commaLists(
      layout,
      sample.filter(({ number }) => number > layout.headerRow),
    ),
    warnings: currencyWarnings(currencies, options.currency),
    glossary: new Glossary(FIELDS[kind], options.words),
    today: options.today,
    exact: false,
    ...ownStyle(layout, sample, { unit: options, mark: onlyMark }),
  };
}
