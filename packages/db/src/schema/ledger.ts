import type { ChargeCategory, LedgerKind, PaymentMethod } from '@carrel/domain';
import { index, integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { loans } from './circulation';
import { members } from './members';
import { branches } from './policy';

/**
 * Append-only, but for erasure, which cuts an entry's link to its loan and drops its note, and for
 * undoing the import of another library's entries.
 */
export const ledger = sqliteTable(
  'ledger',
  {
    id: text().primaryKey(),
    memberId: text()
      .notNull()
      .references(() => members.id),
    kind: text().$type<LedgerKind>().notNull(),
    amount: integer().notNull(),
    category: text().$type<ChargeCategory>(),
    loanId: text().references(() => loans.id),
    chargeId: text(),
    method: text().$type<PaymentMethod>(),
    reference: text().unique(),
    note: text(),
    branchId: text()
      .notNull()
      .references(() => branches.id),
    postedAt: text().notNull(),
    postedOn: text().notNull(),
  },
  (table) => [
    index('ledger_by_member').on(table.memberId, table.id),
    index('ledger_by_date').on(table.postedOn),
  ],
);
