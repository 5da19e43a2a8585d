import { Badge, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Archive } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { client, trpc } from '../api';
import { fromServer, rich, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { dateTime, fileSize, listOf } from '../shared/format';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/page';
import { Table } from '../shared/table';
import { BackupWarning } from './backup-warning';

type Status = Outputs['system']['backups'];
type BackupFile = Status['files'][number];

const KINDS: Record<BackupFile['kind'], string> = {
  scheduled: t('Scheduled // of a backup'),
  manual: t('By hand // of a backup'),
  'before-upgrade': t('Before an upgrade'),
  'before-restore': t('Before a restore'),
};

function Kind({ kind, fault }: BackupFile): ReactElement {
  return (
    <>
      {KINDS[kind]}{' '}
      {fault === 'flawed' && <Badge tone="warning">{t('Fails a check // of a backup')}</Badge>}
      {fault === 'damaged' && <Badge tone="danger">{t('Damaged // of a backup')}</Badge>}
    </>
  );
}

function Trouble({ warning, lastError, brokenChecks }: Status): ReactNode {
  if (!warning) return null;
  return (
    <BackupWarning warning={warning}>
      {warning.reason === 'old' &&
        t('Back up now, and leave Carrel running for the scheduled ones.')}
      {lastError && t('The cause: {cause}', { cause: fromServer(lastError) })}
      {brokenChecks.length > 0 &&
        t('These checks fail: {checks}.', {
          checks: brokenChecks.map((check) => fromServer(check)).join('; '),
        })}
    </BackupWarning>
  );
}

function Keeping({ folder, everyHours, keep, keepPeriods }: Status): ReactElement {
  const { days, weeks, months } = keepPeriods;
  const periods = [
    days > 0 && t('{days, plural, one {# day} other {# days}} // of backups', { days }),
    weeks > 0 && t('{weeks, plural, one {# week} other {# weeks}} // of backups', { weeks }),
    months > 0 && t('{months, plural, one {# month} other {# months}} // of backups', { months }),
  ].filter((period) => period !== false);
  return (
    <p className="muted">
      {everyHours > 0
        ? t('Made every {hours, plural, one {# hour} other {# hours}}.', { hours: everyHours })
        : t('Scheduled backups are off.')}{' '}
      {everyHours > 0 &&
        periods.length > 0 &&
        t('One is kept for each of the last {periods}.', { periods: listOf(periods) })}{' '}
      {rich(
        '{keep, plural, one {The newest of each kind is} other {The newest # scheduled and # made by hand are}} kept in {folder}. ' +
          'Download one now and then, and keep it somewhere else.',
        { keep, folder: <span className="code anywhere">{folder}</span> },
      )}
    </p>
  );
}

export function Backups(): ReactElement {
  const backups = useQuery({ ...trpc.system.backups.queryOptions(), refetchInterval: 60_000 });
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
        {(status) => (
          <>
            <Trouble {...status} />
            <Keeping {...status} />
            <Table
              label={t('Backups')}
              rows={status.files}
              columns={[
                { header: t('Made // when a backup was'), cell: ({ at }) => dateTime(at) },
                { header: t('Kind // of a backup'), cell: (file) => <Kind {...file} /> },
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
