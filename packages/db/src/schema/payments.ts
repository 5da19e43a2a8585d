import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { members } from './members';

export const ONLINE_PAYMENT_STATES = ['open', 'processing', 'paid', 'failed', 'expired'] as const;

/** A visit to the payment provider's page. The money itself is recorded in the ledger. */
export const onlinePayments = sqliteTable(
  'online_payments',
  {
    id: text().primaryKey(),
    memberId: text()
      .notNull()
      .references(() => members.id),
    branchId: text().notNull(),
    amount: integer().notNull(),
    currency: text().notNull(),
    state: text().$type<(typeof ONLINE_PAYMENT_STATES)[number]>().notNull(),
    /** The provider's id for the page. */
    sessionId: text(),
    url: text(),
    createdAt: text().notNull(),
    /** When the provider was last asked about a debit that had not reported. */
    checkedAt: text(),
  },
  (table) => [
    index('online_payments_by_member').on(table.memberId, table.state),
    index('online_payments_by_state').on(table.state, table.createdAt),
  ],
);
