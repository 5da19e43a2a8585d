import { formatMoney, type Money } from '@carrel/domain';
import { Alert, Button, RadioGroup, toast, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { currentLocale, t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { date, dotted } from '../shared/format';
import { isAdmin, policy } from '../shared/library';
import { nameOf } from '../shared/names';
import { useForm } from '../shared/use-form';

type Question = NonNullable<Outputs['settings']['currencyQuestion']>;
type Answer = '0' | '2';

const ANSWERS: Answer[] = ['0', '2'];

function useQuestion(): Question | null {
  const options = trpc.settings.currencyQuestion.queryOptions(undefined, {
    // A library that is not in doubt never will be, so it asks once.
    enabled: ({ state }) => state.data !== null,
  });
  return useQuery(options).data ?? null;
}

function readAs(answer: Answer, amount: Money): string {
  const unit = { currency: policy().settings.currency, currencyDigits: Number(answer) };
  return formatMoney(amount, unit, currentLocale());
}

function askAbout(example: Question['example']): string {
  switch (example.kind) {
    case 'payment':
      return t('How much did {name} pay on {date}?', {
        name: example.memberName,
        date: date(example.on),
      });
    case 'daily_fine':
      return t('What is the fine for a day in the tier {tier}?', { tier: example.tierName });
    case 'debt_limit':
      return t('How much may a member owe and still borrow?');
    case 'unused':
      return t('How does your library write its amounts?');
    default:
      return t('How much was {name} charged on {date}?', {
        name: example.memberName,
        date: date(example.on),
      });
  }
}

interface WrongEntriesProps {
  title: string;
  entries: Question['misread'];
  /** The reading that makes them wrong. They were entered under the other. */
  reading: Answer;
}

function WrongEntries({ title, entries, reading }: WrongEntriesProps): ReactElement | null {
  if (entries.length === 0) return null;
  const asEntered = reading === '0' ? '2' : '0';
  return (
    <Alert tone="warning" title={title}>
      {t(
        'Put each right in the member’s ledger. For a payment that reads too large, add a charge for the difference.',
      )}
      <ul>
        {entries.map(({ id, kind, memberName, on, amount }) => {
          const change = `${readAs(asEntered, amount)} → ${readAs(reading, amount)}`;
          return <li key={id}>{dotted(memberName, nameOf(kind), date(on), change)}</li>;
        })}
      </ul>
    </Alert>
  );
}

function DigitsDialog(): ReactElement | null {
  const question = useQuestion();
  const form = useForm<{ answer: Answer | null }>({ answer: null });
  if (!question) return null;
  const { example, enteredSince, misread } = question;
  const { answer } = form.values;
  const present = policy().settings.currencyDigits === 0 ? '0' : '2';
  const options = ANSWERS.map((value) => ({
    value,
    label: readAs(value, example.amount),
    hint: value === present && t('As Carrel shows it now'),
  }));

  async function save(): Promise<void> {
    if (!answer) throw new Error(t('Choose one of the two amounts.'));
    await client.settings.confirmCurrency.mutate({ currencyDigits: answer === '0' ? 0 : 2 });
    toast(t('The decimal places are confirmed.'));
  }

  return (
    <FormDialog title={t('Check an amount')} form={form} onSubmit={save} submitLabel={t('Confirm')}>
      <RadioGroup label={askAbout(example)} options={options} {...form.field('answer')} />
      {answer && answer !== present ? (
        <WrongEntries
          title={t('This answer would make these wrong')}
          entries={enteredSince}
          reading={answer}
        />
      ) : (
        <WrongEntries
          title={t('The last answer made these wrong')}
          entries={misread}
          reading={present}
        />
      )}
      <p className="muted">
        {t(
          'Every fine, price and payment will be read the same way. You can answer again in Settings › Library.',
        )}
      </p>
    </FormDialog>
  );
}

/** Stays on every page until an administrator has answered. */
export function CurrencyDigitsWarning(): ReactElement | null {
  const question = useQuestion();
  if (!question || question.isConfirmed) return null;
  const check = (
    <Button size="small" onPress={() => openDialog(<DigitsDialog />)}>
      {t('Check an amount')}
    </Button>
  );
  return (
    <Alert tone="warning" title={t('Are the amounts the right size?')} action={isAdmin() && check}>
      {t(
        'Before this upgrade, {currency} had decimal places on some computers and none on others, so amounts could be 100 times too large or too small.',
        { currency: policy().settings.currency },
      )}{' '}
      {!isAdmin() && t('Ask an administrator to check one before you take or charge any money.')}
    </Alert>
  );
}

export function ReviewDigitsButton(): ReactElement | null {
  const question = useQuestion();
  if (!question?.isConfirmed) return null;
  return (
    <div>
      <Button onPress={() => openDialog(<DigitsDialog />)}>{t('Check the decimal places')}</Button>
    </div>
  );
}
