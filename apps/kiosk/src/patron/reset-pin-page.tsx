import { Alert, buttonClass } from '@carrel/ui';
import { useState, type ReactElement } from 'react';
import { Link, Redirect } from 'wouter';
import { useWording } from '../shell/display';
import { useAction } from '../shell/session';
import { Form, NewPinField } from './form';
import { Page } from './layout';

export default function ResetPinPage({ isFirst }: { isFirst?: boolean }): ReactElement {
  const { t } = useWording();
  const token = location.hash.slice(1);
  const [pin, setPin] = useState('');
  const reset = useAction((client) => client.notices.resetPin.mutate({ token, pin }));
  const askAgain = isFirst ? '/forgot-pin?first' : '/forgot-pin';
  if (!token) return <Redirect to={askAgain} replace />;
  return (
    <Page title={t(isFirst ? 'Choose your PIN' : 'Choose a new PIN')} width="narrow">
      {reset.isSuccess ? (
        <>
          <Alert tone="success">{t(isFirst ? 'Your PIN is set.' : 'Your PIN is changed.')}</Alert>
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
      {reset.isError && <Link href={askAgain}>{t('Email me a link')}</Link>}
    </Page>
  );
}
