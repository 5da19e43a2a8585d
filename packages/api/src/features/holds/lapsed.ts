import { copies } from '@carrel/db/schema/catalog';
import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import { barsAnyone, isExpiredOrBarred } from '@carrel/domain';
import { and, eq, lte, sql } from 'drizzle-orm';
import type { View } from '../../kernel';

/** Holds with a copy, set aside or to be pulled, that their member can no longer be lent. */
export async function lapsedHoldIds(view: View): Promise<string[]> {
  // No branch is more than a day ahead of UTC.
  const mayHaveExpired = lte(members.expiresOn, view.now.slice(0, 10));
  const candidates = await view.db
    .select({
      id: holds.id,
      member: { tierId: members.tierId, expiresOn: members.expiresOn },
      branchId: holds.pickupBranchId,
      format: copies.format,
    })
    .from(holds)
    .innerJoin(copies, eq(copies.id, sql`coalesce(${holds.copyId}, ${holds.pullCopyId})`))
    .innerJoin(members, eq(members.id, holds.memberId))
    .where(and(holdIsLive, barsAnyone(view.policy) ? undefined : mayHaveExpired));
  return candidates
    .filter(({ member, format, branchId }) => isExpiredOrBarred(view, member, { format, branchId }))
    .map(({ id }) => id);
}
