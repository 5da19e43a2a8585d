import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { flag } from '../columns';
import { branches } from './policy';

/** One self-check machine, sorter or vendor. */
export const sip2Accounts = sqliteTable('sip2_accounts', {
  id: text().primaryKey(),
  name: text().notNull(),
  login: text().notNull().unique(),
  passwordHash: text().notNull(),
  branchId: text()
    .notNull()
    .references(() => branches.id),
  charset: text().$type<'cp850' | 'utf-8'>().notNull(),
  requiresPin: flag(),
  takesPayments: flag(),
  enabled: flag(),
  createdAt: text().notNull(),
  lastLoginAt: text(),
});

/** Each recent payment that a device was told had been taken. It tells a resend from a new one. */
export const sip2Payments = sqliteTable(
  'sip2_payments',
  {
    /** The ledger entry. Not a foreign key: `carrel check` holds the two against each other. */
    entryId: text().primaryKey(),
    memberId: text().notNull(),
    amount: integer().notNull(),
    /** A hash of the device and its transaction and fee ids. A fee id may name a title. */
    key: text().notNull(),
    /** By the device's clock. Null when it gave no date. */
    paidAt: text(),
    receivedAt: text().notNull(),
  },
  (table) => [index('sip2_payments_by_member').on(table.memberId)],
);
