import {
  customFieldsOf,
  readableValue,
  type CustomEdit,
  type CustomField,
  type CustomOwner,
  type CustomValue,
  type CustomValues,
} from '@carrel/domain';
import { currentLocale } from '../i18n';
import { date } from '../shared/format';
import { policy } from '../shared/library';

const PREFIX = 'custom.';

/** A field's name in a form, in a refusal about it, and in the address of a filtered list. */
export type CustomName = `custom.${string}`;

/** In a form each value stands alone, so that two people's edits of different fields both count. */
export interface CustomFormValues {
  [name: CustomName]: CustomValue | null | undefined;
}

/** A policy that an earlier release left in this browser has no such list. */
function allFields(): CustomField[] {
  return policy().customFields ?? [];
}

export function fieldsOf(of: CustomOwner): CustomField[] {
  return customFieldsOf({ customFields: allFields() }, of);
}

export function customName({ id }: CustomField): CustomName {
  return `${PREFIX}${id}`;
}

export function fieldNamed(name: string): CustomField | undefined {
  return allFields().find((field) => customName(field) === name);
}

export function formValuesOf(of: CustomOwner, custom: CustomValues | null): CustomFormValues {
  const values = fieldsOf(of).map((field) => [customName(field), custom?.[field.id] ?? null]);
  return Object.fromEntries(values);
}

/** What to send as `custom` for these values of a form. Undefined if they have none. */
export function customEditOf(of: CustomOwner, values: object): CustomEdit | undefined {
  const byName = new Map<string, CustomValue | null>(Object.entries(values));
  const edit = fieldsOf(of)
    .filter((field) => byName.has(customName(field)))
    .map((field) => [field.id, byName.get(customName(field))]);
  return edit.length > 0 ? Object.fromEntries(edit) : undefined;
}

/** With no separator of thousands, as it may be a year or a code. */
export function numberText(value: number): string {
  return value.toLocaleString(currentLocale(), {
    useGrouping: false,
    maximumSignificantDigits: 17,
    numberingSystem: 'latn',
  });
}

export function valueText(field: CustomField, stored: CustomValue | null | undefined): string {
  const value = readableValue(field, { [field.id]: stored ?? '' }) ?? '';
  if (typeof value === 'number') return numberText(value);
  return field.type === 'date' && value ? date(value) : value;
}

/** To spread after a page's own facts. */
export function customFacts(of: CustomOwner, custom: CustomValues | null): Record<string, string> {
  // The space keeps a field called "Note" or "2024" from replacing or preceding Carrel's own.
  const facts = fieldsOf(of).map((field) => [
    `${field.name} `,
    valueText(field, custom?.[field.id]),
  ]);
  return Object.fromEntries(facts);
}
