import type {
  Format,
  HoldStatus,
  LoanStatus,
  LoanTerms,
  Refusal,
  Renewal,
  ReportKind,
} from '@carrel/domain';
import { sql } from 'drizzle-orm';
import { index, integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';
import { flag, json } from '../columns';
import { copies, titles } from './catalog';
import { members } from './members';
import { branches } from './policy';

// A query reaches a partial index only by repeating its condition literally, not as a parameter.
export const loanIsOpen = sql`"loans"."status" = 'open'`;
export const holdIsLive = sql`"holds"."ended_at" is null`;

export const loans = sqliteTable(
  'loans',
  {
    id: text().primaryKey(),
    memberId: text().references(() => members.id),
    copyId: text()
      .notNull()
      .references(() => copies.id),
    titleId: text().notNull(),
    branchId: text()
      .notNull()
      .references(() => branches.id),
    tierId: text().notNull(),
    format: text().$type<Format>().notNull(),
    digital: flag(),
    status: text().$type<LoanStatus>().notNull(),
    terms: json().$type<LoanTerms>().notNull(),
    limit: integer(),
    lentAt: text().notNull(),
    lentOn: text().notNull(),
    dueOn: text().notNull(),
    dueAt: text().notNull(),
    renewals: json().$type<Renewal[]>().notNull(),
    finePosted: integer().notNull(),
    endedAt: text(),
    endedOn: text(),
    reviewAt: text(),
  },
  (table) => [
    uniqueIndex('loans_one_open_per_copy')
      .on(table.copyId)
      .where(sql`status = 'open'`),
    index('loans_by_copy').on(table.copyId),
    // Open loans have no end, so this serves both a member's loans and their history.
    index('loans_by_member').on(table.memberId, table.endedAt),
    index('loans_by_date').on(table.lentOn),
    index('loans_by_end').on(table.endedAt),
    index('loans_to_review')
      .on(table.reviewAt)
      .where(sql`review_at is not null`),
  ],
);

export const holds = sqliteTable(
  'holds',
  {
    id: text().primaryKey(),
    memberId: text().references(() => members.id),
    titleId: text()
      .notNull()
      .references(() => titles.id),
    issue: text(),
    requestedCopyId: text().references(() => copies.id),
    digital: flag(),
    pickupBranchId: text()
      .notNull()
      .references(() => branches.id),
    status: text().$type<HoldStatus>().notNull(),
    rank: integer().notNull(),
    limit: integer(),
    paused: flag(),
    resumeOn: text(),
    pullCopyId: text().references(() => copies.id),
    copyId: text().references(() => copies.id),
    placedAt: text().notNull(),
    readyAt: text(),
    expiresAt: text(),
    endedAt: text(),
    reviewAt: text(),
  },
  (table) => [
    uniqueIndex('holds_one_live_per_copy')
      .on(table.copyId)
      .where(sql`ended_at is null`),
    uniqueIndex('holds_one_live_per_member_and_issue')
      .on(table.titleId, table.memberId, table.issue)
      .where(sql`ended_at is null`),
    // Nulls never collide in a unique index, so holds that name no volume need their own.
    uniqueIndex('holds_one_live_per_member_and_title')
      .on(table.titleId, table.memberId)
      .where(sql`ended_at is null and issue is null`),
    index('holds_by_title').on(table.titleId),
    index('holds_by_member').on(table.memberId, table.endedAt),
    index('holds_by_end').on(table.endedAt, table.status),
    index('holds_to_review')
      .on(table.reviewAt)
      .where(sql`review_at is not null`),
  ],
);

/** What a device did while offline and the rules then refused. Staff settle each one. */
export const offlineConflicts = sqliteTable(
  'offline_conflicts',
  {
    id: text().primaryKey(),
    kind: text().$type<ReportKind>().notNull(),
    /** Cleared once settled: with the barcode it is reading history. */
    card: text(),
    barcode: text().notNull(),
    occurredAt: text().notNull(),
    deviceName: text(),
    branchId: text().notNull(),
    refusals: json().$type<Refusal[]>().notNull(),
    receivedAt: text().notNull(),
    resolution: text().$type<'applied' | 'dismissed'>(),
    resolvedAt: text(),
    /** From a SIP2 device that may not be refused, with the due date that it gave. */
    noBlock: flag().default(false),
    dueOn: text(),
  },
  (table) => [index('offline_conflicts_by_resolution').on(table.resolvedAt, table.occurredAt)],
);
