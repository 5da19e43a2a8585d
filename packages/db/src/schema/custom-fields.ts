import type { CustomChoice, CustomOwner, CustomType, CustomValue } from '@carrel/domain';
import { integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { flag, json } from '../columns';

export const customFields = sqliteTable('custom_fields', {
  id: text().primaryKey(),
  of: text('owner').$type<CustomOwner>().notNull(),
  name: text().notNull(),
  type: text().$type<CustomType>().notNull(),
  choices: json().$type<CustomChoice[]>().notNull(),
  shownToPatrons: flag(),
  position: integer().notNull(),
});

/** Each title, copy and member holds its values whole, for reading. This indexes them for filters. */
export const customValues = sqliteTable(
  'custom_values',
  {
    fieldId: text()
      .notNull()
      .references(() => customFields.id),
    recordId: text().notNull(),
    value: json().$type<CustomValue>().notNull(),
    /** Text that compares as the value does. */
    key: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.fieldId, table.recordId] })],
);
