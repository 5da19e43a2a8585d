import { Select, Switch, TextField, type Outputs } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { branchOptions, hasBranches, workingBranch } from '../shared/library';
import { SecretDialog } from '../shared/secret-dialog';
import { pick, useForm } from '../shared/use-form';

export type Account = Outputs['sip2']['list'][number];

export const CHARSETS = [
  { value: 'cp850', label: t('Code page 850') },
  // not translated: a standard’s name
  { value: 'utf-8', label: 'UTF-8' },
] as const;

export function showPassword(
  { name, login }: Pick<Account, 'name' | 'login'>,
  password: string,
): void {
  openDialog(
    <SecretDialog
      title={name}
      secrets={{
        [t('Login // the name that a device signs in with')]: login,
        [t('Password')]: password,
      }}
    >
      {t('Enter these in the device’s SIP2 settings now: the password is not shown again.')}
    </SecretDialog>,
  );
}

export function AccountDialog({ account }: { account?: Account }): ReactElement {
  const blank = {
    name: '',
    login: '',
    branchId: workingBranch().id,
    charset: 'cp850' as Account['charset'],
    requiresPin: true,
    takesPayments: false,
  };
  const form = useForm({ ...(account ? pick(account, blank) : blank), password: '' });

  async function save(): Promise<void> {
    if (account)
      return void (await client.sip2.update.mutate({ ...form.changes, accountId: account.id }));
    const chosen = form.values.password || undefined;
    const { password } = await client.sip2.create.mutate({ ...form.values, password: chosen });
    if (!chosen) showPassword(form.values, password);
  }

  return (
    <FormDialog
      title={account ? t('Edit {name}', { name: account.name }) : t('Add a device')}
      form={form}
      submitLabel={account ? t('Save') : t('Add the device')}
      onSubmit={save}
    >
      <TextField
        label={t('Name')}
        hint={t('The audit trail shows this.')}
        isRequired
        autoFocus
        {...form.field('name')}
      />
      <TextField
        label={t('Login // the name that a device signs in with')}
        hint={t('What the device sends, such as selfcheck1.')}
        isRequired
        autoComplete="off"
        {...form.field('login')}
      />
      {!account && (
        <TextField
          label={t('Password (optional)')}
          hint={t('The one that the device has already. Left empty, one is made.')}
          autoComplete="off"
          {...form.field('password')}
        />
      )}
      {hasBranches() && (
        <Select label={t('Branch')} options={branchOptions()} {...form.field('branchId')} />
      )}
      <Select
        label={t('Character set')}
        hint={t('As the device is set. Older machines use code page 850.')}
        options={CHARSETS}
        {...form.field('charset')}
      />
      <Switch
        hint={t('Without it, a card alone shows an account and borrows.')}
        {...form.flag('requiresPin')}
      >
        {t('Members must give their PIN')}
      </Switch>
      <Switch
        hint={t('What it reports as paid goes into the ledger.')}
        {...form.flag('takesPayments')}
      >
        {t('It takes payments')}
      </Switch>
    </FormDialog>
  );
}
