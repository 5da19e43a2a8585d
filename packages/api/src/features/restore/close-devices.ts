import { kiosks, sessions } from '@carrel/db/schema/access';
import { pushSubscriptions, resetLinks } from '@carrel/db/schema/notices';
import { sip2Accounts } from '@carrel/db/schema/sip2';
import { eq, isNull } from 'drizzle-orm';
import { changedFields, type Tx } from '../../kernel';
import { revokeSession } from '../auth';
import { changeKey } from './history';
import { lastWordOn, type Sequel } from './sequel';

type Session = typeof sessions.$inferSelect;

/** A sequel also lacks what the backup began after they parted. */
function hasEnded(sequel: Sequel, { id, kioskId, createdAt }: Session): boolean {
  const { sessionIds, partedAt, ownChanges } = sequel;
  if (sessionIds.has(id)) return false;
  if (partedAt === undefined) return true;
  const isTheBackupsOwn =
    ownChanges.has(changeKey('token', id)) || ownChanges.has(changeKey('pairing', kioskId));
  return !isTheBackupsOwn && createdAt <= partedAt;
}

/** Answers with the names of the tokens, and the number of other sessions. */
export async function closeSessions(
  tx: Tx,
  sequels: Sequel[],
): Promise<{ tokens: string[]; signIns: number }> {
  const ended = (await tx.db.select().from(sessions)).filter((session) =>
    sequels.some((sequel) => hasEnded(sequel, session)),
  );
  const tokens = ended.filter(({ kind }) => kind === 'token');
  for (const session of ended) {
    if (session.kind === 'token') await revokeSession(tx, session.id);
    else await tx.db.delete(sessions).where(eq(sessions.id, session.id));
  }
  return {
    tokens: tokens.map(({ id, name }) => name ?? id),
    signIns: ended.length - tokens.length,
  };
}

/** Reset links that were used, and phones that no longer get notices. */
export async function closeLinks({ db }: Tx, sequels: Sequel[]): Promise<void> {
  for (const { tokenHash } of await db.select().from(resetLinks)) {
    if (sequels.some((sequel) => !sequel.resetLinks.has(tokenHash)))
      await db.delete(resetLinks).where(eq(resetLinks.tokenHash, tokenHash));
  }
  for (const { id, memberId } of await db.select().from(pushSubscriptions)) {
    const mayBeAFinders =
      lastWordOn(sequels, 'card', memberId) ?? lastWordOn(sequels, 'pin', memberId);
    const knowing = sequels.filter((one) => one.partedAt === undefined || one === mayBeAFinders);
    if (knowing.some(({ pushIds }) => !pushIds.has(id)))
      await db.delete(pushSubscriptions).where(eq(pushSubscriptions.id, id));
  }
}

/** Answers with the names of those that are revoked. */
export async function closeKiosks(tx: Tx, sequels: Sequel[]): Promise<string[]> {
  const revoked: string[] = [];
  for (const kiosk of await tx.db.select().from(kiosks).where(isNull(kiosks.revokedAt))) {
    const { id: kioskId, name, pairingCodeHash: code } = kiosk;
    const isThis = eq(kiosks.id, kioskId);
    if (code && sequels.some(({ pairingCodes }) => !pairingCodes.has(code)))
      await tx.db.update(kiosks).set({ pairingCodeHash: null }).where(isThis);
    if (!lastWordOn(sequels, 'kiosk', kioskId)) continue;
    await tx.db.update(kiosks).set({ revokedAt: tx.now, pairingCodeHash: null }).where(isThis);
    await tx.db.delete(sessions).where(eq(sessions.kioskId, kioskId));
    await tx.emit({ type: 'kiosk.revoked', data: { kioskId, name } });
    revoked.push(name);
  }
  return revoked;
}

/** Each account gets the later password, and no right that either side withholds. */
export async function closeSip2Accounts(tx: Tx, sequels: Sequel[]): Promise<string[]> {
  const changed: string[] = [];
  for (const account of await tx.db.select().from(sip2Accounts)) {
    const { id: accountId, name } = account;
    const sequel = lastWordOn(sequels, 'sip2', accountId);
    if (!sequel) continue;
    const later = sequel.sip2.get(accountId);
    const isThis = eq(sip2Accounts.id, accountId);
    if (later) {
      const edit = {
        passwordHash: later.passwordHash,
        enabled: account.enabled && later.enabled,
        takesPayments: account.takesPayments && later.takesPayments,
        requiresPin: account.requiresPin || later.requiresPin,
      };
      const fields = changedFields(account, edit);
      if (fields.length === 0) continue;
      await tx.db.update(sip2Accounts).set(edit).where(isThis);
      await tx.emit({ type: 'sip2_account.updated', data: { accountId, name, fields } });
    } else {
      await tx.db.delete(sip2Accounts).where(isThis);
      await tx.emit({ type: 'sip2_account.removed', data: { accountId, name } });
    }
    changed.push(name);
  }
  return changed;
}
