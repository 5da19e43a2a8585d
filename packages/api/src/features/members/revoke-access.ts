import { sessions } from '@carrel/db/schema/access';
import { deliveries, notices, pushSubscriptions, resetLinks } from '@carrel/db/schema/notices';
import { phrase } from '@carrel/domain';
import { and, eq, inArray, ne, sql } from 'drizzle-orm';
import type { Tx } from '../../kernel';
import { endSessions } from '../auth';

/** The device on which a member changes their own PIN. */
export interface OwnDevice {
  sessionId: string | null;
  /** Its push subscription, which it may have made in an earlier session. */
  pushEndpoint?: string;
}

/** Ends their links and one-time codes, and the mails with links that have yet to leave. */
export async function endResetLinks({ db }: Tx, memberIds: string[]): Promise<void> {
  await db.delete(resetLinks).where(inArray(resetLinks.accountId, memberIds));
  const asked = db
    .select({ id: notices.id })
    .from(notices)
    .where(
      and(inArray(notices.memberId, memberIds), inArray(notices.kind, ['pin_reset', 'first_pin'])),
    );
  const problem = phrase('The request is too old, or the account has changed.');
  await db
    .update(deliveries)
    .set({ state: 'dropped', dueAt: null, problem })
    .where(and(inArray(deliveries.noticeId, asked), sql`due_at is not null`));
}

/**
 * Ends all that somebody could have got with the member's old card or PIN. A queued notification
 * looks its phone up as it leaves, so it ends with the subscription.
 */
export async function revokeAccess(tx: Tx, memberId: string, spared?: OwnDevice): Promise<void> {
  const sessionId = spared?.sessionId ?? 'none';
  await endSessions(tx, and(eq(sessions.memberId, memberId), ne(sessions.id, sessionId)));
  const isAnotherPhone = and(
    sql`coalesce(${pushSubscriptions.sessionId}, '') <> ${sessionId}`,
    ne(pushSubscriptions.endpoint, spared?.pushEndpoint ?? ''),
  );
  await tx.db
    .delete(pushSubscriptions)
    .where(and(eq(pushSubscriptions.memberId, memberId), isAnotherPhone));
  await endResetLinks(tx, [memberId]);
}
