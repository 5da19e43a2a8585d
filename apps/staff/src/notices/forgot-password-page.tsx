import { Alert, TextField } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { client, trpc } from '../api';
import { rich, t } from '../i18n';
import { Form } from '../shared/form';
import { useForm } from '../shared/use-form';
import { Entrance } from '../shell/entrance';

// not translated: it is typed into a terminal
const RESET_COMMAND = 'carrel reset-password';

export function ForgotPasswordPage(): ReactElement {
  const { data: setUp } = useQuery(trpc.notices.channels.queryOptions());
  const [isAsked, setAsked] = useState(false);
  const form = useForm({ email: '' });
  const back = <Link to="/">{t('Back to sign in')}</Link>;

  async function ask(): Promise<void> {
    await client.notices.requestPasswordReset.mutate(form.values);
    setAsked(true);
  }

  if (setUp?.email === false) {
    return (
      <Entrance title={t('Forgot your password?')}>
        <Alert title={t('This library cannot send email')}>
          {t('Ask an administrator to set a new password for you.')}
        </Alert>
        <p className="muted">
          {rich(
            'If you are the only administrator, run {command} with your email address on the computer that runs Carrel.',
            { command: <span className="code">{RESET_COMMAND}</span> },
          )}
        </p>
        {back}
      </Entrance>
    );
  }
  if (isAsked) {
    return (
      <Entrance title={t('Check your email')}>
        <Alert tone="success">
          {t('If {email} has a staff account, a link is on its way. It works once, for an hour.', {
            email: form.values.email,
          })}
        </Alert>
        {back}
      </Entrance>
    );
  }
  return (
    <Entrance
      title={t('Forgot your password?')}
      lead={t('We will email you a link to choose a new one.')}
    >
      <Form form={form} onSubmit={ask} submitLabel={t('Send the link')} actions={back}>
        <TextField
          label={t('Email')}
          type="email"
          autoComplete="username"
          isRequired
          autoFocus
          {...form.field('email')}
        />
      </Form>
    </Entrance>
  );
}
