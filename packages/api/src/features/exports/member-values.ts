import { members } from '@carrel/db/schema/members';
import { namedValues, type CustomField, type NamedValues } from '@carrel/domain';
import { inArray } from 'drizzle-orm';
import type { View } from '../../kernel';

/** The custom values of a page of members, by member id. */
export async function memberValues(
  { db }: View,
  fields: CustomField[],
  page: { id: string }[],
): Promise<Map<string, NamedValues | undefined>> {
  if (fields.length === 0) return new Map();
  const ids = page.map(({ id }) => id);
  const rows = await db
    .select({ id: members.id, custom: members.custom })
    .from(members)
    .where(inArray(members.id, ids));
  return new Map(rows.map(({ id, custom }) => [id, namedValues(fields, custom)]));
}
