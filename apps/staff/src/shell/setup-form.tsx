import { Select, TextField } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client, refresh } from '../api';
import { t } from '../i18n';
import { Form } from '../shared/form';
import { PASSWORD_FIELD } from '../shared/password-field';
import { currencyOptions, timeZoneOptions } from '../shared/regions';
import { useForm } from '../shared/use-form';

export function SetupForm({ token }: { token: string }): ReactElement {
  const form = useForm({
    name: '',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    currency: 'USD',
    adminName: '',
    email: '',
    password: '',
  });

  async function create(): Promise<void> {
    const { adminName, email, password, ...library } = form.values;
    await client.setup.create.mutate({
      token,
      ...library,
      locale: /^[a-z]{2,3}(-[A-Z]{2}\b)?/.exec(navigator.language)?.[0],
      admin: { name: adminName, email, password },
    });
    await refresh();
  }

  return (
    <Form form={form} onSubmit={create} submitLabel={t('Create the library')}>
      <TextField label={t('Library name')} isRequired autoFocus {...form.field('name')} />
      <div className="fields">
        <Select
          label={t('Time zone')}
          options={timeZoneOptions(form.values.timeZone)}
          {...form.field('timeZone')}
        />
        <Select label={t('Currency')} options={currencyOptions()} {...form.field('currency')} />
        <TextField
          label={t('Your name')}
          autoComplete="name"
          isRequired
          {...form.field('adminName')}
        />
        <TextField
          label={t('Your email')}
          type="email"
          autoComplete="username"
          isRequired
          {...form.field('email')}
        />
      </div>
      <TextField label={t('Password')} {...PASSWORD_FIELD} {...form.field('password')} />
    </Form>
  );
}
