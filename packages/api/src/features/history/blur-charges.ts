import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { startOfDay, type LedgerEntry, type LibraryEvent } from '@carrel/domain';
import { and, eq, inArray, like, or } from 'drizzle-orm';
import type { Tx } from '../../kernel';

/** What the rules add, in the same instant, to a return that moves money. */
const CONSEQUENCES: LibraryEvent['type'][] = ['member.suspended', 'member.reinstated'];

/**
 * A fine is posted in the instant of its return, and is the next row of the audit trail. So the
 * ledger keeps only its day, and the audit trail keeps neither its member nor its amount.
 */
export async function blurCharges(tx: Tx, memberId: string, entries: LedgerEntry[]): Promise<void> {
  const { db, policy } = tx;
  for (const { id, kind, category, branchId, postedAt, postedOn } of entries) {
    if (kind !== 'charge' && kind !== 'correction') continue;
    const { timeZone = 'UTC' } = policy.branches.find((branch) => branch.id === branchId) ?? {};
    await db
      .update(ledger)
      .set({ postedAt: startOfDay(postedOn, timeZone) })
      .where(eq(ledger.id, id));
    const followed = and(inArray(events.type, CONSEQUENCES), eq(events.at, postedAt));
    await db
      .update(events)
      .set({ memberId: null, reason: null, data: { category } })
      .where(
        and(eq(events.memberId, memberId), or(like(events.data, `%"entryId":"${id}"%`), followed)),
      );
  }
}

/** Takes the amount out of the events of loans that are being forgotten. */
export async function dropFines({ db }: Tx, memberId: string, loanIds: string[]): Promise<void> {
  const fined = await db
    .select({ seq: events.seq, data: events.data })
    .from(events)
    .where(
      and(
        eq(events.memberId, memberId),
        inArray(events.loanId, loanIds),
        like(events.data, '%"fine"%'),
      ),
    );
  for (const { seq, data } of fined) {
    await db
      .update(events)
      .set({ data: { ...data, fine: undefined } })
      .where(eq(events.seq, seq));
  }
}
