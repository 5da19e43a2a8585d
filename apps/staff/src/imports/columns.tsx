import { Badge, Button } from '@carrel/ui';
import { Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../i18n';
import { dotted, number } from '../shared/format';
import { Section } from '../shared/page';
import { Table } from '../shared/table';
import { FieldChoice, fieldLabel } from './field-choice';
import { isDraft, isLeftOut, type FileColumn, type ReadingProps } from './kinds';

function Mark({ column }: { column: FileColumn }): ReactNode {
  const { isGuess, unused, yieldsTo: header } = column;
  return (
    <span className="import-mark">
      {isLeftOut(column) && <Badge tone="warning">{t('Left out // of a column')}</Badge>}
      {isGuess && <Badge tone="info">{t('A guess')}</Badge>}
      {header !== null && <span className="muted">{t('“{header}” comes first', { header })}</span>}
      {unused > 0 && (
        <span className="muted">
          {t('{count, plural, one {# cell} other {# cells}} unused', { count: unused })}
        </span>
      )}
    </span>
  );
}

/** A column that only repeats another is not worth keeping, and one of secrets has no examples. */
function KeepAll({ record, previewWith }: ReadingProps): ReactNode {
  const all = record.description?.columns ?? [];
  const kept = all.filter(
    (column) =>
      isLeftOut(column) &&
      !column.yieldsTo &&
      record.options.columns?.[column.header] !== null &&
      column.examples.length > 0,
  );
  if (kept.length === 0 || (record.kind !== 'catalog' && record.kind !== 'members')) return null;
  const hasCopies = record.options.makeCopies || all.some(({ field }) => field === 'barcodes');
  const ofBooks = hasCopies ? 'copy' : 'title';
  const field = `custom:${record.kind === 'members' ? 'member' : ofBooks}`;
  const added = Object.fromEntries(kept.map(({ header }) => [header, field]));
  return (
    <Button onPress={() => previewWith({ columns: { ...record.options.columns, ...added } })}>
      {t('Keep the rest in custom fields')}
    </Button>
  );
}

/** Which column becomes what. It can be changed until the file is imported. */
export function Columns({ record, previewWith }: ReadingProps): ReactNode {
  const all = record.description?.columns ?? [];
  if (all.length === 0) return null;
  const isOpen = isDraft(record) && record.hasFile;
  const columns = all.filter(({ filled }) => filled > 0);
  const leftOut = columns.filter(isLeftOut).length;
  const empty = all.length - columns.length;
  return (
    <Section
      title={t('Columns')}
      actions={isOpen && <KeepAll record={record} previewWith={previewWith} />}
      lead={dotted(
        t('{imported} imported, {leftOut} left out', {
          imported: columns.length - leftOut,
          leftOut,
        }),
        empty > 0 && t('{count, plural, one {# is} other {# are}} empty', { count: empty }),
      )}
    >
      <Table
        label={t('Columns')}
        rows={record.failure ? all : columns}
        keyOf={({ header }) => header}
        columns={[
          { header: t('Column'), cell: ({ header }) => <strong>{header}</strong> },
          isOpen && {
            header: t('First values'),
            cell: ({ examples }) => (
              <span className="muted import-examples">{dotted(...examples)}</span>
            ),
          },
          {
            header: t('Filled cells'),
            kind: 'number',
            isMinor: true,
            cell: ({ filled }) => number(filled),
          },
          {
            header: t('Imported as'),
            cell: (column) => (
              <div className="import-fate">
                {isOpen ? (
                  <FieldChoice record={record} previewWith={previewWith} column={column} />
                ) : (
                  fieldLabel(record, column)
                )}
                <Mark column={column} />
              </div>
            ),
          },
        ]}
        empty={{ icon: Columns3, title: t('No columns') }}
      />
    </Section>
  );
}
