import { phrase } from '@carrel/domain';
import { Alert, type Outputs, type Tone } from '@carrel/ui';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';
import { useSession } from '../shell/session';

type Payment = Outputs['payments']['status'];

const POLL_MS = 1500;
const TONES: Record<Payment['state'], Tone> = {
  open: 'info',
  processing: 'info',
  paid: 'success',
  failed: 'danger',
  expired: 'warning',
};

const NEWS: Record<Payment['state'], string> = {
  open: phrase('Waiting for the payment to be confirmed…'),
  processing: phrase(
    'Your bank is still working on it. It will show on your account when it clears.',
  ),
  paid: phrase('Thank you. We have received {amount}.'),
  failed: phrase('The payment did not go through. Try again, or pay at the desk.'),
  expired: phrase('The payment page has expired, and nothing was charged.'),
};

/** Asks until the payment provider has told the library how it went. */
export function usePayment(paymentId: string): UseQueryResult<Payment, unknown> {
  return useQuery(
    useSession().trpc.payments.status.queryOptions(
      { paymentId },
      {
        refetchInterval: ({ state }) =>
          state.data && TONES[state.data.state] === 'info' ? POLL_MS : false,
      },
    ),
  );
}

export function PaymentStatus({ payment }: { payment: Payment }): ReactElement {
  const { t, money } = useWording();
  return (
    <Alert tone={TONES[payment.state]}>
      {t(NEWS[payment.state], { amount: money(payment.amount) })}
    </Alert>
  );
}
