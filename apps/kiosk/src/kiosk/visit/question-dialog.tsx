import { Alert, Button, Dialog } from '@carrel/ui';
import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';
import type { Wording } from '../../shell/wording';
import { BookNames, HandIn } from '../parts/hand-in';
import { useKiosk } from './context';
import type { Patron, Question } from './machine/state';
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
  const why = {
    finished: t('This visit was finished.'),
    unknown: t('We do not know the number {text}.', { text }),
    cardOrBook: t('The number {text} could be a book or someone’s card.', { text }),
  }[about];
  const title = name
    ? t('Are you {name}?', { name })
    : t('Does your card end in {digits}?', { digits });
  return { title, why, yes: t('Yes, I’m still here'), ...answers };
}

/** Asks whose visit this is. It cannot be waved away, since either answer decides a loan. */
export function QuestionDialog(): ReactElement | null {
  const wording = useWording();
  const { visit, question, patron, waiting } = useKiosk();
  const secondsLeft = useIdleCountdown();
  if (!question) return null;

  const { title, why, yes, no, who } = wordsOf(question, patron, wording);
  const isReturning = waiting.some(({ kind }) => kind === 'checkin');
  function answer(isYes: boolean): void {
    if (question) visit.answer(question.id, isYes);
  }
  return (
    <Dialog key={question.id} title={title} role="alertdialog">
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
      {question.about !== 'earlier' && <HandIn />}
      <Button className="answer" variant="primary" size="large" onPress={() => answer(true)}>
        {yes} {who && <small>{who}</small>}
      </Button>
      <Button size="large" onPress={() => answer(false)}>
        {no}
      </Button>
    </Dialog>
  );
}
