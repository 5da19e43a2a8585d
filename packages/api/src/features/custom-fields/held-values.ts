import { customValues } from '@carrel/db/schema/custom-fields';
import type { CustomField } from '@carrel/domain';
import { and, count, eq, inArray, sql, type SQL } from 'drizzle-orm';
import type { Tx, View } from '../../kernel';
import { CUSTOM_TABLES } from '../../records';

function valuesOf(field: CustomField, choiceIds?: string[]): SQL | undefined {
  return and(eq(customValues.fieldId, field.id), choiceIds && inArray(customValues.key, choiceIds));
}

/** How many records hold a value of the field, or one of these choices. */
export async function countValues(
  { db }: View,
  field: CustomField,
  choiceIds?: string[],
): Promise<number> {
  const held = db.select({ total: count() }).from(customValues).where(valuesOf(field, choiceIds));
  return (await held.get())?.total ?? 0;
}

/**
 * Takes them off every record in one statement, as lending waits meanwhile. The engines have no
 * JSON function in common, so each entry is cut out as text, with the comma on one side of it.
 * Versions stay: nobody has edited the records, and an import of them can still be undone.
 */
export async function eraseValues(
  { db }: Tx,
  field: CustomField,
  choiceIds?: string[],
): Promise<void> {
  const table = CUSTOM_TABLES[field.of];
  const held = valuesOf(field, choiceIds);
  const entry = sql`'"' || ${customValues.fieldId} || '":' || ${customValues.value}`;
  const ifLater = sql`replace(${table.custom}, ',' || ${entry}, '')`;
  const ifFirst = sql`replace(${ifLater}, ${entry} || ',', '')`;
  await db.run(sql`update ${table} set custom = nullif(${ifFirst}, '{' || ${entry} || '}')
    from ${customValues} where ${held} and ${customValues.recordId} = ${table.id}`);
  await db.delete(customValues).where(held);
}
