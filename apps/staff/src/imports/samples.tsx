import { Badge } from '@carrel/ui';
import { FileUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { fromServer, t } from '../i18n';
import { Section } from '../shared/page';
import { Table } from '../shared/table';
import type { ImportDetails } from './kinds';

export function Samples({ record: { description } }: { record: ImportDetails }): ReactElement {
  return (
    <Section title={t('The first changes')}>
      <Table
        label={t('The first changes')}
        rows={description?.samples ?? []}
        columns={[
          {
            header: description?.columns.length ? t('Row') : t('Record // in a file'),
            kind: 'nowrap',
            cell: ({ position }) => position,
          },
          {
            header: t('Change // what an import does to a record'),
            kind: 'nowrap',
            cell: ({ outcome }) =>
              outcome === 'created' ? (
                <Badge tone="success">{t('New // of a record')}</Badge>
              ) : (
                <Badge tone="info">{t('Updated // of a record')}</Badge>
              ),
          },
          { header: t('What'), cell: ({ summary }) => fromServer(summary, 'summary') },
        ]}
        empty={{ icon: FileUp, title: t('This file would change nothing') }}
      />
    </Section>
  );
}
