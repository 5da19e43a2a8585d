import { Alert, Button } from '@carrel/ui';
import { LockKeyhole } from 'lucide-react';
import { useState, useTransition, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { EntryForm } from '../parts/entry-form';
import { NumberPad } from '../parts/keyboard';
import { useSamples } from '../parts/samples';
import { TroubleNote } from '../parts/trouble';
import { WantedBook } from '../parts/wanted-book';
import { useKiosk } from '../visit/context';
import type { Goal } from '../visit/machine/state';
import { POSSIBLE_PIN } from '../visit/scan-in-field';
import { useFirstPin } from './use-first-pin';

export function PinScreen({ card, goal }: { card: string; goal: Goal }): ReactElement {
  const { t } = useWording();
  const { visit, trouble } = useKiosk();
  const [pin, setPin] = useState('');
  const [isPending, startTransition] = useTransition();
  const sample = useSamples()?.members.find((member) => member.card === card);
  const firstPin = useFirstPin(card);

  function submit(): void {
    // A slow scanner gets this far. What cannot be a PIN must not use up a try.
    if (!POSSIBLE_PIN.test(pin)) {
      setPin('');
      return visit.scan(pin);
    }
    startTransition(async () => {
      await visit.enterPin(card, pin);
      firstPin.startIfCode(pin);
      setPin('');
    });
  }
  if (firstPin.screen) return firstPin.screen;
  return (
    <div className="prompt">
      <div className="prompt__words">
        <span className="emblem">
          <LockKeyhole />
        </span>
        <Heading>{t('Enter your PIN')}</Heading>
        <p className="lead">{t('Card ending in {digits}', { digits: card.slice(-4) })}</p>
        <WantedBook goal={goal} />
        <div className="prompt__note">
          <TroubleNote />
          {!trouble &&
            (sample ? (
              <Alert>{t('Demo: this card’s PIN is {pin}.', { pin: sample.pin })}</Alert>
            ) : (
              <p className="muted">{t('Forgot it? The desk can give you a new one.')}</p>
            ))}
        </div>
        <Button onPress={firstPin.start}>{t('First time? Choose a PIN')}</Button>
      </div>
      <EntryForm
        label={t('PIN')}
        isSecret
        value={pin}
        submitLabel={t('Continue')}
        isPending={isPending}
        onChange={setPin}
        onSubmit={submit}
      >
        <NumberPad onEdit={setPin} />
      </EntryForm>
    </div>
  );
}
