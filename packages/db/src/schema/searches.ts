import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const MISS_OUTCOMES = ['nothing', 'partial'] as const;
/** `partial`: titles were found only once some of the words were set aside. */
export type MissOutcome = (typeof MISS_OUTCOMES)[number];

/** What patrons looked for in vain. Nothing here may tell who asked, or when in the day. */
export const missedSearches = sqliteTable('missed_searches', {
  query: text().primaryKey(),
  outcome: text().$type<MissOutcome>().notNull(),
  count: integer().notNull(),
  lastAskedOn: text().notNull(),
});
