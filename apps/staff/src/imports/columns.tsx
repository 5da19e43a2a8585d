import { Badge } from '@carrel/ui';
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
