import { CUSTOM_OWNERS } from '@carrel/domain';
import { Select, type Option } from '@carrel/ui';
import type { ReactElement } from 'react';
import { TYPE_NAMES } from '../custom-fields/field-dialog';
import { fieldsOf } from '../custom-fields/values';
import { fromServer, t } from '../i18n';
import { OptionalSelect } from '../shared/fields';
import type { FileColumn, ImportDetails, ReadingProps } from './kinds';

const NEW_FIELDS: Partial<Record<ImportDetails['kind'], Option[]>> = {
  catalog: [
    { value: 'custom:title', label: t('A new field of titles') },
    { value: 'custom:copy', label: t('A new field of copies') },
  ],
  members: [{ value: 'custom:member', label: t('A new field of members') }],
};
const TYPES: Option[] = Object.entries(TYPE_NAMES).map(([value, label]) => ({ value, label }));

/** A new custom field is `custom:OF:TYPE`, which is two choices on screen. */
function partsOf(field: string | null | undefined): { field: string | null; type?: string } {
  const [, owner, type] = /^(custom:\w+):(\w+)$/.exec(field ?? '') ?? [];
  return owner ? { field: owner, type } : { field: field ?? null };
}

function fieldOptions({ fields, kind }: ImportDetails): Option[] {
  const made = NEW_FIELDS[kind] ?? [];
  const own = CUSTOM_OWNERS.filter((of) =>
    made.some(({ value }) => value === `custom:${of}`),
  ).flatMap(fieldsOf);
  return [
    ...made,
    ...own.map(({ id, name }) => ({ value: `custom:${id}`, label: name })),
    ...fields
      .filter(({ name }) => !name.startsWith('carrel'))
      .map(({ name, label, required }) => ({
        value: name,
        label: required ? t('{field} (needed)', { field: fromServer(label) }) : fromServer(label),
      })),
  ];
}

export function fieldLabel(record: ImportDetails, { field }: FileColumn): string {
  const { label } = record.fields.find(({ name }) => name === field) ?? {};
  if (label !== undefined) return fromServer(label);
  return field === null ? '' : t('A custom field');
}

export function FieldChoice({
  record,
  previewWith,
  column,
}: ReadingProps & { column: FileColumn }): ReactElement {
  const { header } = column;
  const chosen = record.options.columns ?? {};
  const { field, type = partsOf(column.field).type } = partsOf(
    Object.hasOwn(chosen, header) ? chosen[header] : column.field,
  );
  const choose = (name: string | null): void =>
    previewWith({ columns: { ...chosen, [header]: name } });
  if (field?.startsWith('carrel')) return <span>{fieldLabel(record, column)}</span>;
  return (
    <>
      <OptionalSelect
        className="import-field"
        label={t('Import “{header}” as', { header })}
        hideLabel
        none={t('Left out // of a column')}
        options={fieldOptions(record)}
        value={field}
        onChange={choose}
      />
      {type && field?.startsWith('custom:') && (
        <Select<string>
          label={t('Type of “{header}”', { header })}
          hideLabel
          options={TYPES}
          value={type}
          onChange={(other) => choose(`${field}:${other}`)}
        />
      )}
    </>
  );
}
