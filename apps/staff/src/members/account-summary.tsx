import type { Money } from '@carrel/domain';
import { Alert, type Outputs } from '@carrel/ui';
import { StickyNote } from 'lucide-react';
import type { ReactElement } from 'react';
import { NoPinNote } from '../first-pins/at-the-desk';
import { fromServer, t } from '../i18n';
import { dotted, money } from '../shared/format';
import { staffWording } from '../shared/problems';
import { Stat } from '../shared/stat';
import { RenewMembershipButton } from './membership';

export type Account = Outputs['members']['get'];

export function balanceText(balance: Money): string {
  return balance < 0 ? t('{amount} credit', { amount: money(-balance) }) : money(balance);
}

export function hasExpired({ refusals }: Account): boolean {
  return refusals.some(({ code }) => code === 'MEMBERSHIP_EXPIRED');
}

export function ProcessingAlert({ account }: { account: Account }): ReactElement | null {
  if (account.processing === 0) return null;
  return (
    <Alert
      tone="warning"
      title={t('{amount} paid online is still clearing', { amount: money(account.processing) })}
    >
      {t('It comes off the balance when the bank confirms it. Do not take it again.')}
    </Alert>
  );
}

export function AccountAlerts({ account }: { account: Account }): ReactElement {
  const { refusals, blockReason, note } = account;
  return (
    <>
      {refusals.length > 0 && (
        <Alert tone="danger" title={t('Cannot borrow')}>
          {refusals.map((refusal) => (
            <p key={refusal.code}>{staffWording(refusal)}</p>
          ))}
          {blockReason && <p>{t('Reason: {reason}', { reason: fromServer(blockReason) })}</p>}
          {hasExpired(account) && account.status !== 'closed' && (
            <div className="alert-action">
              <RenewMembershipButton member={account} />
            </div>
          )}
        </Alert>
      )}
      <ProcessingAlert account={account} />
      {note && (
        <Alert icon={StickyNote}>
          <p className="as-typed">{note}</p>
        </Alert>
      )}
      {!account.hasPin && account.status !== 'closed' && <NoPinNote member={account} />}
    </>
  );
}

export function AccountFigures({ account }: { account: Account }): ReactElement {
  const { loans, overdueLoans, holds, readyHolds, balance, debt, tier } = account;
  return (
    <dl className="stats">
      <Stat
        label={t('Loans')}
        value={t('{count} of {limit}', { count: loans, limit: tier.maxLoans })}
        note={dotted(overdueLoans > 0 && t('{count} overdue // loans', { count: overdueLoans }))}
        isAlarming
      />
      <Stat
        label={t('Holds')}
        value={t('{count} of {limit}', { count: holds, limit: tier.maxHolds })}
        note={dotted(readyHolds > 0 && t('{count} ready // holds', { count: readyHolds }))}
      />
      <Stat
        label={balance < 0 ? t('Credit // money in a member’s favour') : t('Owes')}
        value={money(Math.abs(balance))}
        note={dotted(debt > balance && t('+ {amount} accruing', { amount: money(debt - balance) }))}
        isAlarming
      />
    </dl>
  );
}
