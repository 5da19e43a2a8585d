import { newId, type Db } from '@carrel/db';
import { sessions } from '@carrel/db/schema/access';
import type { Instant } from '@carrel/domain';
import { and, gt, inArray, isNull, or, type SQL } from 'drizzle-orm';
import { digest, type Tx } from '../../kernel';
import { newToken } from './secrets';

export type NewSession = Omit<typeof sessions.$inferInsert, 'id' | 'tokenHash' | 'createdAt'>;

export interface StartedSession {
  sessionId: string;
  token: string;
  expiresAt: Instant | null;
}

/** Only the token's hash is stored. */
export async function startSession(tx: Tx, session: NewSession): Promise<StartedSession> {
  const token = newToken();
  const id = newId();
  await tx.db
    .insert(sessions)
    .values({ ...session, id, tokenHash: digest(token), createdAt: tx.now });
  return { sessionId: id, token, expiresAt: session.expiresAt ?? null };
}

export const SESSIONS_ENDED = 'sessions.ended';

/** Every server hears the event and closes the sockets of these sessions. */
export async function endSessions(tx: Tx, which: SQL | undefined): Promise<void> {
  const ended = await tx.db.delete(sessions).where(which).returning({ id: sessions.id });
  if (ended.length > 0) await tx.emit({ type: SESSIONS_ENDED, data: { count: ended.length } });
}

export function sessionIsCurrent(now: Instant): SQL | undefined {
  return or(isNull(sessions.expiresAt), gt(sessions.expiresAt, now));
}

export async function liveSessionIds(db: Db, ids: string[], now: Instant): Promise<Set<string>> {
  const live = new Set<string>();
  for (let start = 0; start < ids.length; start += 500) {
    const where = and(inArray(sessions.id, ids.slice(start, start + 500)), sessionIsCurrent(now));
    for (const { id } of await db.select({ id: sessions.id }).from(sessions).where(where))
      live.add(id);
  }
  return live;
}
