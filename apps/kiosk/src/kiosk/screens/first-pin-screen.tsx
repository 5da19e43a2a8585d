import { phrase, pinCodeIn, spacedPinCode } from '@carrel/domain';
import { Alert, Button, playSound, refusalsOf } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { KeyRound, Mail } from 'lucide-react';
import { useEffect, useRef, useState, useTransition, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { Problem } from '../../shell/outcome';
import { useAction, useSession } from '../../shell/session';
import { EntryForm } from '../parts/entry-form';
import { NumberPad } from '../parts/keyboard';
import { explain } from '../parts/trouble';
import { useKiosk } from '../visit/context';
import type { Trouble } from '../visit/machine/state';

type Step =
  { name: 'code' } | { name: 'pin'; code: string } | { name: 'again'; code: string; pin: string };

const WORDS: Record<Step['name'], Record<'heading' | 'lead' | 'label', string>> = {
  code: {
    heading: phrase('Type your code'),
    lead: phrase('It is the 9 digits on your slip.'),
    label: phrase('One-time code'),
  },
  pin: {
    heading: phrase('Choose your PIN'),
    lead: phrase('Pick 4 to 12 digits that you will remember. Keep them secret.'),
    label: phrase('New PIN'),
  },
  again: {
    heading: phrase('Type your PIN again'),
    lead: phrase('From now on, use it in place of the code.'),
    label: phrase('New PIN again'),
  },
};
const NOT_A_CODE = phrase('The code is the 9 digits on your slip.');
const NOT_A_PIN = phrase('Use 4 to 12 digits.');
const IS_THE_CODE = phrase('Others may have seen that code. Choose different digits.');
const NOT_THE_SAME = phrase('The two PINs were not the same. Choose one again.');

function WithoutSlip({ card }: { card: string }): ReactElement {
  const { t } = useWording();
  const channels = useQuery(useSession().trpc.notices.channels.queryOptions()).data;
  const request = useAction((client) => client.notices.requestPinReset.mutate({ card }));
  if (request.isSuccess)
    return (
      <Alert tone="success">
        {t(
          'If we have an email address for that card, a link is on its way. It works once, for an hour.',
        )}
      </Alert>
    );
  return (
    <>
      <Problem error={request.error} />
      {channels?.email && (
        <Button icon={Mail} isPending={request.isPending} onPress={() => request.mutate()}>
          {t('Email me a link')}
        </Button>
      )}
    </>
  );
}

interface FirstPinProps {
  card: string;
  /** Given once the server has known it for this card's. */
  code?: string;
  onLeave: () => void;
}

export default function FirstPinScreen({ card, code, onLeave }: FirstPinProps): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { visit, device, trouble: ofScan } = useKiosk();
  const [step, setStep] = useState<Step>(code ? { name: 'pin', code } : { name: 'code' });
  const [typed, setTyped] = useState('');
  const [ownTrouble, setTrouble] = useState<Trouble>();
  const trouble = ownTrouble ?? (ofScan && 'phrase' in ofScan ? ofScan : undefined);
  const [isPending, startTransition] = useTransition();
  const isShown = useRef(true);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  function go(next: Step, why?: Trouble): void {
    if (why) playSound('refusal');
    setStep(next);
    setTrouble(why);
    setTyped('');
  }

  async function advance(): Promise<void> {
    const { firstPins } = device.api.client;
    if (step.name === 'code') {
      if (!pinCodeIn(typed)) return go(step, { phrase: NOT_A_CODE });
      await firstPins.checkCode.mutate({ card, code: typed });
      return go({ name: 'pin', code: typed });
    }
    if (step.name === 'pin') {
      if (!/^\d{4,12}$/.test(typed)) return go(step, { phrase: NOT_A_PIN });
      if (typed === step.code) return go(step, { phrase: IS_THE_CODE });
      return go({ name: 'again', code: step.code, pin: typed });
    }
    if (typed !== step.pin) return go({ name: 'pin', code: step.code }, { phrase: NOT_THE_SAME });
    await firstPins.choose.mutate({ card, code: step.code, pin: step.pin });
    // Somebody else may have come to the kiosk while the server was slow.
    if (!isShown.current) return;
    await visit.enterPin(card, step.pin);
    onLeave();
  }

  function fail(error: unknown): void {
    const isSpent = refusalsOf(error).some((refusal) => refusal.code === 'PIN_CODE_INVALID');
    go(isSpent ? { name: 'code' } : step, { error });
  }

  const words = WORDS[step.name];
  const isCode = step.name === 'code';
  return (
    <div className="prompt">
      <div className="prompt__words">
        <span className="emblem">
          <KeyRound />
        </span>
        <Heading>{t(words.heading)}</Heading>
        <p className="lead" aria-live="polite">
          {t(words.lead)}
        </p>
        <strong>{t('Card ending in {digits}', { digits: card.slice(-4) })}</strong>
        <div className="prompt__note">
          {trouble && <Alert tone="danger">{explain(trouble, wording).join(' ')}</Alert>}
          {!trouble && isCode && (
            <p className="muted">{t('No slip? Ask at the desk, and choose your PIN there.')}</p>
          )}
        </div>
        {isCode && <WithoutSlip card={card} />}
        <Button variant="quiet" isDisabled={isPending} onPress={onLeave}>
          {t('I have a PIN')}
        </Button>
      </div>
      <EntryForm
        key={step.name}
        label={t(words.label)}
        isSecret={!isCode}
        value={isCode ? spacedPinCode(typed) : typed}
        submitLabel={t(step.name === 'again' ? 'Save the PIN' : 'Continue')}
        isPending={isPending}
        onChange={(text) => setTyped(isCode ? text.replace(/[\s-]/g, '') : text)}
        onSubmit={() => startTransition(() => advance().catch(fail))}
      >
        <NumberPad onEdit={setTyped} />
      </EntryForm>
    </div>
  );
}
