import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { addMillis, MINUTE, startOfDay, type LedgerEntry, type LibraryEvent } from '@carrel/domain';
import { and, eq, inArray, like } from 'drizzle-orm';
import type { Tx } from '../../kernel';

/** What the rules add, in the same instant, to a return that moves money. */
const CONSEQUENCES: LibraryEvent['type'][] = ['member.suspended', 'member.reinstated'];

/** A fine is often paid or waived as the book is handed in. */
const SAME_VISIT_MILLIS = 15 * MINUTE;

async function keepOnlyTheDay({ db, policy }: Tx, entry: LedgerEntry): Promise<void> {
  const { timeZone = 'UTC' } = policy.branches.find(({ id }) => id === entry.branchId) ?? {};
  const postedAt = startOfDay(entry.postedOn, timeZone);
  await db.update(ledger).set({ postedAt }).where(eq(ledger.id, entry.id));
}

async function blur(
  tx: Tx,
  entry: LedgerEntry,
  data: NonNullable<LibraryEvent['data']>,
): Promise<void> {
  const { id, memberId, postedAt } = entry;
  await keepOnlyTheDay(tx, entry);
  const nameless = { memberId: null, reason: null };
  const isTheirs = eq(events.memberId, memberId);
  await tx.db
    .update(events)
    .set({ ...nameless, data })
    .where(and(isTheirs, like(events.data, `%"entryId":"${id}"%`)));
  await tx.db
    .update(events)
    .set({ ...nameless, data: {} })
    .where(and(isTheirs, inArray(events.type, CONSEQUENCES), eq(events.at, postedAt)));
}

/**
 * A fine is posted in the instant of its return, and is the next row of the audit trail. So the
 * ledger keeps only its day, and the audit trail keeps neither its member nor its amount.
 */
export async function blurCharges(tx: Tx, entries: LedgerEntry[]): Promise<void> {
  for (const entry of entries) {
    const { kind, category } = entry;
    if (kind === 'charge' || kind === 'correction') await blur(tx, entry, { category });
  }
}

/**
 * The same for what settled those charges on the spot, but the audit trail keeps how much the desk
 * took. One made in this instant is left, as its receipt is still to be sent.
 */
export async function blurSettlements(
  tx: Tx,
  charges: LedgerEntry[],
  all: LedgerEntry[],
): Promise<void> {
  for (const entry of all) {
    const { kind, amount, method, postedAt } = entry;
    const followsCharge = charges.some(
      (charge) =>
        charge.kind === 'charge' &&
        postedAt >= charge.postedAt &&
        postedAt <= addMillis(charge.postedAt, SAME_VISIT_MILLIS),
    );
    const settles = kind === 'payment' || kind === 'waiver';
    if (settles && followsCharge && postedAt !== tx.now) await blur(tx, entry, { amount, method });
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
