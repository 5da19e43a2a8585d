import { Badge } from '@carrel/ui';
import { Columns3 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { fromServer, t } from '../i18n';
import { OptionalSelect } from '../shared/fields';
import { dotted, number } from '../shared/format';
import { Section } from '../shared/page';
import { Table } from '../shared/table';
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

function FieldChoice({
  record,
  previewWith,
  column,
}: ReadingProps & { column: FileColumn }): ReactElement {
  const { header, field } = column;
  const chosen = record.options.columns ?? {};
  const fields = record.fields.map(({ name, label, required }) => ({
    value: name,
    label: required ? t('{field} (needed)', { field: fromServer(label) }) : fromServer(label),
  }));
  return (
    <OptionalSelect
      className="import-field"
      label={t('Import “{header}” as', { header })}
      hideLabel
      none={t('Left out // of a column')}
      options={fields}
      value={Object.hasOwn(chosen, header) ? chosen[header] : field}
      onChange={(name) => previewWith({ columns: { ...chosen, [header]: name } })}
    />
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
  const labelOf = ({ field }: FileColumn): string =>
    fromServer(record.fields.find(({ name }) => name === field)?.label ?? '');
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
                  labelOf(column)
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
