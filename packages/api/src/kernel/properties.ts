import { blank, prepared, type Db } from '@carrel/db';
import { properties } from '@carrel/db/schema/journal';
import { eq, sql } from 'drizzle-orm';

const byName = prepared((db) =>
  db
    .select({ value: properties.value })
    .from(properties)
    .where(eq(properties.name, blank('name')))
    .prepare(),
);
const store = prepared((db) =>
  db
    .insert(properties)
    .values({ name: blank('name'), value: blank('value') })
    .onConflictDoUpdate({ target: properties.name, set: { value: sql`excluded.value` } })
    .prepare(),
);

/** A single stored value. */
export interface Property<Value> {
  get(db: Db): Promise<Value | undefined>;
  set(db: Db, value: Value): Promise<void>;
  clear(db: Db): Promise<void>;
}

export function property<Value extends NonNullable<unknown>>(name: string): Property<Value> {
  return {
    get: async (db) => (await byName(db).get({ name }))?.value as Value | undefined,
    set: async (db, value) => void (await store(db).run({ name, value })),
    clear: async (db) => void (await db.delete(properties).where(eq(properties.name, name))),
  };
}
