import type { Db } from '@carrel/db';
import { deliveries, notices } from '@carrel/db/schema/notices';
import { eq, inArray, type SQL } from 'drizzle-orm';
import type { Tx } from '../../kernel';

export async function deleteNotices(db: Db, which: SQL): Promise<void> {
  const ids = db.select({ id: notices.id }).from(notices).where(which);
  await db.delete(deliveries).where(inArray(deliveries.noticeId, ids));
  await db.delete(notices).where(which);
}

/** A notice of a charge goes too: it was written in the instant of the return. */
export async function forgetNotices(
  { db }: Tx,
  memberId: string,
  {
    loanIds,
    holdIds,
    entryIds = [],
  }: { loanIds: string[]; holdIds: string[]; entryIds?: string[] },
): Promise<void> {
  const forgotten = new Set<string | undefined>([...loanIds, ...holdIds, ...entryIds]);
  for (const { id, items } of await db
    .select()
    .from(notices)
    .where(eq(notices.memberId, memberId))) {
    const kept = items.filter(
      ({ loanId, holdId, entryId }) => !forgotten.has(loanId ?? holdId ?? entryId),
    );
    if (kept.length === items.length) continue;
    if (kept.length === 0) await deleteNotices(db, eq(notices.id, id));
    else await db.update(notices).set({ items: kept }).where(eq(notices.id, id));
  }
}
