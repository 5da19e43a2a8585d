import { FORMATS, tierOf, type LoanRule, type Tier } from '@carrel/domain';
import { TextField } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { MoneyField, NumberField, OptionalSelect } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { branchOptions, hasBranches, policy, tierOptions } from '../shared/library';
import { optionsOf } from '../shared/names';
import { useForm } from '../shared/use-form';
import { FineSteps } from './fine-steps';
import { WhatIf } from './what-if';

export function TierDialog({ tier }: { tier?: Tier }): ReactElement {
  const { id: tierId, ...start } = tier ?? { ...tierOf(policy()), name: '' };
  const form = useForm(start);
  const { field, values } = form;
  const save = (): Promise<unknown> =>
    tier
      ? client.tiers.update.mutate({ tierId, ...form.changes })
      : client.tiers.create.mutate(values);
  return (
    <FormDialog
      title={tier ? t('Edit {name}', { name: tier.name }) : t('Add a tier')}
      size="wide"
      form={form}
      onSubmit={save}
      aside={
        <WhatIf
          fixed={{ tierId }}
          edits={{ tier: { ...values, name: values.name.trim() || t('This tier') } }}
        />
      }
    >
      <div className="fields">
        <TextField label={t('Name')} isRequired autoFocus {...field('name')} />
        <NumberField label={t('Loan days')} isRequired {...field('loanDays')} />
        <NumberField label={t('Loans at a time')} isRequired {...field('maxLoans')} />
        <NumberField label={t('Holds at a time')} isRequired {...field('maxHolds')} />
        <NumberField label={t('Grace days')} isRequired {...field('graceDays')} />
        <MoneyField label={t('Fine a day')} isRequired {...field('finePerDay')} />
      </div>
      <FineSteps firstRate={values.finePerDay} {...field('fineSteps')} />
    </FormDialog>
  );
}

const NO_RULE: Omit<LoanRule, 'id'> = {
  name: '',
  tierId: null,
  format: null,
  branchId: null,
  maxLoans: null,
  loanDays: null,
  maxRenewals: null,
  finePerDay: null,
  fineSteps: [],
  graceDays: null,
  fineCap: null,
};

export function RuleDialog({ rule }: { rule?: LoanRule }): ReactElement {
  const form = useForm<typeof NO_RULE>(rule ?? NO_RULE);
  const { field, values } = form;
  const { tierId, format, branchId } = values;
  const save = (): Promise<unknown> =>
    rule
      ? client.rules.update.mutate({ ruleId: rule.id, ...form.changes })
      : client.rules.create.mutate(values);
  const inherited = { placeholder: t('As the tier') };
  return (
    <FormDialog
      title={rule ? t('Edit {name}', { name: rule.name }) : t('Add a rule')}
      size="wide"
      form={form}
      onSubmit={save}
      aside={
        <WhatIf
          fixed={{ tierId, format, branchId }}
          edits={{ rule: { ...values, name: values.name.trim() || t('This rule') } }}
        />
      }
    >
      <div className="fields">
        <TextField
          label={t('Name')}
          className={hasBranches() ? undefined : 'wide'}
          isRequired
          autoFocus
          {...field('name')}
        />
        {hasBranches() && (
          <OptionalSelect
            label={t('Branch')}
            none={t('Any // branch')}
            options={branchOptions()}
            {...field('branchId')}
          />
        )}
        <OptionalSelect
          label={t('Format')}
          none={t('Any // format')}
          options={optionsOf(FORMATS)}
          {...field('format')}
        />
        <OptionalSelect
          label={t('Tier')}
          none={t('Any // tier')}
          options={tierOptions()}
          {...field('tierId')}
        />
        <NumberField label={t('Loan days')} {...inherited} {...field('loanDays')} />
        <NumberField label={t('Such loans at a time')} {...inherited} {...field('maxLoans')} />
        <NumberField label={t('Renewals')} {...inherited} {...field('maxRenewals')} />
        <NumberField label={t('Grace days')} {...inherited} {...field('graceDays')} />
        <MoneyField label={t('Fine a day')} {...inherited} {...field('finePerDay')} />
        <MoneyField label={t('Most fined')} {...inherited} {...field('fineCap')} />
      </div>
      <FineSteps firstRate={values.finePerDay} {...field('fineSteps')} />
    </FormDialog>
  );
}
