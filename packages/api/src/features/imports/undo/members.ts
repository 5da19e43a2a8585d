import { sessions } from '@carrel/db/schema/access';
import { holds, loans } from '@carrel/db/schema/circulation';
import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { cards, members, memberTerms } from '@carrel/db/schema/members';
import { say } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx, View } from '../../../kernel';
import { editMember, requireMember, type MemberRow } from '../../../records';
import { endSessions } from '../../auth';
import { eraseNotices } from '../../notices';
import type { MemberChange } from './change';
import type { Reversal } from './reversal';

const USES = [
  { table: loans, what: 'loan' },
  { table: holds, what: 'hold' },
  { table: ledger, what: 'entry' },
];

async function dropMember(tx: Tx, memberId: string): Promise<void> {
  const { db } = tx;
  await endSessions(tx, eq(sessions.memberId, memberId));
  await eraseNotices(tx, memberId);
  await db.update(events).set({ reason: null }).where(eq(events.memberId, memberId));
  for (const table of [memberTerms, cards])
    await db.delete(table).where(eq(table.memberId, memberId));
  await db.delete(members).where(eq(members.id, memberId));
}

async function restoreMember(tx: Tx, member: MemberRow, change: MemberChange): Promise<void> {
  const { version } = await editMember(tx, member, change.before ?? {});
  await tx.db
    .update(members)
    .set({
      version: version === member.version ? version : member.version - 1,
      pinHash: member.pinHash === change.pinHash ? null : member.pinHash,
    })
    .where(eq(members.id, member.id));
}

export async function reverseMember({ db, policy }: View, change: MemberChange): Promise<Reversal> {
  const member = await requireMember(db, change.id);
  // By card, as the sentence is kept and the person may be erased.
  const card = String(member.card);
  if (member.version !== change.version)
    return { obstacle: say('The member with card {card} has been edited.', { card }) };
  if (change.before) {
    const { tierId = member.tierId, homeBranchId = member.homeBranchId } = change.before;
    const canReturn =
      policy.tiers.some(({ id }) => id === tierId) &&
      policy.branches.some(({ id }) => id === homeBranchId);
    if (!canReturn)
      return {
        obstacle: say('The member with card {card} had a tier or branch that is gone.', { card }),
      };
    return { reverse: (tx) => restoreMember(tx, member, change) };
  }
  for (const { table, what } of USES) {
    const use = await db
      .select({ id: table.id })
      .from(table)
      .where(eq(table.memberId, member.id))
      .limit(1);
    if (use.length > 0)
      return {
        obstacle: say(
          'The member with card {card} {what, select, loan {has borrowed} hold {has placed a hold} other {has entries in the ledger}}.',
          { card, what },
        ),
      };
  }
  return { reverse: (tx) => dropMember(tx, member.id) };
}
