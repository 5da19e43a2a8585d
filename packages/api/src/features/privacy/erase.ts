import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { cards, members, memberTerms } from '@carrel/db/schema/members';
import { sip2Payments } from '@carrel/db/schema/sip2';
import { ERASED_NAME, refuse } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { isStaff, memberIdFor, type Tx } from '../../kernel';
import { indexCustom, requireMember } from '../../records';
import { cutDeviceReferences, forgetHistory } from '../history';
import { eraseImports, forgetImports } from '../imports';
import { close } from '../members';
import { eraseNotices } from '../notices';
import { forgetConflicts } from '../offline';

/** What self-check machines and offline kiosks left of a member. Counts the rows changed. */
async function forgetDevices(tx: Tx, memberId: string): Promise<number> {
  const entries = await tx.db.select().from(ledger).where(eq(ledger.memberId, memberId));
  return (await cutDeviceReferences(tx, entries)) + (await forgetConflicts(tx, memberId));
}

export async function eraseHistory(
  tx: Tx,
  input: { memberId?: string },
): Promise<{ erased: number; kept: number }> {
  const { id: memberId } = await requireMember(tx.db, memberIdFor(tx.actor, input.memberId));
  const outcome = await forgetHistory(tx, memberId, { endedBy: tx.now });
  const traces = (await forgetImports(tx, memberId)) + (await forgetDevices(tx, memberId));
  // Staff may be asking for the sake of a file that they have uploaded.
  if (outcome.erased + traces > 0 || isStaff(tx.actor))
    await tx.emit({ type: 'member.history_erased', memberId });
  return outcome;
}

const NOBODY = {
  name: ERASED_NAME,
  sortKey: '',
  card: null,
  email: null,
  phone: null,
  address: null,
  note: null,
  language: null,
  pinHash: null,
  custom: null,
};

/** The account stays as a nameless row, so that the ledger still adds up. */
export async function erasePerson(tx: Tx, { memberId }: { memberId: string }): Promise<void> {
  const { db } = tx;
  const { balance, custom } = await requireMember(db, memberId);
  if (balance < 0) {
    refuse('MEMBER_HAS_CREDIT', 'The library owes this member money. Refund it first.');
  }
  await close(tx, { memberId });
  await forgetHistory(tx, memberId, { endedBy: tx.now });
  await eraseNotices(tx, memberId);
  await eraseImports(tx, memberId);
  await forgetDevices(tx, memberId);

  await db.delete(sip2Payments).where(eq(sip2Payments.memberId, memberId));
  await db.delete(cards).where(eq(cards.memberId, memberId));
  await db.delete(memberTerms).where(eq(memberTerms.memberId, memberId));
  await indexCustom(tx, memberId, custom, null);
  await db.update(ledger).set({ note: null }).where(eq(ledger.memberId, memberId));
  await db.update(events).set({ reason: null }).where(eq(events.memberId, memberId));
  await db
    .update(members)
    .set({ ...NOBODY, noticeChannels: [], erasedAt: tx.now })
    .where(eq(members.id, memberId));
  await tx.emit({ type: 'member.erased', memberId });
}
