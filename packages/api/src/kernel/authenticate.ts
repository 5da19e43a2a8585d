import { blank, prepared } from '@carrel/db';
import { sessions } from '@carrel/db/schema/access';
import { eq } from 'drizzle-orm';
import { VISITOR, type Actor } from './actor';
import { digest } from './digest';
import type { Library } from './library';

const byTokenHash = prepared((db) =>
  db
    .select()
    .from(sessions)
    .where(eq(sessions.tokenHash, blank('tokenHash')))
    .prepare(),
);

export async function authenticate(library: Library, token: string | undefined): Promise<Actor> {
  if (!token) return VISITOR;
  const session = await byTokenHash(library.database.read).get({ tokenHash: digest(token) });
  if (!session || (session.expiresAt !== null && session.expiresAt <= library.clock())) {
    return VISITOR;
  }
  const { kind, role, name, staffId, memberId, kioskId, branchId, device } = session;
  const shared = { role, memberId, kioskId, branchId, device, sessionId: session.id };
  // The audit trail must not know a member by anything that erasure cannot clear.
  if (memberId !== null) return { ...shared, kind: 'member', id: null, name: null };
  return { ...shared, kind, id: staffId ?? kioskId ?? session.id, name };
}
