export const EXPORT_KINDS = ['catalog', 'members', 'loans', 'holds', 'ledger'] as const;
export type ExportKind = (typeof EXPORT_KINDS)[number];

export const EXPORT_FORMATS = ['csv', 'jsonl', 'marc', 'marcxml'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export function formatsOf(kind: ExportKind): readonly ExportFormat[] {
  return kind === 'catalog' ? EXPORT_FORMATS : ['csv', 'jsonl'];
}
