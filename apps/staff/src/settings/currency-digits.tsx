import { formatMoney } from '@carrel/domain';
import { Alert, Button, RadioGroup, toast, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { currentLocale, t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { date } from '../shared/format';
import { isAdmin, policy } from '../shared/library';
import { useForm } from '../shared/use-form';

type Question = NonNullable<Outputs['settings']['currencyQuestion']>;
type Answer = '0' | '2';

const ANSWERS: Answer[] = ['0', '2'];

function useQuestion(): Question | null {
  const options = trpc.settings.currencyQuestion.queryOptions(undefined, {
    // A library that is not in doubt never will be, so it asks once.
    enabled: ({ state }) => isAdmin() && state.data !== null,
  });
  const { data } = useQuery(options);
  return (isAdmin() && data) || null;
}

function askAbout(example: Question['example']): string {
  switch (example.kind) {
    case 'payment':
      return t('How much did {name} pay on {date}?', {
        name: example.memberName,
        date: date(example.on),
      });
    case 'charge':
      return t('How much was {name} charged on {date}?', {
        name: example.memberName,
        date: date(example.on),
      });
    case 'daily_fine':
      return t('What is the fine for a day in the tier {tier}?', { tier: example.tierName });
    case 'debt_limit':
      return t('How much may a member owe and still borrow?');
    case 'unused':
      return t('How does your library write its amounts?');
  }
}

function DigitsDialog({ example }: Question): ReactElement {
  const form = useForm<{ answer: Answer | null }>({ answer: null });
  const { currency, currencyDigits } = policy().settings;
  const options = ANSWERS.map((value) => ({
    value,
    label: formatMoney(
      example.amount,
      { currency, currencyDigits: Number(value) },
      currentLocale(),
    ),
    hint: Number(value) === currencyDigits && t('As Carrel shows it now'),
  }));

  async function save(): Promise<void> {
    const { answer } = form.values;
    if (!answer) throw new Error(t('Choose one of the two amounts.'));
    await client.settings.confirmCurrency.mutate({ currencyDigits: answer === '0' ? 0 : 2 });
    toast(t('The decimal places are confirmed.'));
  }

  return (
    <FormDialog title={t('Check an amount')} form={form} onSubmit={save} submitLabel={t('Confirm')}>
      <RadioGroup label={askAbout(example)} options={options} {...form.field('answer')} />
      <p className="muted">
        {t(
          'Every fine, price and payment will be read the same way. You can answer again in Settings › Library.',
        )}
      </p>
    </FormDialog>
  );
}

/** Stays on every page of an administrator until they have answered. */
export function CurrencyDigitsWarning(): ReactElement | null {
  const question = useQuestion();
  if (!question || question.isConfirmed) return null;
  const check = (
    <Button size="small" onPress={() => openDialog(<DigitsDialog {...question} />)}>
      {t('Check an amount')}
    </Button>
  );
  return (
    <Alert tone="warning" title={t('Are the amounts the right size?')} action={check}>
      {t(
        'Before this upgrade, {currency} had decimal places on some computers and none on others, so amounts could be 100 times too large or too small.',
        { currency: policy().settings.currency },
      )}
    </Alert>
  );
}

export function ReviewDigitsButton(): ReactElement | null {
  const question = useQuestion();
  if (!question?.isConfirmed) return null;
  return (
    <div>
      <Button onPress={() => openDialog(<DigitsDialog {...question} />)}>
        {t('Check the decimal places')}
      </Button>
    </div>
  );
}
