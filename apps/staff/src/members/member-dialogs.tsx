import { TextField, toast } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client } from '../api';
import { BarcodeField } from '../barcodes/barcode-field';
import { formValuesOf, customEditOf } from '../custom-fields/values';
import { t } from '../i18n';
import { printLabelsFor } from '../labels/print-queue';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { SecretDialog } from '../shared/secret-dialog';
import { pick, useForm } from '../shared/use-form';
import type { Account } from './account-summary';
import { blankMember, MemberFields, type MemberValues } from './member-fields';

function valuesOf(account: Account): MemberValues & { version: number } {
  return {
    ...pick({ ...account }, blankMember()),
    ...formValuesOf('member', account.custom),
    version: account.version,
  };
}

export function EditMemberDialog({ account }: { account: Account }): ReactElement {
  const form = useForm(valuesOf(account));
  const memberId = account.id;
  return (
    <FormDialog
      title={t('Edit {name} // a person', { name: account.name })}
      size="wide"
      form={form}
      loadLatest={async () => valuesOf(await client.members.get.query({ memberId }))}
      onSubmit={({ version }) =>
        client.members.update.mutate({
          ...form.changes,
          custom: customEditOf('member', form.changes),
          memberId,
          version,
        })
      }
    >
      <MemberFields form={form} />
    </FormDialog>
  );
}

export function ReplaceCardDialog({ account }: { account: Account }): ReactElement {
  const form = useForm({ card: '' });
  const memberId = account.id;

  async function replace(): Promise<void> {
    const { card } = await client.members.replaceCard.mutate({
      memberId,
      card: form.values.card.trim() || undefined,
    });
    toast(t('The new card is {card}.', { card }), {
      action: {
        label: t('Print the card'),
        onPress: () => printLabelsFor('memberIds', [memberId]),
      },
    });
  }

  return (
    <FormDialog
      title={t('Replace the card')}
      form={form}
      submitLabel={t('Replace the card')}
      onSubmit={replace}
    >
      <p>
        {t('Card {card} stops working at once, for good. Loans and holds stay.', {
          card: account.card ?? '',
        })}
      </p>
      <BarcodeField
        of="card"
        label={t('New card')}
        hint={t('Scan one, or leave empty and Carrel makes one.')}
        autoComplete="off"
        autoFocus
        {...form.field('card')}
      />
    </FormDialog>
  );
}

export function ResetPinDialog({ account }: { account: Account }): ReactElement {
  const form = useForm({ pin: '' });

  async function reset(): Promise<void> {
    const chosen = form.values.pin || undefined;
    const { pin } = await client.members.resetPin.mutate({ memberId: account.id, pin: chosen });
    if (chosen) return toast(t('The PIN is changed.'));
    openDialog(
      <SecretDialog
        title={t('New PIN for {name}', { name: account.name })}
        secrets={{ [t('PIN')]: pin }}
      >
        {t('Give it to them now: it is not shown again.')}
      </SecretDialog>,
    );
  }

  return (
    <FormDialog
      title={t('Reset the PIN')}
      form={form}
      submitLabel={t('Reset the PIN')}
      onSubmit={reset}
    >
      <TextField
        label={t('New PIN')}
        hint={t('4 to 12 digits, or empty for a random one.')}
        autoComplete="off"
        inputMode="numeric"
        autoFocus
        {...form.field('pin')}
      />
    </FormDialog>
  );
}
