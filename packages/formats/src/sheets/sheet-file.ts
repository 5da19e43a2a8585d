import { phrase, say, unguardCell } from '@carrel/domain';
import { Rejection, toEntry, type EntryValues, type ImportKind } from '../entries';
import { FileError, metered, type FileSource } from '../file';
import type { ImportFile } from '../import-file';
import type { ReadOptions } from '../options';
import { firstRows, isEmptyRow, type Row } from '../table/row';
import { BYTE_ORDER_MARK, writeCsv } from '../table/write-csv';
import { UNREADABLE } from '../text/clean';
import { DOUBLE_ENCODED, repairDoubleEncoding } from '../text/double-encoding';
import { readBalanceRow } from './balance-row';
import { readCatalogRow } from './catalog-row';
import { CellAccount, shownColumns } from './cell-account';
import { Cells, cellText, type SheetStyle } from './cells';
import { customCellsOf } from './custom-columns';
import { FIELDS } from './kinds';
import { findLayout, requireFields, type Layout } from './layout';
import { readHoldRow, readLoanRow } from './lending-rows';
import { readMemberRow } from './member-row';
import { SAMPLE_ROWS, TABLE_OPENERS } from './open-table';
import { withOwnData } from './own-export';
import { readPreferences } from './preferences';
import { RowHabits } from './row-habits';
import { learnStyle } from './style';

const ROW_READERS: { [Kind in ImportKind]: (row: Cells<string>) => EntryValues[Kind] } = {
  catalog: readCatalogRow,
  members: (row) => ({ ...readMemberRow(row), ...readPreferences(row) }),
  loans: (row) => ({ ...readLoanRow(row), branch: row.text('branch') }),
  holds: readHoldRow,
  balances: readBalanceRow,
};
const PROBLEM_HEADER = 'Import problem';
const TOTAL = /^(grand |sub)?total[se]?(:? ?\d[\d,.]*|:)?$/i;

/** Files joined from several pages repeat their header, and one pasted from a chat is fenced. */
function isData(row: Row, { headerRow, columns }: Layout): boolean {
  if (row.number <= headerRow || isEmptyRow(row) || row.cells.join('') === '```') return false;
  const repeatsHeader = columns.every(
    ({ header, field }, index) => !field || cellText(row.cells[index]) === header,
  );
  return !repeatsHeader;
}

function checkShape({ cells, error }: Row, { columns }: Layout, warnings: string[]): void {
  if (error) throw new Rejection(error);
  if (cells.slice(columns.length).some((cell) => cell.trim() !== '')) {
    throw new Rejection(
      say(
        'It has {cells} cells and the header has {columns}. Put quotation marks around a value that holds the separator.',
        { cells: cells.length, columns: columns.length },
      ),
    );
  }
  const [first = '', ...rest] = cells.filter((cell) => cell.trim() !== '');
  if (TOTAL.test(first.trim()) && !rest.some((cell) => /\p{L}/u.test(cell))) {
    throw new Rejection(phrase('It looks like a row of totals.'));
  }
  const garbled = columns.find(({ field }, index) => field && cells[index]?.includes(UNREADABLE));
  if (garbled)
    warnings.push(
      say('"{header}" has a character that could not be read. It shows as {mark}.', {
        header: garbled.header,
        mark: UNREADABLE,
      }),
    );
}

export async function openSheetFile<Kind extends ImportKind>(
  kind: Kind,
  format: keyof typeof TABLE_OPENERS,
  file: FileSource,
  options: ReadOptions,
): Promise<ImportFile<EntryValues[Kind]>> {
  const source = metered(file);
  const { table, ...description } = await TABLE_OPENERS[format](kind, source, options);
  const sample = await firstRows(table, SAMPLE_ROWS);
  if (sample.length === 0) throw new FileError('file_empty', phrase('The file is empty.'));
  const layout = findLayout(kind, sample, {
    ...options,
    columns: { ...table.fields, ...options.columns },
  });
  let account = new CellAccount(layout);
  let learnt: SheetStyle | undefined;
  let progress = 0;

  return {
    description: {
      ...description,
      headerRow: layout.headerRow,
      columns: shownColumns(layout.columns),
      warnings: [...description.warnings, ...layout.warnings],
    },
    progress: () => progress,
    async account() {
      const { columns, warnings } = account.result();
      const words = learnt?.glossary.words() ?? [];
      return { columns, words, warnings: [...(learnt?.warnings ?? []), ...warnings] };
    },

    async *entries() {
      requireFields(kind, layout);
      const style = await learnStyle(kind, table, layout, sample, options);
      [account, learnt] = [new CellAccount(layout), style];
      const habits = new RowHabits(layout, sample);
      for await (const batch of table.batches()) {
        const [from, to] = [progress, source.fraction()];
        for (const [index, row] of batch.entries()) {
          progress = from + ((to - from) * (index + 1)) / batch.length;
          if (!isData(row, layout)) continue;
          const noticed: string[] = [];
          const written = style.exact ? row.cells : habits.read(row, noticed);
          const texts = style.exact ? written : written.map(repairDoubleEncoding);
          const cells = new Cells(texts, layout.columnsByField, FIELDS[kind], style);
          cells.warnings.push(...noticed);
          if (texts.some((text, at) => text !== written[at] && layout.columns[at]?.field)) {
            cells.warnings.push(DOUBLE_ENCODED);
          }
          const entry = toEntry(row.number, cells.warnings, () => {
            checkShape(row, layout, cells.warnings);
            const value = withOwnData(cells, ROW_READERS[kind](cells));
            if (layout.custom.size === 0) return value;
            return { ...value, custom: customCellsOf(cells, layout.custom) };
          });
          account.add(texts, entry.value === null ? null : cells.taken);
          yield entry;
        }
      }
    },

    async *extract(causes) {
      const headers = layout.columns.map(({ header }) => header);
      // The cause comes first, so that a row with too many cells still has too many.
      const oldCauses = headers[0] === PROBLEM_HEADER ? 1 : 0;
      yield BYTE_ORDER_MARK + writeCsv([[PROBLEM_HEADER, ...headers.slice(oldCauses)]]);
      for await (const batch of table.batches()) {
        const rejected = batch.filter(({ number }) => causes.has(number));
        yield writeCsv(
          rejected.map(({ number, cells }) => [
            `Row ${number}: ${causes.get(number)}`,
            ...cells.slice(oldCauses).map(unguardCell),
          ]),
        );
      }
    },
  };
}
