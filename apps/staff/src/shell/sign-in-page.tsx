import { Alert, Button, TextField } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { checkSignIn, client, trpc } from '../api';
import { KeptUntilSignIn } from '../desk/link-status';
import { rich, t } from '../i18n';
import { Form } from '../shared/form';
import { nameOf } from '../shared/names';
import { useForm } from '../shared/use-form';
import { startAfresh } from './account-menu';
import { Entrance } from './entrance';

function DemoSignIns({
  onChoose,
}: {
  onChoose: (account: { email: string; password: string }) => void;
}): ReactElement {
  const demo = useQuery(trpc.demo.info.queryOptions());
  return (
    <Alert title={t('This is the sample library')}>
      <div className="row">
        {t('Fill in the sign-in of:')}
        {demo.data?.staff.map(({ email, password, role }) => (
          <Button key={email} size="small" onPress={() => onChoose({ email, password })}>
            {nameOf(role)}
          </Button>
        ))}
      </div>
    </Alert>
  );
}

export function SignInPage({ previousUserId }: { previousUserId?: string | null }): ReactElement {
  const { data: library } = useQuery(trpc.library.get.queryOptions());
  const form = useForm({ email: '', password: '' });

  async function signIn(): Promise<void> {
    const { id } = await client.auth.signInStaff.mutate(form.values);
    if (previousUserId && previousUserId !== id) startAfresh({ handsOverDesk: true });
    else await checkSignIn();
  }

  const lead = previousUserId
    ? t('Your session ended. Sign in to carry on where you were.')
    : t('For library staff.');
  return (
    <Entrance title={t('Sign in')} lead={lead} mustNotReload={Boolean(previousUserId)}>
      <KeptUntilSignIn />
      <Form
        form={form}
        onSubmit={signIn}
        submitLabel={t('Sign in')}
        actions={<Link to="/forgot-password">{t('Forgot your password?')}</Link>}
      >
        <TextField
          label={t('Email')}
          type="email"
          autoComplete="username"
          isRequired
          autoFocus
          {...form.field('email')}
        />
        <TextField
          label={t('Password')}
          type="password"
          autoComplete="current-password"
          isRequired
          {...form.field('password')}
        />
      </Form>
      {library?.demo && <DemoSignIns onChoose={form.set} />}
      <p className="muted">
        {rich('Not staff? <link>Go to the catalog</link>.', {
          link: (text) => <a href="/">{text}</a>,
        })}
      </p>
    </Entrance>
  );
}
