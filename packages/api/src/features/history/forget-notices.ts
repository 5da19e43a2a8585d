import type { Db } from '@carrel/db';
import { deliveries, notices } from '@carrel/db/schema/notices';
import { eq, inArray, type SQL } from 'drizzle-orm';
import type { Tx } from '../../kernel';

export async function deleteNotices(db: Db, which: SQL): Promise<void> {
  const ids = db.select({ id: notices.id }).from(notices).where(which);
  await db.delete(deliveries).where(inArray(deliveries.noticeId, ids));
  await db.delete(notices).where(which);
}

/** A notice of a charge stays: it reaches a title only through the ledger, whose link is cut too. */
export async function forgetNotices(
  { db }: Tx,
  memberId: string,
  { loanIds, holdIds }: { loanIds: string[]; holdIds: string[] },
): Promise<void> {
  const forgotten = new Set<string | undefined>([...loanIds, ...holdIds]);
  for (const { id, items } of await db
    .select()
    .from(notices)
    .where(eq(notices.memberId, memberId))) {
    const kept = items.filter(({ loanId, holdId }) => !forgotten.has(loanId ?? holdId));
    if (kept.length === items.length) continue;
    if (kept.length === 0) await deleteNotices(db, eq(notices.id, id));
    else await db.update(notices).set({ items: kept }).where(eq(notices.id, id));
  }
}
