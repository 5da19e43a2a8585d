import { refuse } from '../decision/refusal';
import { foldText } from '../text/fold';

export const CUSTOM_OWNERS = ['title', 'copy', 'member'] as const;
export type CustomOwner = (typeof CUSTOM_OWNERS)[number];

export const CUSTOM_TYPES = ['text', 'number', 'date', 'choice'] as const;
export type CustomType = (typeof CUSTOM_TYPES)[number];

/** The most that there may be. A name is a field's or a choice's, in characters, as is a text. */
export const CUSTOM_LIMITS = { fields: 100, choices: 500, name: 100, text: 2000 };

export interface CustomChoice {
  id: string;
  name: string;
}

/** Something that a library records about its titles, copies or members, and Carrel does not. */
export interface CustomField {
  id: string;
  of: CustomOwner;
  name: string;
  type: CustomType;
  choices: CustomChoice[];
  /** Only a field of titles can be. */
  shownToPatrons: boolean;
}

/** Text, a number, a date as `YYYY-MM-DD`, or a choice's id, which outlasts its name. */
export type CustomValue = string | number;

/** By field id. A record with no value has null instead. */
export type CustomValues = Record<string, CustomValue>;

type HasFields = { customFields: readonly CustomField[] };

/** Blind to case, accents and spacing, but not to signs: A+ is not A-. */
export function customKey(text: string): string {
  return foldText(text).replace(/\s+/g, ' ').trim();
}

export function customFieldsOf({ customFields }: HasFields, of: CustomOwner): CustomField[] {
  return customFields.filter((field) => field.of === of);
}

export function customFieldOf(policy: HasFields, id: string, of?: CustomOwner): CustomField {
  const fields = of ? customFieldsOf(policy, of) : policy.customFields;
  return (
    fields.find((field) => field.id === id) ??
    refuse('CUSTOM_FIELD_NOT_FOUND', 'There is no such custom field. It may have been removed.', {
      fieldId: id,
    })
  );
}

export function findChoice({ choices }: CustomField, idOrName: string): CustomChoice | undefined {
  const exact = choices.find(({ id, name }) => id === idOrName || name === idOrName);
  if (exact) return exact;
  const key = customKey(idOrName);
  return choices.find(({ name }) => customKey(name) === key);
}

/** A record's value as people read it: a choice by its name. */
export function readableValue(
  field: CustomField,
  custom: CustomValues | null | undefined,
): CustomValue | null {
  const value = custom?.[field.id] ?? null;
  if (field.type !== 'choice') return value;
  return field.choices.find(({ id }) => id === value)?.name ?? null;
}

/** Readable values by field name, with null for those that the record lacks. */
export type NamedValues = Record<string, CustomValue | null>;

/** Undefined where there are no fields, so that JSON leaves it out. */
export function namedValues(
  fields: readonly CustomField[],
  custom: CustomValues | null,
): NamedValues | undefined {
  if (fields.length === 0) return undefined;
  return Object.fromEntries(fields.map((field) => [field.name, readableValue(field, custom)]));
}
