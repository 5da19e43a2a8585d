import { Alert, Badge, Button, buttonClass, EmptyState } from '@carrel/ui';
import { useInfiniteQuery } from '@tanstack/react-query';
import { BookOpen, CalendarCheck, ExternalLink, RefreshCw, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';
import { Awaiting, BY_CURSOR, Problem, ShowMore } from '../shell/outcome';
import { useAction, useSession } from '../shell/session';
import { ItemCard } from './item-card';
import type { Account, Loan } from './queries';

function LoanCard({ loan }: { loan: Loan }): ReactElement {
  const { t, day, money, refusal } = useWording();
  const { onReceipt, kioskBranchId } = useSession();
  const renew = useAction(async (client) => {
    const { receipt } = await client.circulation.renew.mutate({ loanId: loan.id });
    if (receipt) onReceipt?.(receipt);
  });
  const giveBack = useAction((client) =>
    client.circulation.returnDigital.mutate({ loanId: loan.id }),
  );
  const obstacles = loan.renewalRefusals ?? [];
  const date = day(loan.dueOn);
  const link = !kioskBranchId && loan.link?.match(/^https?:\/\/.*/i)?.[0];

  const actions = (
    <>
      {link && (
        <a
          className={buttonClass({ variant: 'primary' })}
          href={link}
          target="_blank"
          rel="noreferrer"
        >
          <ExternalLink />
          {t('Open // a button: to read or listen online')}
        </a>
      )}
      {obstacles.length === 0 && (
        <Button
          icon={RefreshCw}
          aria-label={`${t('Renew')}: ${loan.title.title}`}
          isPending={renew.isPending}
          onPress={() => renew.mutate()}
        >
          {t('Renew')}
        </Button>
      )}
      {loan.digital && (
        <Button isPending={giveBack.isPending} onPress={() => giveBack.mutate()}>
          {t('Return now')}
        </Button>
      )}
    </>
  );
  return (
    <ItemCard title={loan.title} actions={actions}>
      <output>
        {loan.overdue ? (
          <Badge tone="danger" icon={TriangleAlert}>
            {t('Overdue since {date}', { date })}
          </Badge>
        ) : (
          <Badge tone={renew.isSuccess ? 'success' : 'brand'} icon={CalendarCheck}>
            {t(renew.isSuccess ? 'Renewed until {date}' : 'Due {date}', { date })}
          </Badge>
        )}
      </output>
      {loan.accruingFine > 0 && (
        <p className="item__note">
          {t('Fine so far: {amount}', { amount: money(loan.accruingFine) })}
        </p>
      )}
      <p className="item__note">
        {obstacles.length > 0
          ? obstacles.map(refusal).join(' ')
          : t('{count, plural, one {# renewal left} other {# renewals left}}', {
              count: loan.renewalsLeft,
            })}
      </p>
      <Problem error={renew.error ?? giveBack.error} />
    </ItemCard>
  );
}

export function Loans({ account }: { account: Account }): ReactElement {
  const { t } = useWording();
  const { trpc, onReceipt } = useSession();
  const query = useInfiniteQuery(trpc.loans.list.infiniteQueryOptions({}, BY_CURSOR));
  const renewAll = useAction(async (client) => {
    const { renewed, refused } = await client.circulation.renewAll.mutate({});
    for (const { receipt } of renewed) if (receipt) onReceipt?.(receipt);
    return { renewed: renewed.length, refused: refused.length };
  });

  const loans = query.data?.pages.flatMap(({ items }) => items);
  if (!loans) return <Awaiting query={query} />;
  if (loans.length === 0) {
    return (
      <EmptyState icon={BookOpen} title={t('Nothing on loan')}>
        <p>{t('What you borrow will show here, with its due date.')}</p>
      </EmptyState>
    );
  }
  const canRenewAll = loans.length > 1 && loans.some((loan) => loan.renewalRefusals?.length === 0);
  const outcome = renewAll.data;
  return (
    <div className="stack">
      <div className="row spread">
        <p className="muted">
          {t('{count, number} of {limit, number} on loan', {
            count: account.loans,
            limit: account.tier.maxLoans,
          })}
        </p>
        {canRenewAll && (
          <Button
            variant="primary"
            icon={RefreshCw}
            isPending={renewAll.isPending}
            onPress={() => renewAll.mutate()}
          >
            {t('Renew all')}
          </Button>
        )}
      </div>
      <Problem error={renewAll.error} />
      {outcome && (
        <Alert tone={outcome.refused > 0 ? 'warning' : 'success'}>
          {t('{count, plural, one {# loan renewed.} other {# loans renewed.}}', {
            count: outcome.renewed,
          })}{' '}
          {outcome.refused > 0 &&
            t(
              '{count, plural, one {# could not be renewed. The reason is beside it.} other {# could not be renewed. The reason is beside each.}}',
              { count: outcome.refused },
            )}
        </Alert>
      )}
      <ul className="items">
        {loans.map((loan) => (
          <LoanCard key={loan.id} loan={loan} />
        ))}
      </ul>
      <ShowMore query={query} />
    </div>
  );
}
