import { Alert, errorCodeOf } from '@carrel/ui';
import { useState, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { useAction } from '../../shell/session';
import { Form, NewPinField, PinField } from '../form';
import { currentSubscription } from './push';

export function ChangePin(): ReactElement {
  const { t } = useWording();
  const [currentPin, setCurrentPin] = useState('');
  const [pin, setPin] = useState('');
  const change = useAction(async (client) => {
    const pushEndpoint = (await currentSubscription())?.endpoint;
    return client.members.changePin.mutate({ currentPin, pin, pushEndpoint });
  });
  if (change.isSuccess) return <Alert tone="success">{t('Your PIN is changed.')}</Alert>;
  const isWrong = errorCodeOf(change.error) === 'UNAUTHORIZED';
  return (
    <Form
      submitLabel={t('Save the PIN')}
      action={{ ...change, error: isWrong ? null : change.error }}
    >
      <PinField label={t('Current PIN')} value={currentPin} onChange={setCurrentPin} />
      <NewPinField value={pin} onChange={setPin} />
      {isWrong && (
        <Alert tone="danger">{t('That is not your current PIN. Please try again.')}</Alert>
      )}
    </Form>
  );
}
