import { holds, loans } from '@carrel/db/schema/circulation';
import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { addMillis, DAY, outstandingCharges, type Instant, type LedgerEntry } from '@carrel/domain';
import { and, eq, inArray, isNotNull, like, lte, or, sql } from 'drizzle-orm';
import type { Tx } from '../../kernel';
import { blurCharges, blurSettlements, dropFines } from './blur-charges';
import { cutDeviceReferences } from './device-references';
import { forgetNotices } from './forget-notices';

const IDS_PER_STATEMENT = 200;

export interface Forgetting {
  endedBy: Instant;
  /**
   * Not at the member's request just now. A lost copy then stays linked while it could still be
   * refunded, and a cancelled or expired hold for a day, so that its notice can go out.
   */
  automatic?: boolean;
}

interface Forgotten {
  loanIds: string[];
  holdIds: string[];
  /** Ledger entries that no longer say which loan they were for. */
  entryIds: string[];
}

function chunksOf(ids: string[]): string[][] {
  const count = Math.ceil(ids.length / IDS_PER_STATEMENT);
  return Array.from({ length: count }, (_, index) =>
    ids.slice(index * IDS_PER_STATEMENT, (index + 1) * IDS_PER_STATEMENT),
  );
}

async function findForgettable(
  tx: Tx,
  memberId: string,
  entries: LedgerEntry[],
  { endedBy, automatic }: Forgetting,
): Promise<Forgotten & { kept: number }> {
  const owed = outstandingCharges(entries);
  const loansOwedOn = new Set(entries.filter(({ id }) => owed.has(id)).map(({ loanId }) => loanId));
  const refundableSince = addMillis(tx.now, -(tx.policy.settings.lostRefundDays + 1) * DAY);
  const ended = await tx.db
    .select({ id: loans.id, status: loans.status, endedAt: sql<string>`${loans.endedAt}` })
    .from(loans)
    .where(and(eq(loans.memberId, memberId), lte(loans.endedAt, endedBy)));
  const loanIds = ended
    .filter(({ id }) => !loansOwedOn.has(id))
    .filter(({ status, endedAt }) => !(automatic && status === 'lost' && endedAt > refundableSince))
    .map(({ id }) => id);

  const noticeIsOut = or(
    eq(holds.status, 'collected'),
    lte(holds.endedAt, addMillis(tx.now, -DAY)),
  );
  const endedHolds = await tx.db
    .select({ id: holds.id })
    .from(holds)
    .where(
      and(
        eq(holds.memberId, memberId),
        lte(holds.endedAt, endedBy),
        automatic ? noticeIsOut : undefined,
      ),
    );

  const forgotten = new Set<string | null>(loanIds);
  const charges = new Set<string | null>(
    entries.filter(({ loanId }) => forgotten.has(loanId)).map(({ id }) => id),
  );
  const entryIds = entries
    .filter(({ id, chargeId }) => charges.has(id) || charges.has(chargeId))
    .map(({ id }) => id);
  return {
    loanIds,
    holdIds: endedHolds.map(({ id }) => id),
    entryIds,
    kept: ended.length - loanIds.length,
  };
}

/** Staff's reasons go too: free text may name the title. */
async function unlinkEntries({ db }: Tx, memberId: string, entries: LedgerEntry[]): Promise<void> {
  for (const { id, loanId } of entries) {
    await db.update(ledger).set({ loanId: null, note: null }).where(eq(ledger.id, id));
    const mention = `%${id}%`;
    await db
      .update(events)
      .set({ reason: null })
      .where(and(eq(events.memberId, memberId), like(events.data, mention)));
    if (loanId === null) continue;
    // A return-and-lend files the last borrower's fine under the next borrower's checkout.
    const sameTitle = eq(events.titleId, sql`(select title_id from loans where id = ${loanId})`);
    await db
      .update(events)
      .set({ undo: null })
      .where(and(sameTitle, isNotNull(events.undo), like(events.undo, mention)));
  }
}

/**
 * Cuts every link between a member and the titles of their finished loans and holds. The rows stay,
 * without the member, so statistics do too. A loan on which money is owed is kept, and counted.
 */
export async function forgetHistory(
  tx: Tx,
  memberId: string,
  forgetting: Forgetting,
): Promise<{ erased: number; kept: number }> {
  const { db } = tx;
  const entries = await db
    .select()
    .from(ledger)
    .where(eq(ledger.memberId, memberId))
    .orderBy(ledger.id);
  const { kept, ...forgotten } = await findForgettable(tx, memberId, entries, forgetting);
  const erased = forgotten.loanIds.length + forgotten.holdIds.length;
  if (erased === 0) return { erased, kept };

  await forgetNotices(tx, memberId, forgotten);
  const unlinked = entries.filter(({ id }) => forgotten.entryIds.includes(id));
  await unlinkEntries(tx, memberId, unlinked);
  await blurCharges(tx, unlinked);
  await blurSettlements(tx, unlinked, entries);
  await cutDeviceReferences(tx, entries);
  for (const chunk of chunksOf(forgotten.loanIds)) await dropFines(tx, memberId, chunk);
  const links = [
    { table: loans, inEvents: events.loanId, ids: forgotten.loanIds },
    { table: holds, inEvents: events.holdId, ids: forgotten.holdIds },
  ];
  for (const { table, inEvents, ids } of links) {
    for (const chunk of chunksOf(ids)) {
      await db.update(table).set({ memberId: null }).where(inArray(table.id, chunk));
      await db
        .update(events)
        .set({ memberId: null, reason: null, undo: null })
        .where(and(eq(events.memberId, memberId), inArray(inEvents, chunk)));
    }
  }
  return { erased, kept };
}
