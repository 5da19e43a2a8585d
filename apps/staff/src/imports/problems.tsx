import { Badge, buttonClass } from '@carrel/ui';
import { CircleCheck, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { client } from '../api';
import { fromServer, t } from '../i18n';
import { dotted } from '../shared/format';
import { Section } from '../shared/page';
import { PagedTable } from '../shared/paged-table';
import { downloadUrl, type ImportDetails } from './kinds';

interface UnitWording {
  header: string;
  download: string;
  rejected: (count: number) => string;
}

const ROWS: UnitWording = {
  header: t('Row'),
  download: t('Download the rejected rows'),
  rejected: (count) => t('{count, plural, one {# row} other {# rows}} rejected', { count }),
};
const RECORDS: UnitWording = {
  header: t('Record // in a file'),
  download: t('Download the rejected records'),
  rejected: (count) => t('{count, plural, one {# record} other {# records}} rejected', { count }),
};

export function Problems({ record }: { record: ImportDetails }): ReactNode {
  const { id: importId, counts, description, rejectsPath, updatedAt } = record;
  if (counts.rejected + counts.warnings === 0 || record.expiredAt !== null) return null;
  const unit = description?.columns.length ? ROWS : RECORDS;
  const lead = dotted(
    counts.rejected > 0 && unit.rejected(counts.rejected),
    counts.warnings > 0 &&
      t('{count, plural, one {# warning} other {# warnings}}', { count: counts.warnings }),
  );
  const download = rejectsPath && (
    <a className={buttonClass()} href={downloadUrl(rejectsPath)} download>
      <Download />
      {unit.download}
    </a>
  );
  return (
    <Section title={t('Problems')} lead={lead} actions={download}>
      <PagedTable
        label={t('Problems')}
        isLive={false}
        input={{ importId, updatedAt }}
        load={({ cursor }) => client.imports.problems.query({ importId, cursor, limit: 10 })}
        columns={[
          {
            header: unit.header,
            kind: 'nowrap',
            cell: ({ position }) => position || t('Whole file'),
          },
          {
            header: t('Kind'),
            kind: 'nowrap',
            cell: ({ severity }) =>
              severity === 'error' ? (
                <Badge tone="danger">{t('Rejected // of a row or record')}</Badge>
              ) : (
                <Badge tone="warning">{t('Warning')}</Badge>
              ),
          },
          { header: t('Cause'), cell: ({ message }) => fromServer(message) },
        ]}
        empty={{ icon: CircleCheck, title: t('No more problems') }}
      />
    </Section>
  );
}
