import { Alert, Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { useWording } from '../shell/display';
import { wasPinCode } from '../shell/first-pin';
import { useLibrary } from '../shell/library';
import { useSession } from '../shell/session';
import { FirstPin } from './first-pin';
import { CardField, Form, PinField } from './form';
import { Page } from './layout';
import { useSignIn } from './use-sign-in';

export default function SignInPage({ onSignedIn }: { onSignedIn?: () => void }): ReactElement {
  const { t } = useWording();
  const { trpc } = useSession();
  const [card, setCard] = useState('');
  const [pin, setPin] = useState('');
  const [hasNoPin, setHasNoPin] = useState(false);
  const sample = useQuery(trpc.demo.info.queryOptions(undefined, { enabled: useLibrary().demo }))
    .data?.members[0];
  const signIn = useSignIn(onSignedIn);
  const code = wasPinCode(signIn.error) ? signIn.variables?.pin : undefined;

  function backToSignIn(): void {
    signIn.reset();
    setPin('');
    setHasNoPin(false);
  }

  // In place, so that they go on to what they were signing in for.
  if (hasNoPin || code)
    return <FirstPin typed={{ card, code }} onSignedIn={onSignedIn} onLeave={backToSignIn} />;
  return (
    <Page title={t('Sign in')} width="narrow">
      <p className="muted">
        {t('Renew your loans, place holds and keep your card on your phone.')}
      </p>
      {sample && (
        <Alert>
          {t('Demo: try card {card} with PIN {pin}.', { card: sample.card, pin: sample.pin })}
        </Alert>
      )}
      <div className="card">
        <Form
          submitLabel={t('Sign in')}
          action={{ ...signIn, mutate: () => signIn.mutate({ card, pin }) }}
        >
          <CardField value={card} onChange={setCard} />
          <PinField label={t('PIN')} value={pin} onChange={setPin} />
        </Form>
      </div>
      <Button onPress={() => setHasNoPin(true)}>{t('First time? Choose a PIN')}</Button>
      <Link href="/forgot-pin">{t('Forgot your PIN?')}</Link>
    </Page>
  );
}
