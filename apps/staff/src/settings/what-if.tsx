import { FORMATS, tierOf, type Format } from '@carrel/domain';
import { Alert, Select, TextField, type Inputs, type Outputs } from '@carrel/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { trpc } from '../api';
import { rich, t } from '../i18n';
import { NumberField } from '../shared/fields';
import { dotted, formatTime, money } from '../shared/format';
import {
  branchOptions,
  hasBranches,
  policy,
  tierOptions,
  today,
  workingBranch,
} from '../shared/library';
import { optionsOf } from '../shared/names';
import { explain } from '../shared/problems';
import { Stat } from '../shared/stat';
import { useDebounced } from '../shared/use-debounced';
import { given, useForm } from '../shared/use-form';

type Question = Inputs['policy']['preview'];

interface WhatIfProps {
  /** Not saved yet. The answer shows what they would change. */
  edits?: Pick<Question, 'settings' | 'tier' | 'rule'>;
  /** Parts of the question that the thing being edited settles. */
  fixed?: { tierId?: string | null; format?: Format | null; branchId?: string | null };
}

function dayName(day: string): string {
  return formatTime(day, { weekday: 'short', month: 'short', day: 'numeric' });
}

function Reasoning({
  terms,
  daysLate,
}: Pick<Outputs['policy']['preview'], 'terms' | 'daysLate'>): ReactElement {
  const applied = rich(
    '{source} applies: {days, plural, one {# day} other {# days}}, ' +
      '{renewals, plural, one {# renewal} other {# renewals}}, ' +
      '{fine} a day{steps, plural, =0 {} other { and then in steps}}, ' +
      '{grace, plural, one {# grace day} other {# grace days}}.',
    {
      source: <strong>{terms.source}</strong>,
      days: terms.loanDays,
      renewals: terms.maxRenewals,
      fine: money(terms.finePerDay),
      steps: terms.fineSteps.length,
      grace: terms.graceDays,
    },
  );
  const lateness = t(
    terms.fineClosedDays
      ? 'It is {days, plural, one {# day} other {# days}} late.'
      : 'It is {days, plural, one {# day} other {# days}} late, not counting closed days.',
    { days: daysLate },
  );
  return (
    <p>
      {applied} {lateness}
    </p>
  );
}

function Answer({
  question,
  edits,
}: {
  question: Question;
  edits: WhatIfProps['edits'];
}): ReactElement {
  const asked = JSON.parse(useDebounced(JSON.stringify({ question, edits }))) as {
    question: Question;
    edits?: WhatIfProps['edits'];
  };
  const saved = useQuery({
    ...trpc.policy.preview.queryOptions(asked.question),
    placeholderData: keepPreviousData,
  }).data;
  const { data, error } = useQuery({
    ...trpc.policy.preview.queryOptions({ ...asked.question, ...asked.edits }),
    placeholderData: keepPreviousData,
  });
  if (error) return <Alert tone="warning">{explain(error)}</Alert>;
  if (!data || !saved) return <p className="muted">{t('Working it out…')}</p>;
  const { terms, dueOn, fine, daysLate } = data;
  return (
    <div className="stack what-if__answer" aria-live="polite">
      <dl className="stats">
        <Stat
          label={t('Due')}
          value={dayName(dueOn)}
          note={dotted(
            dueOn !== saved.dueOn && t('As saved: {value}', { value: dayName(saved.dueOn) }),
          )}
        />
        <Stat
          label={t('Fine')}
          value={money(fine)}
          note={dotted(fine !== saved.fine && t('As saved: {value}', { value: money(saved.fine) }))}
        />
      </dl>
      <Reasoning terms={terms} daysLate={daysLate} />
    </div>
  );
}

export function WhatIf({ edits, fixed = {} }: WhatIfProps): ReactElement {
  const { field, values } = useForm({
    tierId: tierOf(policy()).id,
    format: 'hardcover' as Format,
    branchId: workingBranch().id,
    lentOn: today(),
    returnedAfterDays: 10,
  });
  return (
    <aside className="stack what-if" aria-label={t('What would happen if')}>
      <h2>{t('What would happen if…')}</h2>
      <div className="fields">
        {!fixed.tierId && (
          <Select label={t('A member of // a tier')} options={tierOptions()} {...field('tierId')} />
        )}
        {!fixed.format && (
          <Select
            label={t('Borrows // a format')}
            options={optionsOf(FORMATS)}
            {...field('format')}
          />
        )}
        {!fixed.branchId && hasBranches() && (
          <Select label={t('At // a branch')} options={branchOptions()} {...field('branchId')} />
        )}
        <TextField label={t('On // a date')} type="date" {...field('lentOn')} />
        <NumberField label={t('Back, days after due')} isRequired {...field('returnedAfterDays')} />
      </div>
      <Answer
        question={{ ...values, lentOn: values.lentOn || undefined, ...given(fixed) }}
        edits={edits}
      />
    </aside>
  );
}
