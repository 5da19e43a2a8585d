import { pinCodeIn } from '@carrel/domain';
import { Alert, Button, TextField } from '@carrel/ui';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Link } from 'wouter';
import { useWording } from '../shell/display';
import { useSession } from '../shell/session';
import { CardField, Form, NewPinField, PinField } from './form';
import { Page } from './layout';
import { useSignIn } from './use-sign-in';

interface FirstPinProps {
  /** What was typed into the sign-in form. A code has been checked already. */
  typed?: { card: string; code?: string };
  onSignedIn?: () => void;
  onLeave: () => void;
}

function WithoutSlip(): ReactElement {
  const { t, rich } = useWording();
  const channels = useQuery(useSession().trpc.notices.channels.queryOptions()).data;
  return (
    <p>
      {channels?.email
        ? rich('No slip? <link>Get a link by email</link>, or ask at the desk.', {
            link: (text) => <Link href="/forgot-pin?first">{text}</Link>,
          })
        : t('No slip? Ask at the desk, and choose your PIN there.')}
    </p>
  );
}

/** Sets a first PIN with the code on a slip, and signs in with it. */
export function FirstPin({ typed, onSignedIn, onLeave }: FirstPinProps): ReactElement {
  const { t } = useWording();
  const { client } = useSession();
  const [card, setCard] = useState(typed?.card ?? '');
  const [code, setCode] = useState(typed?.code ?? '');
  const [pin, setPin] = useState('');
  const [again, setAgain] = useState('');
  const signIn = useSignIn(onSignedIn);
  const choose = useMutation({
    mutationFn: () => client.firstPins.choose.mutate({ card, code, pin }),
    onSuccess: () => signIn.mutate({ card, pin }),
  });
  // The code is spent by now, so only signing in can be tried again.
  const action = choose.isSuccess
    ? { ...signIn, mutate: () => signIn.mutate({ card, pin }) }
    : choose;
  return (
    <Page title={t('Choose your PIN')} width="narrow">
      {typed?.code ? (
        <Alert>{t('That was your one-time code. Now choose a PIN of your own.')}</Alert>
      ) : (
        <WithoutSlip />
      )}
      <div className="card">
        <Form submitLabel={t('Save the PIN')} action={action}>
          <CardField value={card} onChange={setCard} />
          <TextField
            label={t('One-time code')}
            hint={t('It is the 9 digits on your slip.')}
            inputMode="numeric"
            autoComplete="one-time-code"
            isRequired
            validate={(text) => (pinCodeIn(text) ? null : t('That is not 9 digits.'))}
            value={code}
            onChange={setCode}
          />
          <NewPinField value={pin} onChange={setPin} />
          <PinField
            label={t('New PIN again')}
            autoComplete="new-password"
            validate={(text) => (text === pin ? null : t('The two PINs are not the same.'))}
            value={again}
            onChange={setAgain}
          />
        </Form>
      </div>
      <Button variant="quiet" onPress={onLeave}>
        {t('I have a PIN')}
      </Button>
    </Page>
  );
}
