import { Alert, Badge, Tabs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement, ReactNode } from 'react';
import { useWording } from '../shell/display';
import { Awaiting } from '../shell/outcome';
import { useSession } from '../shell/session';
import { Fines, type StartedPayment } from './fines';
import { Holds } from './holds';
import { Loans } from './loans';
import type { Account } from './queries';

/** Whatever stops the patron from borrowing. */
export function Standing({ account }: { account: Account }): ReactElement | null {
  const { refusal } = useWording();
  if (account.refusals.length === 0) return null;
  return <Alert tone="warning">{account.refusals.map(refusal).join(' ')}</Alert>;
}

interface OverviewProps {
  onPay: (payment: StartedPayment) => void;
  tab?: string;
  onTab?: (tab: string) => void;
  /** A tab that only the patron's own device shows. */
  history?: (account: Account) => ReactNode;
}

export function Overview({ onPay, tab, onTab, history }: OverviewProps): ReactElement {
  const { t, money } = useWording();
  const query = useQuery(useSession().trpc.members.get.queryOptions());
  const account = query.data;
  if (!account) return <Awaiting query={query} />;

  const { loans, overdueLoans, holds, readyHolds, balance } = account;
  const loansBadge = loans > 0 && (
    <Badge tone={overdueLoans > 0 ? 'danger' : 'neutral'}>{loans}</Badge>
  );
  const holdsBadge = holds > 0 && (
    <Badge tone={readyHolds > 0 ? 'success' : 'neutral'}>{holds}</Badge>
  );
  const finesBadge = balance > 0 && <Badge tone="danger">{money(balance)}</Badge>;
  const tabs = [
    {
      id: 'loans',
      label: (
        <>
          {t('Loans')} {loansBadge}
        </>
      ),
      content: <Loans account={account} />,
    },
    {
      id: 'holds',
      label: (
        <>
          {t('Holds')} {holdsBadge}
        </>
      ),
      content: <Holds />,
    },
    {
      id: 'fines',
      label: (
        <>
          {t('Fines')} {finesBadge}
        </>
      ),
      content: <Fines account={account} onPay={onPay} />,
    },
    ...(history ? [{ id: 'history', label: t('History'), content: history(account) }] : []),
  ];
  return (
    <div className="overview stack">
      <Standing account={account} />
      <Tabs label={t('My account')} tabs={tabs} selected={tab} onSelect={onTab} />
    </div>
  );
}
