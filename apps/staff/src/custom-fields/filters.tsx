import type { CustomField, CustomOwner, CustomType, CustomValue } from '@carrel/domain';
import { Button, Menu, Select } from '@carrel/ui';
import { ListFilter, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { useUrlState } from '../shared/url-state';
import { useForm } from '../shared/use-form';
import { describeFilter, filterOn, spellFilter, type CustomFilter } from './filter-state';
import { CustomInput } from './inputs';
import { customName, fieldsOf } from './values';

const TESTS: Record<CustomType, string> = {
  text: t('Contains'),
  number: t('Is in a range'),
  date: t('Is in a range'),
  choice: t('Is // one of a field’s choices'),
};

interface FilterValues {
  test: 'is' | 'any' | 'none';
  /** The text, the choice, or where the range starts. */
  first: CustomValue | null | undefined;
  last: CustomValue | null | undefined;
}

function valuesOf(filter: CustomFilter | undefined): FilterValues {
  const { hasValue, contains, choice, from, to } = filter ?? {};
  const presence = hasValue ? 'any' : 'none';
  return {
    test: hasValue === undefined ? 'is' : presence,
    first: contains ?? choice ?? from,
    last: to,
  };
}

function FilterDialog({ field }: { field: CustomField }): ReactElement {
  const url = useUrlState();
  const form = useForm(valuesOf(filterOn(field, url)));
  const isRange = field.type === 'number' || field.type === 'date';

  async function apply({ test, first, last }: FilterValues): Promise<void> {
    const [from, to] = [first ?? undefined, last ?? undefined];
    if (test === 'is' && from === undefined && to === undefined)
      throw new Error(t('Say what to look for.'));
    if (test === 'is' && from !== undefined && to !== undefined && from > to)
      throw new Error(t('The range ends before it starts. Swap its ends.'));
    const wanted = isRange ? { from, to } : { contains: String(from) };
    const condition = test === 'is' ? wanted : { hasValue: test === 'any' };
    url.set({ [customName(field)]: spellFilter({ fieldId: field.id, ...condition }) });
  }

  return (
    <FormDialog
      title={t('Filter by {name}', { name: field.name })}
      form={form}
      submitLabel={t('Filter // a button')}
      onSubmit={apply}
    >
      <Select<FilterValues['test']>
        label={t('Condition // of a filter')}
        options={[
          { value: 'is', label: TESTS[field.type] },
          { value: 'any', label: t('Has any value') },
          { value: 'none', label: t('Has no value') },
        ]}
        {...form.field('test')}
      />
      {form.values.test === 'is' &&
        (isRange ? (
          <div className="fields">
            <CustomInput field={field} label={t('From // in a range')} {...form.field('first')} />
            <CustomInput field={field} label={t('Up to // in a range')} {...form.field('last')} />
          </div>
        ) : (
          <CustomInput field={field} {...form.field('first')} />
        ))}
    </FormDialog>
  );
}

/** For a toolbar: a menu of the fields, and a button that takes off each filter in use. */
export function CustomFilters({ of }: { of: CustomOwner }): ReactNode {
  const url = useUrlState();
  const fields = fieldsOf(of);
  if (fields.length === 0) return null;
  const actions = fields.map((field) => ({
    label: field.name,
    onAction: () => openDialog(<FilterDialog field={field} />),
  }));

  function inUse(field: CustomField): ReactNode {
    const filter = filterOn(field, url);
    if (!filter) return null;
    const said = describeFilter(field, filter);
    return (
      <Button
        key={field.id}
        aria-label={t('Take off the filter {filter}', { filter: said })}
        onPress={() => url.set({ [customName(field)]: null })}
      >
        {said} <X />
      </Button>
    );
  }

  return (
    <>
      <Menu actions={actions}>
        <Button icon={ListFilter}>{t('More filters')}</Button>
      </Menu>
      {fields.map(inUse)}
    </>
  );
}
