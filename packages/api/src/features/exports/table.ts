import { customFieldsOf, moneyToDecimal } from '@carrel/domain';
import {
  csvHeader,
  customCells,
  ownCell,
  withCustomHeaders,
  writeCsv,
  type CsvCell,
  type OwnData,
} from '@carrel/formats';
import type { View } from '../../kernel';
import { memberValues } from './member-values';
import { pagesOf } from './pages';

export interface ExportRow {
  id: string;
  cells: Record<string, CsvCell>;
  /** For the `carrel_data` column of a CSV file. */
  own?: OwnData;
}

/** The columns are named as the importers know them, so that an export can be imported. */
export interface TableExport {
  columns: string[];
  /** One after the other, each in the order of its ids. */
  sections: ((view: View, after: string) => PromiseLike<ExportRow[]>)[];
  /** Whose custom fields follow the columns. */
  customOf?: 'member';
}

const MONEY_COLUMNS = new Set(['amount', 'balance']);

export async function* exportTable(
  view: View,
  table: TableExport,
  format: 'csv' | 'jsonl',
): AsyncGenerator<string> {
  const { settings } = view.policy;
  function csvRow({ cells, own }: ExportRow): CsvCell[] {
    const plain = table.columns.map((column) =>
      MONEY_COLUMNS.has(column)
        ? moneyToDecimal(Number(cells[column]), settings)
        : (cells[column] ?? null),
    );
    return [...plain, ownCell(settings, own)];
  }

  const fields = table.customOf ? customFieldsOf(view.policy, table.customOf) : [];
  if (format === 'csv')
    yield withCustomHeaders(csvHeader([...table.columns, 'carrelData']), fields);
  for (const rowsAfter of table.sections) {
    for await (const rows of pagesOf((after) => rowsAfter(view, after))) {
      const custom = await memberValues(view, fields, rows);
      const jsonLine = ({ id, cells }: ExportRow): string =>
        `${JSON.stringify({ id, ...cells, custom: custom.get(id) })}\n`;
      yield format === 'csv'
        ? writeCsv(rows.map((row) => [...csvRow(row), ...customCells(fields, custom.get(row.id))]))
        : rows.map(jsonLine).join('');
    }
  }
}
