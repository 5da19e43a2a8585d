import type { Outputs } from '@carrel/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { trpc } from '../api';
import { eventName } from '../audit/event-names';
import { actorOf } from '../audit/event-words';
import { ToDo } from '../desk/desk-home';
import { currentLocale, t } from '../i18n';
import { TodaysBackupWarning } from '../settings/backup-warning';
import { CloseButton } from '../settings/closing';
import { BranchFilter } from '../shared/filters';
import { clockTime, dotted, formatTime, money } from '../shared/format';
import { isAdmin, today, workingBranch } from '../shared/library';
import { shownName } from '../shared/links';
import { Loaded } from '../shared/loaded';
import { Page, Section } from '../shared/page';
import { Stat } from '../shared/stat';
import { useUrlState } from '../shared/url-state';
import { BarChart } from './bar-chart';

type Today = Outputs['reports']['today'];

const [OPENS, CLOSES] = [8, 19];

/** The usual working day, widened to every hour in which something happened. */
function busyHours({ hours }: Today): Today['hours'] {
  const busy = hours
    .filter(({ checkouts, returns }) => checkouts + returns > 0)
    .map(({ hour }) => hour);
  return hours.slice(Math.min(OPENS, ...busy), Math.max(CLOSES, ...busy) + 1);
}

function hourName(hour: number): string {
  return new Date(Date.UTC(2000, 0, 1, hour)).toLocaleTimeString(currentLocale(), {
    hour: 'numeric',
    timeZone: 'UTC',
  });
}

function Activity({ branchId }: { branchId: string | undefined }): ReactElement {
  const query = useQuery(
    trpc.audit.list.queryOptions({ branchId, from: today(), type: 'loan.', limit: 9 }),
  );
  return (
    <Section title={t('As it happens')} actions={<Link to="/audit">{t('See everything')}</Link>}>
      <Loaded query={query}>
        {({ items }) => (
          <ul className="rows feed">
            {items.map((entry) => (
              <li key={entry.seq}>
                <div>
                  <strong>{eventName(entry.type)}</strong>{' '}
                  {entry.titleId && (
                    <Link to={`/catalog/titles/${entry.titleId}`}>{entry.title}</Link>
                  )}
                  <small>
                    {dotted(shownName(entry.memberName), actorOf(entry) ?? entry.device)}
                  </small>
                </div>
                <time className="muted">{clockTime(entry.at)}</time>
              </li>
            ))}
            {items.length === 0 && <li className="muted">{t('No loans or returns yet today.')}</li>}
          </ul>
        )}
      </Loaded>
    </Section>
  );
}

export function TodayPage(): ReactElement {
  const branchId = useUrlState().get('branch');
  const query = useQuery({
    ...trpc.reports.today.queryOptions({ branchId }),
    placeholderData: keepPreviousData,
    refetchInterval: 60_000,
  });
  return (
    <Page
      title={t('Today')}
      lead={formatTime(today(), { dateStyle: 'full' })}
      actions={
        <>
          <BranchFilter />
          {isAdmin() && <CloseButton branchId={branchId ?? workingBranch().id} />}
        </>
      }
    >
      <TodaysBackupWarning />
      <Loaded query={query}>
        {(day) => (
          <>
            <dl className="card stats">
              <Stat label={t('Lent // how many')} value={day.checkouts} />
              <Stat label={t('Returned // how many')} value={day.returns} />
              <Stat label={t('Renewed // how many')} value={day.renewals} />
              <Stat
                label={t('Taken // money received')}
                value={money(day.revenue)}
                to="/reports/revenue"
              />
              <Stat label={t('On loan // how many')} value={day.onLoan} to="/loans" />
              <Stat label={t('Overdue // how many')} value={day.overdue} to="/loans/overdue" />
              <Stat label={t('Holds waiting')} value={day.holdsWaiting} to="/reports/queues" />
              <Stat
                label={t('Owed // by all members')}
                value={money(day.owed)}
                to="/members?balance=owing"
              />
            </dl>
            <div className="columns columns--wide-first">
              <div className="stack">
                <Section title={t('By the hour')}>
                  <BarChart
                    label={t('Today by the hour')}
                    points={busyHours(day)}
                    labelOf={({ hour }) => hourName(hour)}
                    series={[
                      { name: t('Lent // how many'), figure: ({ checkouts }) => checkouts },
                      { name: t('Returned // how many'), figure: ({ returns }) => returns },
                    ]}
                  />
                </Section>
                <ToDo />
              </div>
              <Activity branchId={branchId} />
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}
