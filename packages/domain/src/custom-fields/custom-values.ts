import { enforce, refusal, type Refusal } from '../decision/refusal';
import { say } from '../text/sentences';
import {
  CUSTOM_LIMITS,
  customFieldOf,
  customFieldsOf,
  findChoice,
  type CustomField,
  type CustomOwner,
  type CustomType,
  type CustomValue,
  type CustomValues,
} from './custom-field';

type HasFields = { customFields: readonly CustomField[] };

/** By field id. Null clears a value, and a field left out stays as it is. */
export type CustomEdit = Record<string, CustomValue | null>;

/** The value as it is stored, which is null for a blank; or why it cannot be. */
export type CheckedValue =
  { ok: true; value: CustomValue | null } | { ok: false; refusal: Refusal };

const MOST_DIGITS = 15;

function asText(given: CustomValue): string | undefined {
  return String(given).length <= CUSTOM_LIMITS.text ? String(given) : undefined;
}

/** Only a number that is written back with no exponent, and with no digit of a text lost. */
function asNumber(given: CustomValue): number | undefined {
  const isPlain = (text: string): boolean => /^[+-]?(\d+(\.\d+)?|\.\d+)$/.test(text);
  const number = Number(given) || 0;
  if (!isPlain(String(given)) || !isPlain(String(number))) return undefined;
  if (Math.abs(number) >= 10 ** MOST_DIGITS) return undefined;
  const digits = String(given).replace(/\D/g, '').replace(/^0+/, '');
  const isExact = typeof given === 'number' || !/[1-9]/.test(digits.slice(MOST_DIGITS));
  return isExact ? number : undefined;
}

function asDate(given: CustomValue): string | undefined {
  const day = String(given);
  if (!/^\d{4}-\d\d-\d\d$/.test(day) || Number.isNaN(Date.parse(day))) return undefined;
  // The 30th of February parses, as a day in March.
  return new Date(day).toISOString().startsWith(day) ? day : undefined;
}

interface Reader {
  read(given: CustomValue, field: CustomField): CustomValue | undefined;
  complaint(name: string): string;
}

const READERS: Record<CustomType, Reader> = {
  text: {
    read: asText,
    complaint: (name) =>
      say('“{name}” takes at most {limit} characters. Shorten the text.', {
        name,
        limit: CUSTOM_LIMITS.text,
      }),
  },
  number: {
    read: asNumber,
    complaint: (name) =>
      say('“{name}” takes a number of up to 15 digits, such as 12 or 4.5.', { name }),
  },
  date: {
    read: asDate,
    complaint: (name) => say('“{name}” takes a real date, written as YYYY-MM-DD.', { name }),
  },
  choice: {
    read: (given, field) => findChoice(field, String(given))?.id,
    complaint: (name) =>
      say('“{name}” has no such choice. Pick one from its list, or add it in Settings.', { name }),
  },
};

/** Without outer spaces, control characters, or halves of a character, which no engine stores. */
function tidied(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]|\p{Cs}/gu, '').trim();
}

/** A number may come as text with a point, and a choice by its name. A refusal never repeats the value. */
export function checkCustomValue(field: CustomField, given: CustomValue | null): CheckedValue {
  const tidy = typeof given === 'string' ? tidied(given) : given;
  if (tidy === null || tidy === '') return { ok: true, value: null };
  const { read, complaint } = READERS[field.type];
  const value = read(tidy, field);
  if (value !== undefined) return { ok: true, value };
  const details = { field: `custom.${field.id}` };
  return { ok: false, refusal: refusal('INVALID_INPUT', complaint(field.name), details) };
}

/**
 * A record's values after an edit, or every refusal. They come in the order of their ids, so that
 * equal values are equal as JSON.
 */
export function editedValues(
  policy: HasFields,
  of: CustomOwner,
  before: CustomValues | null,
  edit: CustomEdit,
): CustomValues | null {
  const values = new Map(Object.entries(before ?? {}));
  const refusals: Refusal[] = [];
  for (const [fieldId, given] of Object.entries(edit)) {
    const checked = checkCustomValue(customFieldOf(policy, fieldId, of), given);
    if (!checked.ok) refusals.push(checked.refusal);
    else if (checked.value === null) values.delete(fieldId);
    else values.set(fieldId, checked.value);
  }
  enforce(refusals);
  const sorted = [...values].toSorted(([first], [second]) => (first < second ? -1 : 1));
  return sorted.length > 0 ? Object.fromEntries(sorted) : null;
}

/** A whole set of values, which may be from before a field or a choice was removed. */
export function currentValues(
  policy: HasFields,
  of: CustomOwner,
  custom: CustomValues | null | undefined,
): CustomValues | null {
  if (!custom) return null;
  const kept: CustomEdit = {};
  for (const field of customFieldsOf(policy, of)) {
    const value = custom[field.id];
    if (value === undefined) continue;
    if (field.type !== 'choice' || findChoice(field, String(value))) kept[field.id] = value;
  }
  return editedValues(policy, of, null, kept);
}
