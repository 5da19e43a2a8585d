import { Switch } from '@carrel/ui';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { MoneyField, NumberField, SpelledField } from '../shared/fields';
import { policy } from '../shared/library';
import { Page, Section } from '../shared/page';
import { useForm } from '../shared/use-form';
import { SettingsForm } from './settings-form';
import { WhatIf } from './what-if';

const DAY_LIST = {
  write: (days: number[]) => days.join(', '),
  read: (text: string) =>
    /^[\d\s,;]*$/.test(text) ? (text.match(/\d+/g) ?? []).map(Number) : undefined,
  complaint: t('Enter days with commas between them, such as 3, 1.'),
  hint: t('With commas between.'),
};

export function LendingPage(): ReactElement {
  const form = useForm(policy().settings);
  const { field, flag } = form;
  return (
    <Page
      title={t('Lending // a page of settings')}
      lead={t('For every tier. Loans that are out keep the terms that they were made under.')}
    >
      <div className="columns columns--wide-first">
        <SettingsForm form={form}>
          <Section title={t('Fines and debt')}>
            <div className="fields">
              <MoneyField
                label={t('Most fined on one loan')}
                hint={t('Empty: no cap.')}
                {...field('fineCap')}
              />
              <MoneyField
                label={t('No borrowing above')}
                hint={t('0: any debt stops it.')}
                isRequired
                {...field('maxDebt')}
              />
              <MoneyField
                label={t('Suspend above')}
                hint={t('Empty: never.')}
                {...field('suspendAbove')}
              />
            </div>
            <div>
              <Switch {...flag('fineClosedDays')}>
                {t('Fine the days when the library is closed')}
              </Switch>
              <Switch {...flag('chargeGraceDays')}>
                {t('Once grace is passed, fine the grace days too')}
              </Switch>
            </div>
          </Section>
          <Section title={t('Renewals and lost copies')}>
            <div className="fields">
              <NumberField label={t('Renewals of one loan')} isRequired {...field('maxRenewals')} />
              <NumberField
                label={t('Renew from, days before due')}
                hint={t('For members. Empty: any time.')}
                {...field('renewWithinDays')}
              />
              <MoneyField
                className="first"
                label={t('Lost copy with no price')}
                isRequired
                {...field('defaultReplacementPrice')}
              />
              <NumberField
                label={t('Days to refund if found')}
                isRequired
                {...field('lostRefundDays')}
              />
            </div>
            <Switch {...flag('autoRenew')}>
              {t('Renew automatically when nobody is waiting')}
            </Switch>
          </Section>
          <Section title={t('Holds and reminders')}>
            <div className="fields">
              <NumberField
                label={t('Hours that a hold waits')}
                isRequired
                {...field('holdWaitHours')}
              />
              <NumberField
                label={t('Remind, hours before it expires')}
                isRequired
                {...field('holdReminderHours')}
              />
              <SpelledField
                label={t('Remind, days before due')}
                className="first"
                {...DAY_LIST}
                {...field('reminderDaysBeforeDue')}
              />
              <SpelledField
                label={t('Remind, days after due')}
                {...DAY_LIST}
                {...field('reminderDaysAfterDue')}
              />
            </div>
            <Switch hint={t('Staff fetch them from the pull list.')} {...flag('allowShelfHolds')}>
              {t('Allow holds on titles that are on the shelf')}
            </Switch>
          </Section>
        </SettingsForm>
        <WhatIf edits={{ settings: form.changes }} />
      </div>
    </Page>
  );
}
