import { sql } from 'drizzle-orm';
import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json } from '../columns';
import { titles } from './catalog';

/** Where an imported title came from: how to know its record again, and the record itself. */
export const titleSources = sqliteTable(
  'title_sources',
  {
    titleId: text()
      .primaryKey()
      .references(() => titles.id),
    /** Its number in the other system. Empty when it had none. */
    recordNumber: text().notNull(),
    /** A hash of what the record said when it was last imported. */
    digest: text().notNull(),
    invalidIsbn: text(),
    /** In MarcEdit's text form. */
    marc: text(),
    /** Its id in the Carrel library that it came from, where the number is its original record's. */
    formerId: text(),
  },
  (table) => [
    index('title_sources_by_record').on(table.recordNumber, table.digest),
    index('title_sources_by_former_id')
      .on(table.formerId)
      .where(sql`former_id is not null`),
  ],
);

/** What imports last said about a member, copy or title: a digest for each field, never a value. */
export const importMarks = sqliteTable('import_marks', {
  /** The member's, copy's or title's. */
  id: text().primaryKey(),
  digests: text().notNull(),
});

export type ImportStatus =
  | 'uploaded'
  | 'previewing'
  | 'previewed'
  | 'importing'
  | 'imported'
  | 'interrupted'
  | 'undoing'
  | 'undone';

/** The shapes of the JSON columns belong to the packages above this one. */
export const imports = sqliteTable('imports', {
  id: text().primaryKey(),
  kind: text().notNull(),
  fileName: text().notNull(),
  status: text().$type<ImportStatus>().notNull(),
  options: json().notNull(),
  description: json(),
  counts: json().notNull(),
  percent: integer().notNull(),
  /** Why the last preview, run or undo did not go through. */
  failure: json().$type<{ code: string; message: string }>(),
  actorName: text(),
  createdAt: text().notNull(),
  /** Moves while it runs, so that a run whose process died can be told from one that is going. */
  updatedAt: text().notNull(),
  /** When its problems and the means to undo it were dropped. */
  expiredAt: text(),
});

/** No message names both a card and a copy or title. */
export const importProblems = sqliteTable(
  'import_problems',
  {
    id: text().primaryKey(),
    importId: text().notNull(),
    position: integer().notNull(),
    severity: text().$type<'error' | 'warning'>().notNull(),
    message: text().notNull(),
  },
  (table) => [
    index('import_problems_by_import').on(table.importId, table.severity, table.position),
  ],
);

/** What one row or record changed, for undo. Loans and holds appear by their ids alone. */
export const importChanges = sqliteTable(
  'import_changes',
  {
    id: text().primaryKey(),
    importId: text().notNull(),
    /** Set when the changes hold a member's earlier details, so that erasure finds them. */
    memberId: text(),
    changes: json().notNull(),
  },
  (table) => [
    index('import_changes_by_import').on(table.importId, table.id),
    index('import_changes_by_member')
      .on(table.memberId)
      .where(sql`member_id is not null`),
  ],
);
