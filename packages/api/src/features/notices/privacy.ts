import { notices, pushSubscriptions, resetLinks } from '@carrel/db/schema/notices';
import { addMillis, DAY } from '@carrel/domain';
import { eq, inArray, lt } from 'drizzle-orm';
import type { Tx, View } from '../../kernel';
import { deleteNotices } from '../history';
import { readInbox, type InboxNotice } from './inbox';

const KEPT_MS = 180 * DAY;
const PRUNED_AT_ONCE = 500;

export async function eraseNotices({ db }: Tx, memberId: string): Promise<void> {
  await deleteNotices(db, eq(notices.memberId, memberId));
  await db.delete(pushSubscriptions).where(eq(pushSubscriptions.memberId, memberId));
  await db.delete(resetLinks).where(eq(resetLinks.accountId, memberId));
}

export async function exportNotices(view: View, memberId: string): Promise<InboxNotice[]> {
  return (await readInbox(view, { memberId, limit: 100_000 })).items;
}

/** Deletes some of the oldest notices, and says whether more may be due. */
export async function pruneNotices({ db, now }: Tx): Promise<boolean> {
  await db.delete(resetLinks).where(lt(resetLinks.expiresAt, now));
  const oldest = await db
    .select({ id: notices.id, createdAt: notices.createdAt })
    .from(notices)
    .orderBy(notices.id)
    .limit(PRUNED_AT_ONCE);
  const oldIds = oldest
    .filter(({ createdAt }) => createdAt < addMillis(now, -KEPT_MS))
    .map(({ id }) => id);
  if (oldIds.length > 0) await deleteNotices(db, inArray(notices.id, oldIds));
  return oldIds.length === PRUNED_AT_ONCE;
}
