import {
  CUSTOM_LIMITS,
  CUSTOM_OWNERS,
  CUSTOM_TYPES,
  type CustomField,
  type CustomOwner,
  type CustomType,
} from '@carrel/domain';
import { Checkbox, refusalsOf, Select, TextField } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { FormDialog } from '../shared/form';
import { useForm } from '../shared/use-form';
import { blankChoice, ChoiceList, type ChoiceRow } from './choice-list';

export const OWNER_NAMES: Record<CustomOwner, string> = {
  title: t('Titles'),
  copy: t('Copies'),
  member: t('Members'),
};

export const TYPE_NAMES: Record<CustomType, string> = {
  text: t('Text // a type of custom field'),
  number: t('Number // a type of custom field'),
  date: t('Date // a type of custom field'),
  choice: t('Choice // a type of custom field'),
};

interface FieldValues extends Omit<CustomField, 'id' | 'choices'> {
  choices: ChoiceRow[];
  eraseValues: boolean;
}

function valuesOf(field: CustomField | undefined): FieldValues {
  return {
    of: field?.of ?? 'title',
    name: field?.name ?? '',
    type: field?.type ?? 'text',
    choices: field?.choices.map((choice) => ({ ...choice, key: choice.id })) ?? [blankChoice()],
    shownToPatrons: field?.shownToPatrons ?? false,
    eraseValues: false,
  };
}

export function FieldDialog({ field }: { field?: CustomField }): ReactElement {
  const form = useForm(valuesOf(field));
  const { values, changes } = form;
  const isChoiceInUse = refusalsOf(form.failure)[0]?.code === 'CHOICE_IN_USE';

  function save({ of, name, type, eraseValues, ...rest }: FieldValues): Promise<unknown> {
    const shownToPatrons = of === 'title' && rest.shownToPatrons;
    const choices = type === 'choice' ? rest.choices.filter((choice) => choice.name.trim()) : [];
    if (!field) {
      const names = choices.map((choice) => choice.name);
      return client.customFields.create.mutate({ of, name, type, shownToPatrons, choices: names });
    }
    return client.customFields.update.mutate({
      ...changes,
      fieldId: field.id,
      choices: changes.choices && choices,
      eraseValues: isChoiceInUse && eraseValues,
    });
  }

  return (
    <FormDialog
      title={field ? t('Edit the field {name}', { name: field.name }) : t('Add a field')}
      form={form}
      submitLabel={field ? t('Save') : t('Add the field')}
      onSubmit={save}
    >
      <TextField
        label={t('Name')}
        maxLength={CUSTOM_LIMITS.name}
        autoComplete="off"
        isRequired
        autoFocus
        {...form.field('name')}
      />
      {!field && (
        <div className="fields">
          <Select
            label={t('For // titles, copies or members')}
            options={CUSTOM_OWNERS.map((value) => ({ value, label: OWNER_NAMES[value] }))}
            {...form.field('of')}
          />
          <Select
            label={t('Type // of a custom field')}
            hint={t('It cannot be changed later.')}
            options={CUSTOM_TYPES.map((value) => ({ value, label: TYPE_NAMES[value] }))}
            {...form.field('type')}
          />
        </div>
      )}
      {values.type === 'choice' && (
        <ChoiceList value={values.choices} onChange={form.field('choices').onChange} />
      )}
      {values.of === 'title' && (
        <Checkbox
          hint={t('On the title’s page in the catalog and at kiosks.')}
          {...form.flag('shownToPatrons')}
        >
          {t('Show it to patrons')}
        </Checkbox>
      )}
      {values.of === 'member' && (
        <p className="muted">
          {t('Only staff see it, but a member who downloads their data gets its value too.')}
        </p>
      )}
      {isChoiceInUse && (
        <Checkbox {...form.flag('eraseValues')}>
          {t('Erase the removed choices from every record that has one')}
        </Checkbox>
      )}
    </FormDialog>
  );
}
