import { refuse, say } from '@carrel/domain';
import { transact, viewOf, type Actor, type Library } from '../../kernel';
import { exportCatalog } from './catalog';
import { exportEverything } from './everything';
import type { ExportFormat, ExportKind } from './formats';
import { holdExport } from './holds';
import { ledgerExport } from './ledger';
import { loanExport } from './loans';
import { memberExport } from './members';
import { exportTable } from './table';

type Content = AsyncGenerator<string | Buffer>;

const TABLE_EXPORTS = {
  members: memberExport,
  loans: loanExport,
  holds: holdExport,
  ledger: ledgerExport({ withHistory: false }),
};

async function noteExport(
  library: Library,
  actor: Actor,
  kind: string,
  format: string,
): Promise<void> {
  await transact(library, actor, (tx) => tx.emit({ type: 'export.made', data: { kind, format } }));
}

/** Notes the export in the audit trail, and answers with its content, to be read as it is written. */
export async function startExport(
  library: Library,
  actor: Actor,
  { kind, format }: { kind: ExportKind; format: ExportFormat },
): Promise<Content> {
  const isTable = format === 'csv' || format === 'jsonl';
  if (kind !== 'catalog' && !isTable) {
    refuse('INVALID_INPUT', say('Export {kind} as csv or jsonl.', { kind }));
  }
  await noteExport(library, actor, kind, format);
  const view = await viewOf(library, actor);
  if (kind === 'catalog') return exportCatalog(view, format);
  return exportTable(view, TABLE_EXPORTS[kind], format === 'csv' ? 'csv' : 'jsonl');
}

/** The same for the zip of everything. */
export async function startFullExport(library: Library, actor: Actor): Promise<Content> {
  await noteExport(library, actor, 'everything', 'zip');
  return exportEverything(library, actor);
}
