import { Alert } from '@carrel/ui';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { useWording } from '../shell/display';
import { useLibrary } from '../shell/library';
import { useSession } from '../shell/session';
import { CardField, Form, PinField } from './form';
import { ownCard, useIdentity } from './identity';
import { Page } from './layout';

export default function SignInPage({ onSignedIn }: { onSignedIn?: () => void }): ReactElement {
  const { t } = useWording();
  const { client, trpc } = useSession();
  const { restart } = useIdentity();
  const [card, setCard] = useState('');
  const [pin, setPin] = useState('');
  const sample = useQuery(trpc.demo.info.queryOptions(undefined, { enabled: useLibrary().demo }))
    .data?.members[0];
  const signIn = useMutation({
    mutationFn: () => client.auth.signInMember.mutate({ card, pin }),
    onSuccess({ name }) {
      ownCard.write({ name, card, expiresOn: null });
      onSignedIn?.();
      restart();
    },
  });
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
        <Form submitLabel={t('Sign in')} action={signIn}>
          <CardField value={card} onChange={setCard} />
          <PinField label={t('PIN')} value={pin} onChange={setPin} />
        </Form>
      </div>
      <Link href="/forgot-pin">{t('Forgot your PIN?')}</Link>
    </Page>
  );
}
