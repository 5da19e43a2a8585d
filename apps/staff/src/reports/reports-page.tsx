import type { ReactElement } from 'react';
import { useLocation } from 'wouter';
import { t } from '../i18n';
import { Page } from '../shared/page';
import { useUrlState, withQuery } from '../shared/url-state';
import { CirculationReport, PopularReport } from './circulation-report';
import { OverdueReport } from './overdue-report';
import { RevenueReport } from './revenue-report';
import { NeverBorrowedReport, QueueReport } from './stock-reports';

const REPORTS = [
  { to: '/reports', label: t('Circulation'), component: CirculationReport },
  { to: '/reports/popular', label: t('Popular titles'), component: PopularReport },
  { to: '/reports/overdues', label: t('Overdues'), component: OverdueReport },
  { to: '/reports/revenue', label: t('Revenue and waivers'), component: RevenueReport },
  { to: '/reports/queues', label: t('Long queues'), component: QueueReport },
  { to: '/reports/never-borrowed', label: t('Never borrowed'), component: NeverBorrowedReport },
] as const;

export function ReportsPage(): ReactElement {
  const [path] = useLocation();
  const url = useUrlState();
  const { component: Report } = REPORTS.find(({ to }) => to === path) ?? REPORTS[0];
  const kept = { from: url.get('from'), to: url.get('to'), branch: url.get('branch') };
  return (
    <Page
      title={t('Reports')}
      tabs={REPORTS.map(({ to, label }) => ({ to: withQuery(to, kept), label }))}
    >
      <Report />
    </Page>
  );
}
