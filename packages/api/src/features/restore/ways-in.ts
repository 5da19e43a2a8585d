import type { Db } from '@carrel/db';
import { kiosks, sessions, staff } from '@carrel/db/schema/access';
import { sip2Accounts } from '@carrel/db/schema/sip2';
import type { Instant } from '@carrel/domain';
import { and, eq, gt, isNull, or } from 'drizzle-orm';

/** Who can get into a library, but for its members. */
export interface WaysIn {
  tokens: { id: string; name: string | null; role: string }[];
  staff: { email: string; role: string }[];
  kiosks: { name: string }[];
  sip2Accounts: { name: string }[];
}

export async function waysIn(db: Db, now: Instant): Promise<WaysIn> {
  const isCurrent = or(isNull(sessions.expiresAt), gt(sessions.expiresAt, now));
  return {
    tokens: await db
      .select({ id: sessions.id, name: sessions.name, role: sessions.role })
      .from(sessions)
      .where(and(eq(sessions.kind, 'token'), isCurrent)),
    staff: await db
      .select({ email: staff.email, role: staff.role })
      .from(staff)
      .where(isNull(staff.disabledAt)),
    kiosks: await db.select({ name: kiosks.name }).from(kiosks).where(isNull(kiosks.revokedAt)),
    sip2Accounts: await db
      .select({ name: sip2Accounts.name })
      .from(sip2Accounts)
      .where(eq(sip2Accounts.enabled, true)),
  };
}
