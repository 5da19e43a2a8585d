import type { ReactElement } from 'react';
import { useLocation } from 'wouter';
import { Overview } from '../account/overview';
import { useWording } from '../shell/display';
import { History } from './history';
import { Page } from './layout';

const TABS = ['loans', 'holds', 'fines', 'history'];

export default function AccountPage({ tab }: { tab?: string }): ReactElement {
  const { t } = useWording();
  const [, navigate] = useLocation();
  return (
    <Page title={t('My books')}>
      <Overview
        tab={TABS.find((known) => known === tab) ?? 'loans'}
        onTab={(chosen) => navigate(`/account/${chosen}`, { replace: true })}
        onPay={({ url }) => location.assign(url)}
        history={(account) => <History account={account} />}
      />
    </Page>
  );
}
