import { Select, Switch, TextField, toast, type Outputs } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client } from '../api';
import { currentLocale, t } from '../i18n';
import { Form } from '../shared/form';
import { Section } from '../shared/page';
import { useForm } from '../shared/use-form';

export function TextSettings({ saved }: { saved: Outputs['notices']['settings'] }): ReactElement {
  const { quietHours, phoneCountry } = saved;
  const form = useForm({
    phoneCountry,
    isQuiet: quietHours !== null,
    ...(quietHours ?? { from: '21:00', until: '08:00' }),
  });
  const { isQuiet, from, until } = form.values;
  const countryNames = new Intl.DisplayNames(currentLocale(), { type: 'region' });
  const countries = saved.phoneCountries
    .map((value) => ({ value, label: countryNames.of(value) ?? value }))
    .toSorted((first, second) => first.label.localeCompare(second.label, currentLocale()));

  async function save(): Promise<void> {
    await client.notices.updateSettings.mutate({
      phoneCountry: form.values.phoneCountry,
      quietHours: isQuiet ? { from, until } : null,
    });
    toast(t('Saved.'));
  }

  return (
    <Section title={t('Members’ phones')}>
      <Form form={form} onSubmit={save}>
        <Switch
          hint={t('Text messages, and reminders by phone notification, wait until they are over.')}
          {...form.flag('isQuiet')}
        >
          {t('Keep quiet hours')}
        </Switch>
        <div className="fields">
          <TextField
            label={t('Quiet from')}
            type="time"
            isRequired
            isDisabled={!isQuiet}
            {...form.field('from')}
          />
          <TextField
            label={t('Quiet until')}
            type="time"
            isRequired
            isDisabled={!isQuiet}
            {...form.field('until')}
          />
          <Select
            label={t('Country')}
            hint={t('For numbers written without a country code.')}
            options={countries}
            {...form.field('phoneCountry')}
          />
        </div>
      </Form>
    </Section>
  );
}
