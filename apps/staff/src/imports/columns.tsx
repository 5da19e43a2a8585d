import { Columns3 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { fromServer, t } from '../i18n';
import { OptionalSelect } from '../shared/fields';
import { dotted } from '../shared/format';
import { Table } from '../shared/table';
import type { ReadingProps } from './kinds';

export function Columns({ record, previewWith }: ReadingProps): ReactElement {
  const chosen = record.options.columns ?? {};
  const fields = record.fields.map(({ name, label, required }) => ({
    value: name,
    label: required ? t('{field} (needed)', { field: fromServer(label) }) : fromServer(label),
  }));
  const columns = record.description?.columns ?? [];
  const leftOut = columns.filter(({ field }) => field === null).length;
  const imported = columns.length - leftOut;
  // Once needed, the list stays open: someone is working in it.
  const [wasNeeded, setWasNeeded] = useState(false);
  if (record.failure?.code === 'MAPPING_NEEDED' && !wasNeeded) setWasNeeded(true);
  return (
    <details className="import-columns" open={wasNeeded}>
      <summary>
        {t('Columns: {imported} imported, {leftOut} left out', { imported, leftOut })}
      </summary>
      <Table
        label={t('Columns')}
        rows={columns}
        keyOf={({ header }) => header}
        columns={[
          { header: t('Column'), cell: ({ header }) => <strong>{header}</strong> },
          {
            header: t('First values'),
            cell: ({ examples }) => (
              <span className="muted import-examples">{dotted(...examples)}</span>
            ),
          },
          {
            header: t('Imported as'),
            cell: ({ header, field }) => (
              <OptionalSelect
                className="import-field"
                label={t('Import “{header}” as', { header })}
                hideLabel
                none={t('Left out // of a column')}
                options={fields}
                value={Object.hasOwn(chosen, header) ? chosen[header] : field}
                onChange={(name) => previewWith({ columns: { ...chosen, [header]: name } })}
              />
            ),
          },
        ]}
        empty={{ icon: Columns3, title: t('No columns') }}
      />
    </details>
  );
}
