import type { HoldCause, NoticeChannel } from '@carrel/domain';
import { sql } from 'drizzle-orm';
import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { json } from '../columns';
import { members } from './members';

/** One loan, hold or ledger entry in a notice, with what was so at the time. It names no title. */
export interface NoticeItem {
  loanId?: string;
  holdId?: string;
  entryId?: string;
  dueOn?: string;
  expiresAt?: string;
  position?: number;
  /** The copy that was set aside for the hold. */
  copyId?: string;
  /** The hold had been ready until then. */
  wasReady?: boolean;
  /** The hold had expired, and a closure brought it back. */
  reinstated?: boolean;
  cause?: HoldCause;
  /** The closed days that moved its date, both included. */
  closure?: { branchId: string; from: string; to: string };
}

/** A notice is put into words only when it is read or sent. */
export const notices = sqliteTable(
  'notices',
  {
    id: text().primaryKey(),
    memberId: text().references(() => members.id),
    /** Set, in place of `memberId`, for a password reset. */
    staffId: text(),
    kind: text().notNull(),
    items: json().$type<NoticeItem[]>().notNull(),
    balance: integer(),
    createdAt: text().notNull(),
    /** Until then it takes further items and is not sent. */
    gatherUntil: text().notNull(),
    readAt: text(),
  },
  (table) => [index('notices_by_member').on(table.memberId, table.id)],
);

export const DELIVERY_STATES = [
  'pending',
  'sent',
  'failed',
  'dropped',
  'not_set_up',
  'no_address',
] as const;
export type DeliveryState = (typeof DELIVERY_STATES)[number];

/** The outbox: one notice on its way by one channel. */
export const deliveries = sqliteTable(
  'deliveries',
  {
    id: text().primaryKey(),
    noticeId: text()
      .notNull()
      .references(() => notices.id),
    channel: text().$type<NoticeChannel>().notNull(),
    /** Which of the member's phones a push is for. */
    subscriptionId: text(),
    state: text().$type<DeliveryState>().notNull(),
    attempts: integer().notNull(),
    /** When it is next tried. Set exactly while it is pending. */
    dueAt: text(),
    sentAt: text(),
    problem: text(),
  },
  (table) => [
    index('deliveries_by_notice').on(table.noticeId),
    index('deliveries_by_state').on(table.state, table.id),
    index('deliveries_due')
      .on(table.channel, table.dueAt)
      .where(sql`due_at is not null`),
  ],
);

/** The library's own wording, where it differs from Carrel's. */
export const noticeTemplates = sqliteTable(
  'notice_templates',
  {
    kind: text().notNull(),
    language: text().notNull(),
    subject: text().notNull(),
    body: text().notNull(),
    line: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.kind, table.language] })],
);

export const pushSubscriptions = sqliteTable(
  'push_subscriptions',
  {
    id: text().primaryKey(),
    memberId: text()
      .notNull()
      .references(() => members.id),
    endpoint: text().notNull().unique(),
    keys: json().$type<{ p256dh: string; auth: string }>().notNull(),
    /** The sign-in that made it, which may have ended since. */
    sessionId: text(),
  },
  (table) => [index('push_subscriptions_by_member').on(table.memberId)],
);

/** Emailed links, and the one-time codes with which members choose a first PIN. */
export const resetLinks = sqliteTable(
  'reset_links',
  {
    tokenHash: text().primaryKey(),
    /** The member or staff member. */
    accountId: text().notNull(),
    /** A hash of the email address and the old secret: changing either ends the link. */
    accountStamp: text().notNull(),
    expiresAt: text().notNull(),
  },
  (table) => [index('reset_links_by_account').on(table.accountId)],
);
