import { Button, Dialog, playSound, QrCode } from '@carrel/ui';
import { useEffect, useState, type ReactElement } from 'react';
import type { StartedPayment } from '../../account/fines';
import { Overview } from '../../account/overview';
import { PaymentStatus, usePayment } from '../../account/payment-status';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { refresh, useSession } from '../../shell/session';
import { ScrollArea } from '../parts/scroll-area';

/** The patron pays on their own phone, so no card number comes near the kiosk. */
function PayDialog({
  payment,
  onClose,
}: {
  payment: StartedPayment;
  onClose: () => void;
}): ReactElement {
  const { t, money } = useWording();
  const { queryClient } = useSession();
  const { data: status } = usePayment(payment.paymentId);
  const state = status?.state ?? 'open';
  useEffect(() => {
    if (state !== 'paid') return;
    playSound('success');
    void refresh(queryClient);
  }, [state, queryClient]);
  return (
    <Dialog title={t('Pay with your phone')} closeLabel={t('Close')} onClose={onClose}>
      {state === 'open' && (
        <>
          <p>
            {t('Point your phone’s camera at this code to pay {amount}.', {
              amount: money(payment.amount),
            })}
          </p>
          <QrCode text={payment.url} label={t('QR code for the payment page')} />
        </>
      )}
      {status && <PaymentStatus payment={status} />}
      {state !== 'open' && (
        <Button variant="primary" onPress={onClose}>
          {t('Continue')}
        </Button>
      )}
    </Dialog>
  );
}

export function AccountScreen(): ReactElement {
  const { t } = useWording();
  const [payment, setPayment] = useState<StartedPayment>();
  return (
    <div className="sheet">
      <Heading>{t('My account')}</Heading>
      <ScrollArea label={t('Loans, holds, fines')}>
        <Overview onPay={setPayment} />
      </ScrollArea>
      {payment && <PayDialog payment={payment} onClose={() => setPayment(undefined)} />}
    </div>
  );
}
