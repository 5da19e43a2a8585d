import { Alert, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { trpc } from '../api';
import { t } from '../i18n';
import { dateTime } from '../shared/format';
import { isAdmin } from '../shared/library';

type Warning = NonNullable<Outputs['system']['backupWarning']>;

const TITLES: Record<Warning['reason'], string> = {
  failed: t('The last backup failed'),
  flawed: t('The last backup found records that do not add up'),
  old: t('The library has no recent backup'),
};

function riskOf({ reason, lastGoodAt }: Warning): string {
  if (reason === 'flawed') return t('It was kept, and so were the good ones before it.');
  if (!lastGoodAt) return t('There is no good backup. If this computer fails, all could be lost.');
  return t('The last good one is from {time}. If this computer fails, later work could be lost.', {
    time: dateTime(lastGoodAt),
  });
}

export function BackupWarning(props: { warning: Warning; children: ReactNode }): ReactElement {
  const { warning, children } = props;
  return (
    <Alert tone={warning.reason === 'failed' ? 'danger' : 'warning'} title={TITLES[warning.reason]}>
      {riskOf(warning)} {children}
    </Alert>
  );
}

export function TodaysBackupWarning(): ReactNode {
  // No event tells that a backup has failed or grown old.
  const { data: warning } = useQuery({
    ...trpc.system.backupWarning.queryOptions(),
    refetchInterval: 60_000,
  });
  if (!warning) return null;
  return (
    <BackupWarning warning={warning}>
      {isAdmin() ? (
        <Link to="/settings/system">{t('See the backups')}</Link>
      ) : (
        t('Tell an administrator today.')
      )}
    </BackupWarning>
  );
}
