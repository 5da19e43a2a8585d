import type { Money, PaymentMethod } from '@carrel/domain';
import { Button, Checkbox, Select, TextField, toast } from '@carrel/ui';
import { Coins } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { record } from '../desk/record';
import { printReceipts } from '../desk/slips';
import { t } from '../i18n';
import { act } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { MoneyField } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { money } from '../shared/format';
import { policy, workingBranch } from '../shared/library';
import { optionsOf } from '../shared/names';
import { useForm } from '../shared/use-form';
import { useSendOnce } from '../shared/use-send-once';
import { ProcessingAlert, type Account } from './account-summary';

function balanceSentence(balance: Money): string {
  return balance < 0
    ? t('The balance is {amount} credit.', { amount: money(-balance) })
    : t('The balance is {amount}.', { amount: money(balance) });
}

interface PaymentDialogProps {
  account: Account;
  /** To pay one charge rather than the oldest. */
  charge?: { id: string; outstanding: Money };
}

/** Takes a payment from a member who owes, or pays out to one in credit. */
export function PaymentDialog({ account, charge }: PaymentDialogProps): ReactElement {
  const isRefund = account.balance < 0;
  const most = charge?.outstanding ?? Math.abs(account.balance);
  const notOnItsWay = account.balance - account.processing;
  const form = useForm({
    amount: notOnItsWay > 0 ? Math.min(most, notOnItsWay) : most,
    method: 'cash' as PaymentMethod,
    note: '',
    allowCredit: false,
  });
  const sendOnce = useSendOnce();
  const { amount } = form.values;
  const accruing = account.debt - account.balance;

  async function post(): Promise<void> {
    const { allowCredit, note, method } = form.values;
    const posting = {
      memberId: account.id,
      branchId: workingBranch().id,
      currencyDigits: policy().settings.currencyDigits,
      amount,
      method,
      note: note.trim() || undefined,
    };
    const { receipt, balance } = await (isRefund
      ? sendOnce(client.ledger.refund, posting)
      : sendOnce(client.ledger.pay, { ...posting, allowCredit, chargeId: charge?.id }));
    if (!receipt) return;
    record({ kind: 'paid', receipt, memberName: account.name }, account.id);
    const action = {
      label: t('Print the receipt'),
      onPress: () => void act(() => printReceipts([receipt])),
    };
    const posted = isRefund
      ? t('Refunded {amount}.', { amount: money(amount) })
      : t('Paid {amount}.', { amount: money(amount) });
    toast(`${posted} ${balanceSentence(balance)}`, { action });
  }

  return (
    <FormDialog
      title={
        isRefund
          ? t('Refund {name}', { name: account.name })
          : t('Payment from {name}', { name: account.name })
      }
      form={form}
      submitLabel={
        isRefund
          ? t('Refund {amount}', { amount: money(amount) })
          : t('Take {amount}', { amount: money(amount) })
      }
      onSubmit={post}
    >
      <ProcessingAlert account={account} />
      {accruing > 0 && (
        <p className="muted">
          {t(
            'Another {amount} is accruing on overdue loans. It is charged when they are returned or renewed.',
            { amount: money(accruing) },
          )}
        </p>
      )}
      <div className="fields">
        <MoneyField
          label={t('Amount')}
          hint={
            isRefund
              ? t('In credit: {amount}. Part is fine.', { amount: money(most) })
              : t('Owed: {amount}. Part is fine.', { amount: money(most) })
          }
          isRequired
          autoFocus
          onFocus={(event) => (event.target as HTMLInputElement).select()}
          {...form.field('amount')}
        />
        <Select
          label={t('By // a way to pay')}
          options={optionsOf<PaymentMethod>(['cash', 'card', 'other'])}
          {...form.field('method')}
        />
      </div>
      <TextField label={t('Note (optional)')} {...form.field('note')} />
      {!isRefund && amount > account.balance && (
        <Checkbox {...form.flag('allowCredit')}>
          {t('Keep the extra {amount} as credit', { amount: money(amount - account.balance) })}
        </Checkbox>
      )}
    </FormDialog>
  );
}

export function PaymentButton({ account }: { account: Account }): ReactElement {
  return (
    <Button
      icon={Coins}
      isDisabled={account.debt === 0 && account.balance === 0}
      onPress={() => openDialog(<PaymentDialog account={account} />)}
    >
      {account.balance < 0 ? t('Refund // a button') : t('Take payment')}
    </Button>
  );
}
