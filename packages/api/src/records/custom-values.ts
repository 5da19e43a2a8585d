import { blank, inserter, prepared } from '@carrel/db';
import { copies, titles } from '@carrel/db/schema/catalog';
import { customValues } from '@carrel/db/schema/custom-fields';
import { members } from '@carrel/db/schema/members';
import {
  currentValues,
  customFieldOf,
  customKey,
  editedValues,
  type CustomEdit,
  type CustomField,
  type CustomOwner,
  type CustomValue,
  type CustomValues,
} from '@carrel/domain';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { id, type Tx, type View } from '../kernel';

export const CUSTOM_TABLES = { title: titles, copy: copies, member: members };

export interface HasCustom {
  /** All of a record's values, by field id. In an edit, they take the place of those it has. */
  custom?: CustomValues | null;
}

export const customValueInput = z.union([z.string().max(100_000), z.number()]);

/** By field id. Null clears a value, and a field left out stays as it is. */
export const customEditInput = z.record(id, customValueInput.nullable()).optional();

const insertValue = inserter(customValues);
const deleteValue = prepared((db) =>
  db
    .delete(customValues)
    .where(and(eq(customValues.fieldId, blank('fieldId')), eq(customValues.recordId, blank('id'))))
    .prepare(),
);

/** The bits of a number, turned so that they sort as numbers do. No column holds fractions. */
function numberKey(number: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(Math.abs(number));
  const bits = bytes.readBigUInt64BE();
  const zero = 1n << 63n;
  return (number < 0 ? zero - bits : zero + bits).toString(16).padStart(16, '0');
}

export function valueKey({ type }: CustomField, value: CustomValue): string {
  if (type === 'number') return numberKey(Number(value));
  return type === 'text' ? customKey(String(value)) : String(value);
}

/** Brings the index in step with a record's values. It runs no statement for one that has none. */
export async function indexCustom(
  { db, policy }: Tx,
  recordId: string,
  before: HasCustom['custom'],
  after: HasCustom['custom'],
): Promise<void> {
  if (before === after) return;
  for (const [fieldId, value] of Object.entries(before ?? {})) {
    if (after?.[fieldId] !== value) await deleteValue(db).run({ fieldId, id: recordId });
  }
  for (const [fieldId, value] of Object.entries(after ?? {})) {
    if (before?.[fieldId] === value) continue;
    const key = valueKey(customFieldOf(policy, fieldId), value);
    await insertValue(db, { fieldId, recordId, value, key });
  }
}

/** The whole values that a caller's edit of some of them comes to. Undefined for no edit. */
export function customAfter(
  { policy }: View,
  of: CustomOwner,
  before: CustomValues | null,
  edit: CustomEdit | undefined,
): HasCustom['custom'] {
  return edit && editedValues(policy, of, before, edit);
}

/** The edit with its values as they would be stored, and without them if they are the record's own. */
export function withStoredCustom<Edit extends HasCustom>(
  { policy }: View,
  of: CustomOwner,
  record: HasCustom,
  edit: Edit,
): Edit {
  if (edit.custom === undefined) return edit;
  const custom = currentValues(policy, of, edit.custom);
  const isSame = JSON.stringify(custom) === JSON.stringify(record.custom);
  return { ...edit, custom: isSame ? undefined : custom };
}
