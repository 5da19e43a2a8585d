import { Alert, Button, Dialog, type ButtonProps } from '@carrel/ui';
import { CreditCard } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import type { Wording } from '../../shell/wording';
import { BookNames, HandIn } from '../parts/hand-in';
import { useKiosk } from './context';
import type { Patron, Question, Reply } from './machine/state';
import { useIdleCountdown } from './use-idle-countdown';

interface Words {
  title: string;
  why?: string;
  yes: string;
  no: string;
  /** Whose card a yes keeps open. A newcomer is “still here” too, so it is on the button. */
  who?: string;
}

function wordsOf(question: Question, patron: Patron | undefined, { t }: Wording): Words {
  const { about, text = '' } = question;
  if (about === 'earlier') {
    const title = t('Borrow what was shown before your card?');
    return { title, yes: t('Yes, borrow'), no: t('No, it is not mine') };
  }
  const ofSilence = {
    title: t('Are you still there?'),
    why: t('To keep your account private, this kiosk is about to start over.'),
    yes: t('I’m still here'),
  };
  if (!patron) return { ...ofSilence, no: t('Start over') };

  const digits = patron.card.slice(-4);
  const name = patron.member?.name;
  const answers = {
    no: t('I’m someone else'),
    who: name ?? t('Card ending in {digits}', { digits }),
  };
  if (about === 'silence') return { ...ofSilence, ...answers };
  if (about === 'cardOrBook')
    return {
      title: t('Is {text} a book or your card?', { text }),
      yes: t('A book, for this card:'),
      ...answers,
    };
  const why =
    about === 'finished'
      ? t('This visit was finished.')
      : t('We do not know the number {text}.', { text });
  const title = name
    ? t('Are you {name}?', { name })
    : t('Does your card end in {digits}?', { digits });
  return { title, why, yes: t('Yes, I’m still here'), ...answers };
}

/** False for a moment after an answer, when a tap is more likely that answer's second. */
function useIsListening(): boolean {
  const { visit } = useKiosk();
  const [deafForMs, setDeafForMs] = useState(() => visit.deafForMs());
  useEffect(() => {
    const timer = setTimeout(() => setDeafForMs(visit.deafForMs()), deafForMs);
    return () => clearTimeout(timer);
  }, [visit, deafForMs]);
  return deafForMs === 0;
}

function Asking({
  question,
  secondsLeft,
}: {
  question: Question;
  secondsLeft?: number;
}): ReactElement {
  const wording = useWording();
  const { visit, patron, waiting } = useKiosk();
  const isListening = useIsListening();
  const { title, why, yes, no, who } = wordsOf(question, patron, wording);
  const isReturning = waiting.some(({ kind }) => kind === 'checkin');
  const replying = (reply: Reply): ButtonProps => ({
    size: 'large',
    isDisabled: !isListening,
    onPress: () => visit.answer(question.id, reply),
  });
  return (
    <Dialog title={title} role="alertdialog">
      {secondsLeft !== undefined && (
        <span className="countdown" role="timer">
          {secondsLeft}
        </span>
      )}
      {why && <p>{why}</p>}
      {waiting.length > 0 && (
        <Alert
          tone="warning"
          title={wording.t(isReturning ? 'Not returned yet' : 'Not borrowed yet')}
        >
          <BookNames books={waiting} />
        </Alert>
      )}
      {question.about !== 'earlier' && <HandIn except={question.text} />}
      <Button className="answer" variant="primary" {...replying('yes')}>
        {yes} {who && <small>{who}</small>}
      </Button>
      {question.about === 'cardOrBook' && (
        <Button icon={CreditCard} {...replying('card')}>
          {wording.t('That was my library card')}
        </Button>
      )}
      <Button {...replying('no')}>{no}</Button>
    </Dialog>
  );
}

/** Asks whose visit this is. It cannot be waved away, since either answer decides a loan. */
export function QuestionDialog(): ReactElement | undefined {
  const { question } = useKiosk();
  const secondsLeft = useIdleCountdown();
  return question && <Asking key={question.id} question={question} secondsLeft={secondsLeft} />;
}
