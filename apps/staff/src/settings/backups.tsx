import { Alert } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Archive } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { fromServer, rich, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { dateTime, fileSize } from '../shared/format';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/page';
import { Table } from '../shared/table';

export function Backups(): ReactElement {
  const backups = useQuery(trpc.system.backups.queryOptions());
  return (
    <Section
      title={t('Backups')}
      actions={
        <ActionButton
          size="small"
          icon={Archive}
          done={t('The backup is made.')}
          run={() => client.system.backUp.mutate({})}
        >
          {t('Back up now')}
        </ActionButton>
      }
    >
      <Loaded query={backups}>
        {({ folder, everyHours, keep, lastError, files }) => (
          <>
            {lastError && (
              <Alert tone="danger" title={t('The last backup failed')}>
                {fromServer(lastError)}
              </Alert>
            )}
            <p className="muted">
              {everyHours > 0
                ? t('Made every {hours, plural, one {# hour} other {# hours}}.', {
                    hours: everyHours,
                  })
                : t('Scheduled backups are off.')}{' '}
              {rich(
                '{keep, plural, one {The newest is} other {The newest # are}} kept in {folder}. Download one now and then, and keep it somewhere else.',
                { keep, folder: <span className="code anywhere">{folder}</span> },
              )}
            </p>
            <Table
              label={t('Backups')}
              rows={files}
              columns={[
                { header: t('Made // when a backup was'), cell: ({ at }) => dateTime(at) },
                { header: t('Size'), kind: 'number', cell: ({ bytes }) => fileSize(bytes) },
                {
                  header: t('Actions'),
                  kind: 'actions',
                  cell: ({ name }) => (
                    <a
                      href={`/files/backups/${encodeURIComponent(name)}?app=staff`}
                      download
                      aria-label={t('Download {name}', { name })}
                    >
                      {t('Download')}
                    </a>
                  ),
                },
              ]}
              empty={{ icon: Archive, title: t('No backups yet') }}
            />
          </>
        )}
      </Loaded>
    </Section>
  );
}
