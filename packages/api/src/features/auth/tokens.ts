import { sessions } from '@carrel/db/schema/access';
import { branchOf, refuse, ROLES } from '@carrel/domain';
import { and, desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { barcode, command, id, instant, text, type Input, type Tx, type View } from '../../kernel';
import { requireCard } from '../../records';
import { endSessions, sessionIsCurrent, startSession } from './sessions';

export const createTokenInput = command({
  role: z.enum(ROLES),
  name: text(60).default('API token'),
  branchId: id.optional(),
  /** Whom a member token acts for. */
  card: barcode.optional(),
  expiresAt: instant.optional(),
});

export async function createToken(
  tx: Tx,
  input: Input<typeof createTokenInput>,
): Promise<{ tokenId: string; token: string }> {
  const { role, name, card, expiresAt } = input;
  if ((role === 'member') !== (card !== undefined)) {
    refuse(
      'INVALID_INPUT',
      'A member token needs the member’s card, and no other token takes one.',
    );
  }
  const memberId = card === undefined ? null : (await requireCard(tx, card)).memberId;
  const branchId = input.branchId && branchOf(tx.policy, input.branchId).id;
  const session = await startSession(tx, {
    kind: 'token',
    role,
    name,
    memberId,
    branchId,
    expiresAt,
  });
  await tx.emit({
    type: 'token.created',
    memberId,
    data: { tokenId: session.sessionId, name, role },
  });
  return { tokenId: session.sessionId, token: session.token };
}

const summaryColumns = {
  id: sessions.id,
  name: sessions.name,
  role: sessions.role,
  branchId: sessions.branchId,
  device: sessions.device,
  createdAt: sessions.createdAt,
  expiresAt: sessions.expiresAt,
};
export type SessionSummary = Pick<typeof sessions.$inferSelect, keyof typeof summaryColumns>;

export function listSessions(
  { db, now }: View,
  kind: 'token' | 'staff',
): Promise<SessionSummary[]> {
  const where = and(eq(sessions.kind, kind), sessionIsCurrent(now));
  return db.select(summaryColumns).from(sessions).where(where).orderBy(desc(sessions.id));
}

export async function revokeSession(tx: Tx, sessionId: string): Promise<void> {
  const session = await tx.db.select().from(sessions).where(eq(sessions.id, sessionId)).get();
  if (!session)
    refuse('TOKEN_NOT_FOUND', 'There is no such token or session. It may be revoked already.');
  const type = session.kind === 'token' ? 'token.revoked' : 'session.revoked';
  await tx.emit({ type, data: { id: sessionId, name: session.name } });
  await endSessions(tx, eq(sessions.id, sessionId));
}
