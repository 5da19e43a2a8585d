import { Alert, buttonClass } from '@carrel/ui';
import { useState, type ReactElement } from 'react';
import { Link, Redirect } from 'wouter';
import { useWording } from '../shell/display';
import { useAction } from '../shell/session';
import { Form, NewPinField } from './form';
import { Page } from './layout';

export default function ResetPinPage(): ReactElement {
  const { t } = useWording();
  const token = location.hash.slice(1);
  const [pin, setPin] = useState('');
  const reset = useAction((client) => client.notices.resetPin.mutate({ token, pin }));
  if (!token) return <Redirect to="/forgot-pin" replace />;
  return (
    <Page title={t('Choose a new PIN')} width="narrow">
      {reset.isSuccess ? (
        <>
          <Alert tone="success">{t('Your PIN is changed.')}</Alert>
          <Link href="/account" className={buttonClass({ variant: 'primary' })}>
            {t('Sign in')}
          </Link>
        </>
      ) : (
        <div className="card">
          <Form submitLabel={t('Save the PIN')} action={reset}>
            <NewPinField value={pin} onChange={setPin} />
          </Form>
        </div>
      )}
      {reset.isError && <Link href="/forgot-pin">{t('Email me a link')}</Link>}
    </Page>
  );
}
