import { Alert, refusalsOf, TextField } from '@carrel/ui';
import { useState, type ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { Form } from '../shared/form';
import { LinkButton } from '../shared/page';
import { PASSWORD_FIELD } from '../shared/password-field';
import { useForm } from '../shared/use-form';
import { Entrance } from '../shell/entrance';

export function ResetPasswordPage(): ReactElement {
  const token = location.hash.slice(1);
  const [isDone, setDone] = useState(false);
  const form = useForm({ password: '' });

  async function reset(): Promise<void> {
    await client.notices.resetPassword.mutate({ token, ...form.values });
    setDone(true);
  }

  if (isDone) {
    return (
      <Entrance
        title={t('Your password is changed')}
        lead={t('You have been signed out everywhere.')}
      >
        <LinkButton to="/" variant="primary">
          {t('Sign in')}
        </LinkButton>
      </Entrance>
    );
  }
  if (!token || refusalsOf(form.failure)[0]?.code === 'RESET_LINK_INVALID') {
    return (
      <Entrance title={t('This link does not work')}>
        <Alert tone="warning">{t('It has been used, or is over an hour old.')}</Alert>
        <LinkButton to="/forgot-password" variant="primary">
          {t('Ask for a new link')}
        </LinkButton>
      </Entrance>
    );
  }
  return (
    <Entrance title={t('Choose a new password')}>
      <Form form={form} onSubmit={reset} submitLabel={t('Save the password')}>
        <TextField
          label={t('New password')}
          autoFocus
          {...PASSWORD_FIELD}
          {...form.field('password')}
        />
      </Form>
    </Entrance>
  );
}
