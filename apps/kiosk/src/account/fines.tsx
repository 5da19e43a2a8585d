import { phrase, type ChargeCategory, type LedgerKind, withIssue } from '@carrel/domain';
import { Alert, Button, type Outputs } from '@carrel/ui';
import { useInfiniteQuery, useMutation, useQuery } from '@tanstack/react-query';
import { CreditCard } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';
import { Awaiting, BY_CURSOR, Problem, ShowMore } from '../shell/outcome';
import { useSession } from '../shell/session';
import type { Account } from './queries';

export type StartedPayment = Outputs['payments']['start'];

const LINE_NAMES: Record<LedgerKind | ChargeCategory, string> = {
  overdue: phrase('Late return'),
  lost: phrase('Lost item'),
  damage: phrase('Damage'),
  fee: phrase('Fee'),
  carried_over: phrase('Earlier balance'),
  charge: phrase('Charge'),
  payment: phrase('Payment'),
  waiver: phrase('Waived'),
  correction: phrase('Correction'),
  refund: phrase('Refund'),
};

interface FinesProps {
  account: Account;
  /** Takes the patron to the payment page. */
  onPay: (payment: StartedPayment) => void;
}

function HowToPay({ account, onPay }: FinesProps): ReactElement | null {
  const { t, money } = useWording();
  const { trpc } = useSession();
  const options = useQuery(trpc.payments.options.queryOptions());
  const start = useMutation(trpc.payments.start.mutationOptions({ onSuccess: onPay }));
  if (options.isPending) return null;
  if (!options.data?.online) return <p>{t('Please pay at the desk.')}</p>;
  return (
    <>
      <Button
        variant="primary"
        icon={CreditCard}
        isPending={start.isPending}
        onPress={() => start.mutate({})}
      >
        {t('Pay {amount} by card', { amount: money(account.balance - account.processing) })}
      </Button>
      <Problem error={start.error} />
    </>
  );
}

function Statement(): ReactElement | null {
  const { t, fromServer, money, date } = useWording();
  const query = useInfiniteQuery(useSession().trpc.ledger.list.infiniteQueryOptions({}, BY_CURSOR));
  const lines = query.data?.pages.flatMap(({ items }) => items);
  if (!lines) return <Awaiting query={query} />;
  if (lines.length === 0) return null;
  return (
    <section className="stack">
      <h2>{t('Charges and payments')}</h2>
      <ul className="statement card">
        {lines.map(({ id, kind, category, title, issue, note, postedOn, amount }) => (
          <li key={id}>
            <div>
              <strong>{t(LINE_NAMES[kind === 'charge' ? (category ?? kind) : kind])}</strong>
              <p className="muted">
                {[date(postedOn), title && withIssue(title, issue), note && fromServer(note)]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
            </div>
            <strong data-credit={amount < 0}>{money(amount)}</strong>
          </li>
        ))}
      </ul>
      <ShowMore query={query} />
    </section>
  );
}

export function Fines({ account, onPay }: FinesProps): ReactElement {
  const { t, money } = useWording();
  const { balance, debt, processing } = account;
  const owing = balance > 0 ? phrase('You owe') : phrase('Your credit');
  return (
    <div className="fines">
      <div className="balance card">
        <p>{t(balance === 0 ? 'Nothing to pay' : owing)}</p>
        <strong className="balance__amount">{money(Math.abs(balance))}</strong>
        {debt > balance && (
          <p className="muted">
            {t(
              'Overdue loans have run up another {amount}, which is charged when they come back.',
              { amount: money(debt - balance) },
            )}
          </p>
        )}
        {processing > 0 && (
          <Alert>
            {t(
              'Your payment of {amount} is on its way from your bank, which can take some days. Please do not pay it again.',
              { amount: money(processing) },
            )}
          </Alert>
        )}
        {balance > processing && <HowToPay account={account} onPay={onPay} />}
      </div>
      <Statement />
    </div>
  );
}
