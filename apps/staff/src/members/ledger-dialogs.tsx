import type { ChargeCategory, Money } from '@carrel/domain';
import { Select, TextField, type Option } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { MoneyField } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { money } from '../shared/format';
import { policy, workingBranch } from '../shared/library';
import { useForm } from '../shared/use-form';
import { useSendOnce } from '../shared/use-send-once';

type ReduceDialogProps = { memberId: string; most: Money } & (
  { kind: 'waive'; chargeId?: string } | { kind: 'correct'; chargeId: string }
);

const WORDING = {
  waive: { title: t('Waive'), about: t('Forgives what is still owed.') },
  correct: {
    title: t('Lower the charge'),
    about: t('For a charge that was too high. If it was paid, that leaves a credit.'),
  },
};

const CHARGE_OPTIONS: Option<ChargeCategory>[] = [
  { value: 'fee', label: t('Fee') },
  { value: 'damage', label: t('Damage') },
  { value: 'lost', label: t('Lost // what a charge is for') },
  { value: 'overdue', label: t('Overdue // what a charge is for') },
];

export function ReduceDialog(props: ReduceDialogProps): ReactElement {
  const form = useForm({ amount: props.most, reason: '' });
  const sendOnce = useSendOnce();
  const { title, about } = WORDING[props.kind];

  function post(): Promise<unknown> {
    const posting = {
      ...form.values,
      memberId: props.memberId,
      branchId: workingBranch().id,
      currencyDigits: policy().settings.currencyDigits,
    };
    return props.kind === 'waive'
      ? sendOnce(client.ledger.waive, { ...posting, chargeId: props.chargeId })
      : sendOnce(client.ledger.correct, { ...posting, chargeId: props.chargeId });
  }

  return (
    <FormDialog
      title={title}
      form={form}
      submitLabel={t('Take off {amount}', { amount: money(form.values.amount) })}
      onSubmit={post}
    >
      <p className="muted">{about}</p>
      <MoneyField
        label={t('Amount to take off')}
        hint={t('At most {amount}.', { amount: money(props.most) })}
        isRequired
        {...form.field('amount')}
      />
      <TextField
        label={t('Reason')}
        hint={t('Kept in the audit trail.')}
        isRequired
        autoFocus
        {...form.field('reason')}
      />
    </FormDialog>
  );
}

export function ChargeDialog({ memberId }: { memberId: string }): ReactElement {
  const form = useForm({
    amount: null as Money | null,
    category: 'fee' as ChargeCategory,
    note: '',
  });
  const sendOnce = useSendOnce();

  function post(): Promise<unknown> {
    const { amount, category, note } = form.values;
    return sendOnce(client.ledger.charge, {
      memberId,
      category,
      amount: amount ?? 0,
      note: note.trim() || undefined,
      branchId: workingBranch().id,
      currencyDigits: policy().settings.currencyDigits,
    });
  }

  return (
    <FormDialog
      title={t('Add a charge')}
      form={form}
      submitLabel={t('Charge // a button')}
      onSubmit={post}
    >
      <div className="fields">
        <MoneyField label={t('Amount')} isRequired autoFocus {...form.field('amount')} />
        <Select
          label={t('For // what a charge is for')}
          options={CHARGE_OPTIONS}
          {...form.field('category')}
        />
      </div>
      <TextField
        label={t('Note (optional)')}
        hint={t('The member sees it.')}
        {...form.field('note')}
      />
    </FormDialog>
  );
}
