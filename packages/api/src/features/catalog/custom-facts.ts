import {
  customFieldsOf,
  readableValue,
  type CustomField,
  type CustomValue,
  type CustomValues,
  type Policy,
} from '@carrel/domain';

export type CustomFact = Pick<CustomField, 'name' | 'type'> & { value: CustomValue };

/** A title's values in the fields that the library shows to patrons. */
export function customFactsOf(policy: Policy, custom: CustomValues | null): CustomFact[] {
  return customFieldsOf(policy, 'title').flatMap((field) => {
    const value = field.shownToPatrons ? readableValue(field, custom) : null;
    return value === null ? [] : { name: field.name, type: field.type, value };
  });
}
