import type { Json, LibraryEvent, Refusal, UndoRecord } from '@carrel/domain';
import { sql } from 'drizzle-orm';
import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json } from '../columns';

export type ActorKind = 'staff' | 'member' | 'kiosk' | 'token' | 'system' | 'visitor';

/** Everything that happened, in commit order and without gaps. It is also the audit trail. */
export const events = sqliteTable(
  'events',
  {
    seq: integer().primaryKey(),
    type: text().$type<LibraryEvent['type']>().notNull(),
    at: text().notNull(),
    actorKind: text().$type<ActorKind>().notNull(),
    /** Null when a member acted: `memberId` says who, and can be erased. */
    actorId: text(),
    actorName: text(),
    device: text(),
    branchId: text(),
    memberId: text(),
    titleId: text(),
    copyId: text(),
    loanId: text(),
    holdId: text(),
    reason: text(),
    data: json().$type<NonNullable<LibraryEvent['data']>>().notNull(),
    undo: json().$type<UndoRecord>(),
  },
  (table) => [
    index('events_by_member').on(table.memberId, table.seq),
    index('events_by_title').on(table.titleId, table.seq),
    index('events_by_time').on(table.at),
    index('events_with_reason')
      .on(table.seq)
      .where(sql`reason is not null`),
  ],
);

export type StoredAnswer = { value?: Json } | { refusals: Refusal[] };

/** The first answer to each `requestId`. No answer names a member beside a title. */
export const requests = sqliteTable(
  'requests',
  {
    /** A hash of the caller and the id, so that the row names nobody. */
    key: text().primaryKey(),
    procedure: text().notNull(),
    /** Keyed with the caller and the id, which are not stored. Null: any input counts as a repeat. */
    inputDigest: text(),
    /** Null when the answer held a secret. */
    answer: json().$type<StoredAnswer>(),
    at: text().notNull(),
  },
  (table) => [index('requests_by_time').on(table.at)],
);

/** How far each durable follower has read the events. */
export const cursors = sqliteTable('cursors', {
  name: text().primaryKey(),
  seq: integer().notNull(),
});

/** The library's settings and other single values, by name. */
export const properties = sqliteTable('properties', {
  name: text().primaryKey(),
  value: json().notNull(),
});
