import { buttonClass } from '@carrel/ui';
import type { ReactElement } from 'react';
import { Link, useSearchParams } from 'wouter';
import { PaymentStatus, usePayment } from '../account/payment-status';
import { useWording } from '../shell/display';
import { Awaiting } from '../shell/outcome';
import { Page } from './layout';

/** Where the payment provider sends the payer back to. They may not be signed in. */
export default function PaidPage(): ReactElement {
  const { t } = useWording();
  const [params] = useSearchParams();
  const query = usePayment(params.get('payment') || 'none');
  return (
    <Page title={t('Your payment')} width="narrow">
      {query.data ? <PaymentStatus payment={query.data} /> : <Awaiting query={query} />}
      <Link href="/account/fines" className={buttonClass()}>
        {t('My account')}
      </Link>
    </Page>
  );
}
