import { customValues } from '@carrel/db/schema/custom-fields';
import {
  checkCustomValue,
  customFieldOf,
  Refused,
  refuse,
  say,
  type CustomField,
  type CustomOwner,
  type CustomType,
  type CustomValue,
} from '@carrel/domain';
import { and, eq, exists, gte, lte, notExists, sql, type SQL } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { z } from 'zod';
import { id, text, type View } from '../kernel';
import { customValueInput, valueKey } from './custom-values';

/** With no condition, it finds the records that have any value. */
const customFilter = z.strictObject({
  fieldId: id,
  contains: text(200).optional(),
  /** Both ends of a range are in it. */
  from: customValueInput.optional(),
  to: customValueInput.optional(),
  /** Its id or its name. */
  choice: text(200).optional(),
  hasValue: z.boolean().optional(),
});
type CustomFilter = z.infer<typeof customFilter>;

/** A record must pass them all. */
export const customFiltersInput = z.array(customFilter).max(20).optional();

const CONDITIONS = ['contains', 'from', 'to', 'choice'] as const;
type Condition = (typeof CONDITIONS)[number];

const SUITED: Record<CustomType, Condition[]> = {
  text: ['contains'],
  number: ['from', 'to'],
  date: ['from', 'to'],
  choice: ['choice'],
};

const TESTS: Record<Condition, (key: string) => SQL> = {
  contains(key) {
    const pattern = `%${key.replace(/[!%_]/g, '!$&')}%`;
    return sql`${customValues.key} like ${pattern} escape '!'`;
  },
  from: (key) => gte(customValues.key, key),
  to: (key) => lte(customValues.key, key),
  choice: (key) => eq(customValues.key, key),
};

function testOf(field: CustomField, condition: Condition, given: CustomValue): SQL | undefined {
  if (!SUITED[field.type].includes(condition)) {
    refuse(
      'INVALID_INPUT',
      say('“{name}” cannot be filtered by “{condition}”. Use: {suited}.', {
        name: field.name,
        condition,
        suited: [...SUITED[field.type], 'hasValue'].join(', '),
      }),
    );
  }
  const checked = checkCustomValue(field, given);
  if (!checked.ok) throw new Refused([checked.refusal]);
  return checked.value === null ? undefined : TESTS[condition](valueKey(field, checked.value));
}

export function matchingCustom(
  { db, policy }: View,
  of: CustomOwner,
  recordId: SQLiteColumn,
  filters: CustomFilter[] = [],
): SQL | undefined {
  function matching(filter: CustomFilter): SQL {
    const field = customFieldOf(policy, filter.fieldId, of);
    const tests = CONDITIONS.map((condition) => {
      const given = filter[condition];
      return given === undefined ? undefined : testOf(field, condition, given);
    });
    if (filter.hasValue === false && tests.some(Boolean)) {
      refuse('INVALID_INPUT', 'A filter for records with no value takes no other condition.');
    }
    const value = db
      .select({ id: customValues.recordId })
      .from(customValues)
      .where(
        and(eq(customValues.fieldId, field.id), eq(customValues.recordId, recordId), ...tests),
      );
    return filter.hasValue === false ? notExists(value) : exists(value);
  }
  return and(...filters.map(matching));
}
