import { loans } from '@carrel/db/schema/circulation';
import { notices } from '@carrel/db/schema/notices';
import { and, eq, gte } from 'drizzle-orm';
import type { StoredEvent, Tx } from '../../kernel';
import { deleteNotices } from '../history';
import { updateNotice } from './outbox/queue';

/** A checkout that is undone while its receipt still gathers leaves no trace in the inbox. */
export async function takeOffReceipt({ db }: Tx, undone: StoredEvent): Promise<void> {
  const { memberId, loanId, at } = undone;
  if (!memberId || !loanId) return;
  const isGone = and(eq(loans.id, loanId), eq(loans.status, 'undone'));
  if (!(await db.select({ id: loans.id }).from(loans).where(isGone).get())) return;

  const isGathering = and(
    eq(notices.memberId, memberId),
    eq(notices.kind, 'checkout_receipt'),
    gte(notices.gatherUntil, at),
  );
  for (const { id, items } of await db.select().from(notices).where(isGathering)) {
    const kept = items.filter((item) => item.loanId !== loanId);
    if (kept.length === 0) await deleteNotices(db, eq(notices.id, id));
    else await updateNotice(db, id, { items: kept });
  }
}
