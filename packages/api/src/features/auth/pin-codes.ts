import { inserter, type Db } from '@carrel/db';
import { resetLinks } from '@carrel/db/schema/notices';
import { pinCodeIn, type Instant } from '@carrel/domain';
import { and, eq, gt } from 'drizzle-orm';
import { verifySecret } from './secrets';

/**
 * A code for a first PIN is kept among the reset links, so whatever ends those ends it: a new PIN
 * or card, closing, erasure, a restore. This stamp marks it, and matches no account's.
 */
export const PIN_CODE_STAMP = 'pin code';

const insertLink = inserter(resetLinks);

export function storePinCode(
  db: Db,
  { memberId, hash, expiresAt }: { memberId: string; hash: string; expiresAt: Instant },
): Promise<void> {
  const row = { tokenHash: hash, accountId: memberId, accountStamp: PIN_CODE_STAMP, expiresAt };
  return insertLink(db, row);
}

export async function livePinCodeHash(
  db: Db,
  now: Instant,
  memberId: string | undefined,
): Promise<string | undefined> {
  const isTheirs = and(
    eq(resetLinks.accountId, memberId ?? ''),
    eq(resetLinks.accountStamp, PIN_CODE_STAMP),
    gt(resetLinks.expiresAt, now),
  );
  return (await db.select().from(resetLinks).where(isTheirs).get())?.tokenHash;
}

/** Takes as long for a member with no code, or for nobody, as for one who has a code. */
export async function isPinCodeOf(
  db: Db,
  now: Instant,
  memberId: string | undefined,
  typed: string,
): Promise<boolean> {
  const code = pinCodeIn(typed);
  if (code === undefined) return false;
  return verifySecret('code', code, await livePinCodeHash(db, now, memberId));
}
