import { copies, titles } from '@carrel/db/schema/catalog';
import { loans } from '@carrel/db/schema/circulation';
import { ledger } from '@carrel/db/schema/ledger';
import { outstandingCharges, standingAmount, type LedgerEntry, type Money } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { id, isStaff, memberIdFor, paging, type Input, type Page, type View } from '../../kernel';

export interface StatementLine extends LedgerEntry {
  /** What the charge was for, unless that has been erased. */
  title: string | null;
  issue: string | null;
  /** Of a charge: what is still owed on it. */
  outstanding: Money;
  /** Of a charge: the most that a correction can take off. */
  correctable: Money;
}

/** A member's whole ledger, newest first. Staff's notes are for staff. */
export async function statementOf({ db, actor }: View, memberId: string): Promise<StatementLine[]> {
  const rows = await db
    .select({ entry: ledger, title: titles.title, issue: copies.issue })
    .from(ledger)
    .leftJoin(loans, eq(loans.id, ledger.loanId))
    .leftJoin(titles, eq(titles.id, loans.titleId))
    .leftJoin(copies, eq(copies.id, loans.copyId))
    .where(eq(ledger.memberId, memberId))
    .orderBy(ledger.id);
  const entries = rows.map(({ entry }) => entry);
  const owed = outstandingCharges(entries);
  return rows.toReversed().map(({ entry, title, issue }) => ({
    ...entry,
    title,
    issue,
    note: isStaff(actor) || entry.kind === 'charge' ? entry.note : null,
    outstanding: owed.get(entry.id) ?? 0,
    correctable: entry.kind === 'charge' ? standingAmount(entries, entry) : 0,
  }));
}

export const listLedgerInput = z.object({ ...paging, memberId: id.optional() });

export async function listLedger(
  view: View,
  input: Input<typeof listLedgerInput>,
): Promise<Page<StatementLine>> {
  const lines = await statementOf(view, memberIdFor(view.actor, input.memberId));
  const start = Number(input.cursor ?? 0);
  const end = start + input.limit;
  return { items: lines.slice(start, end), nextCursor: end < lines.length ? String(end) : null };
}
