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
import {
  and,
  eq,
  exists,
  gte,
  inArray,
  lte,
  not,
  sql,
  type SQL,
  type SQLWrapper,
} from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { z } from 'zod';
import { id, text, type View } from '../kernel';
import { CUSTOM_TABLES, customValueInput, valueKey } from './custom-values';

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

function containing(whole: SQLWrapper, part: string): SQL {
  const pattern = `%${part.replace(/[!%_]/g, '!$&')}%`;
  return sql`(${whole} like ${pattern} escape '!')`;
}

const TESTS: Record<Condition, (key: string) => SQL> = {
  contains: (key) => containing(customValues.key, key),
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

/** Up to this many matches are fetched by id. With more, a list soon fills a page in its own order. */
const FEW = 1000;

interface Matches extends SQLWrapper {
  limit(most: number): PromiseLike<{ id: string }[]>;
}

async function ifFew(recordId: SQLiteColumn, matches: Matches): Promise<SQL | undefined> {
  const ids = (await matches.limit(FEW + 1)).map((match) => match.id);
  return ids.length <= FEW ? inArray(recordId, ids) : undefined;
}

async function matching(view: View, of: CustomOwner, filter: CustomFilter): Promise<SQL> {
  const { db, policy } = view;
  const table = CUSTOM_TABLES[of];
  const field = customFieldOf(policy, filter.fieldId, of);
  const tests = CONDITIONS.map((condition) => {
    const given = filter[condition];
    return given === undefined ? undefined : testOf(field, condition, given);
  });
  const passes = and(eq(customValues.fieldId, field.id), ...tests);
  const valuesWhere = (where?: SQL): Matches =>
    db.select({ id: customValues.recordId }).from(customValues).where(where);

  if (filter.hasValue !== false) {
    const ownValue = valuesWhere(and(passes, eq(customValues.recordId, table.id)));
    return (await ifFew(table.id, valuesWhere(passes))) ?? exists(ownValue);
  }
  if (tests.some(Boolean)) {
    refuse('INVALID_INPUT', 'A filter for records with no value takes no other condition.');
  }
  // A quote within a value is escaped, so only the field's own entry looks like this.
  const lacks = not(containing(sql`coalesce(${table.custom}, '')`, `"${field.id}":`));
  return (await ifFew(table.id, db.select({ id: table.id }).from(table).where(lacks))) ?? lacks;
}

export async function matchingCustom(
  view: View,
  of: CustomOwner,
  filters: CustomFilter[] = [],
): Promise<SQL | undefined> {
  const conditions: SQL[] = [];
  for (const filter of filters) conditions.push(await matching(view, of, filter));
  return and(...conditions);
}
