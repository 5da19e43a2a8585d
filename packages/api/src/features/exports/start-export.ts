import { customFieldsOf, moneyToDecimal, refuse, say } from '@carrel/domain';
import { csvHeader, customCells, withCustomHeaders, writeCsv, type CsvCell } from '@carrel/formats';
import { transact, viewOf, type Actor, type Library, type View } from '../../kernel';
import { exportCatalog } from './catalog';
import { formatsOf, type ExportFormat, type ExportKind } from './formats';
import { TABLE_EXPORTS, type ExportRow, type TableExport } from './lending';
import { memberValues } from './member-values';
import { pagesOf } from './pages';

const MONEY_COLUMNS = new Set(['amount', 'balance']);

async function* exportTable(
  view: View,
  table: TableExport,
  format: ExportFormat,
): AsyncGenerator<string> {
  function cellsOf(row: ExportRow): CsvCell[] {
    return table.columns.map((column) =>
      MONEY_COLUMNS.has(column)
        ? moneyToDecimal(Number(row[column]), view.policy.settings)
        : (row[column] ?? null),
    );
  }

  const fields = table.customOf ? customFieldsOf(view.policy, table.customOf) : [];
  if (format === 'csv') yield withCustomHeaders(csvHeader(table.columns), fields);
  for await (const rows of pagesOf((after) => table.rowsAfter(view, after))) {
    const custom = await memberValues(view, fields, rows);
    yield format === 'csv'
      ? writeCsv(rows.map((row) => [...cellsOf(row), ...customCells(fields, custom.get(row.id))]))
      : rows.map((row) => `${JSON.stringify({ ...row, custom: custom.get(row.id) })}\n`).join('');
  }
}

/** Notes the export in the audit trail, and answers with its content, to be read as it is written. */
export async function startExport(
  library: Library,
  actor: Actor,
  { kind, format }: { kind: ExportKind; format: ExportFormat },
): Promise<AsyncGenerator<string | Buffer>> {
  if (!formatsOf(kind).includes(format)) {
    refuse('INVALID_INPUT', say('Export {kind} as csv or jsonl.', { kind }));
  }
  await transact(library, actor, (tx) => tx.emit({ type: 'export.made', data: { kind, format } }));
  const view = await viewOf(library, actor);
  return kind === 'catalog'
    ? exportCatalog(view, format)
    : exportTable(view, TABLE_EXPORTS[kind], format);
}
