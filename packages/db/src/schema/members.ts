import type { CustomValues, MemberStatus, NoticeChannel } from '@carrel/domain';
import { sql } from 'drizzle-orm';
import {
  index,
  integer,
  primaryKey,
  sqliteTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/sqlite-core';
import { flag, json } from '../columns';
import { branches, tiers } from './policy';

export const members = sqliteTable(
  'members',
  {
    id: text().primaryKey(),
    name: text().notNull(),
    sortKey: text().notNull(),
    /** The active card. Null only once the person's data is erased. */
    card: text(),
    email: text(),
    phone: text(),
    address: text(),
    note: text(),
    tierId: text()
      .notNull()
      .references(() => tiers.id),
    homeBranchId: text()
      .notNull()
      .references(() => branches.id),
    status: text().$type<MemberStatus>().notNull(),
    blockReason: text(),
    joinedOn: text().notNull(),
    expiresOn: text(),
    balance: integer().notNull(),
    keepsHistory: flag(),
    /** Null: the library's language. */
    language: text(),
    noticeChannels: json().$type<NoticeChannel[]>().notNull(),
    pinHash: text(),
    version: integer().notNull(),
    erasedAt: text(),
    custom: json().$type<CustomValues>(),
  },
  (table) => [
    index('members_by_sort_key').on(table.sortKey, table.id),
    index('members_by_tier').on(table.tierId),
    index('members_in_debt')
      .on(table.balance)
      .where(sql`balance > 0`),
    index('members_not_active')
      .on(table.status)
      .where(sql`status <> 'active'`),
    index('members_without_history')
      .on(table.id)
      .where(sql`keeps_history = 0`),
  ],
);

export const cards = sqliteTable(
  'cards',
  {
    number: text().primaryKey(),
    key: text().notNull(),
    memberId: text()
      .notNull()
      .references(() => members.id),
    replacedAt: text(),
  },
  (table) => [
    index('cards_by_key').on(table.key),
    index('cards_by_member').on(table.memberId),
    uniqueIndex('cards_one_active_per_member')
      .on(table.memberId)
      .where(sql`replaced_at is null`),
  ],
);

/** Folded tails of names, emails and phone numbers, searched by prefix. */
export const memberTerms = sqliteTable(
  'member_terms',
  {
    term: text().notNull(),
    memberId: text()
      .notNull()
      .references(() => members.id),
  },
  (table) => [
    primaryKey({ columns: [table.term, table.memberId] }),
    index('member_terms_by_member').on(table.memberId),
  ],
);
