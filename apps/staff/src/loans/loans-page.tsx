import type { ReactElement } from 'react';
import { useParams } from 'wouter';
import { t } from '../i18n';
import { BranchFilter } from '../shared/filters';
import { Page } from '../shared/page';
import { useUrlState } from '../shared/url-state';
import { LoanTable } from './loan-table';

const TABS = [
  { to: '/loans', label: t('On loan // a list of loans') },
  { to: '/loans/overdue', label: t('Overdue // a list of loans') },
  { to: '/loans/ended', label: t('Returned // a list of loans') },
];

export function LoansPage(): ReactElement {
  const { tab } = useParams();
  const branchId = useUrlState().get('branch');
  const status = tab === 'overdue' || tab === 'ended' ? tab : 'open';
  return (
    <Page title={t('Loans')} tabs={TABS} actions={<BranchFilter />}>
      <LoanTable filter={{ status, branchId }} />
    </Page>
  );
}
