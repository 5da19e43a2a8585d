import { withIssue } from '@carrel/domain';
import { absorbSecondTap, Alert, Badge, Button, buttonClass, EmptyState } from '@carrel/ui';
import { useInfiniteQuery } from '@tanstack/react-query';
import { BookOpen, CalendarCheck, ExternalLink, RefreshCw, TriangleAlert } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useWording } from '../shell/display';
import { Awaiting, BY_CURSOR, Problem, ShowMore } from '../shell/outcome';
import { useAction, useSession } from '../shell/session';
import { ItemCard } from './item-card';
import type { Account, Loan } from './queries';
import { useSteadyOrder } from './use-steady-order';

function isRenewable(loan: Loan): boolean {
  return loan.renewalRefusals?.length === 0;
}

/** A button that was there stays, disabled, so that nothing slides into its place. */
function useWasEver(isSo: boolean): boolean {
  const [wasEver, setWasEver] = useState(isSo);
  if (isSo && !wasEver) setWasEver(true);
  return wasEver || isSo;
}

function RenewalNote({ loan }: { loan: Loan }): ReactElement {
  const { t, day, refusal } = useWording();
  const refusals = loan.renewalRefusals ?? [];
  // A date to come back on would be a false promise while something else is in the way.
  const obstacles = refusals.filter(({ details }) => !details?.renewableOn);
  if (obstacles.length > 0) return <p className="item__note">{obstacles.map(refusal).join(' ')}</p>;
  const count = loan.renewalsLeft;
  const renewableOn = refusals[0]?.details?.renewableOn;
  return (
    <p className="item__note">
      {renewableOn
        ? t('{count, plural, one {# renewal left} other {# renewals left}}, from {date}', {
            count,
            date: day(String(renewableOn)),
          })
        : t('{count, plural, one {# renewal left} other {# renewals left}}', { count })}
    </p>
  );
}

function LoanCard({ loan }: { loan: Loan }): ReactElement {
  const { t, day, money } = useWording();
  const { onReceipt, kioskBranchId } = useSession();
  const renew = useAction(async (client) => {
    const { receipt } = await client.circulation.renew.mutate({ loanId: loan.id });
    if (receipt) onReceipt?.(receipt);
  });
  const giveBack = useAction((client) =>
    client.circulation.returnDigital.mutate({ loanId: loan.id }),
  );
  const offersRenewal = useWasEver(isRenewable(loan));
  const name = withIssue(loan.title.title, loan.issue);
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
      {offersRenewal && (
        <Button
          icon={RefreshCw}
          aria-label={`${t('Renew')}: ${name}`}
          isPending={renew.isPending}
          isDisabled={!isRenewable(loan)}
          onPress={(press) => {
            absorbSecondTap(press);
            renew.mutate();
          }}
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
    <ItemCard title={loan.title} heading={name} actions={actions}>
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
      <RenewalNote loan={loan} />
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

  const loans = useSteadyOrder(query.data?.pages.flatMap(({ items }) => items));
  const canRenew = loans?.some(isRenewable) ?? false;
  const offersRenewAll = useWasEver(canRenew && (loans?.length ?? 0) > 1);
  if (!loans) return <Awaiting query={query} />;
  if (loans.length === 0) {
    return (
      <EmptyState icon={BookOpen} title={t('Nothing on loan')}>
        <p>{t('What you borrow will show here, with its due date.')}</p>
      </EmptyState>
    );
  }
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
        {offersRenewAll && (
          <Button
            variant="primary"
            icon={RefreshCw}
            isPending={renewAll.isPending}
            isDisabled={!canRenew}
            onPress={(press) => {
              absorbSecondTap(press);
              renewAll.mutate();
            }}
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
