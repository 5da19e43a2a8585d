import { FileUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client } from '../api';
import { fromServer, t } from '../i18n';
import { dateTime, number } from '../shared/format';
import { isAdmin } from '../shared/library';
import { Section } from '../shared/page';
import { PagedTable } from '../shared/paged-table';
import { ChooseFile } from './choose-file';
import { ImportStatus } from './import-status';
import { KINDS, type ImportKind } from './kinds';

export function ImportList(): ReactElement {
  const kinds = (Object.keys(KINDS) as ImportKind[]).filter(
    (kind) => kind !== 'everything' || isAdmin(),
  );
  return (
    <>
      <Section
        title={t('Bring a file in')}
        lead={t(
          'You see what it would change before anything is saved. To move from another system, work down this list.',
        )}
      >
        <div>
          {kinds.map((kind) => (
            <ChooseFile key={kind} kind={kind} />
          ))}
        </div>
      </Section>
      <PagedTable
        label={t('Imports')}
        input={{ limit: 20 }}
        load={(input) => client.imports.list.query(input)}
        columns={[
          {
            header: t('File'),
            cell: ({ id, fileName }) => <Link to={`/imports/${id}`}>{fileName}</Link>,
          },
          { header: t('Of // what an import holds'), cell: ({ kind }) => KINDS[kind].label },
          { header: t('Status'), cell: ({ status }) => <ImportStatus status={status} /> },
          {
            header: t('Read // a number of records'),
            kind: 'number',
            cell: ({ counts }) => number(counts.read),
          },
          {
            header: t('Rejected // a number of records'),
            kind: 'number',
            cell: ({ counts }) => number(counts.rejected),
          },
          {
            header: t('By // who did it'),
            cell: ({ actorName }) => actorName && fromServer(actorName),
          },
          { header: t('When'), kind: 'nowrap', cell: ({ createdAt }) => dateTime(createdAt) },
        ]}
        empty={{ icon: FileUp, title: t('Nothing has been imported yet') }}
      />
    </>
  );
}
