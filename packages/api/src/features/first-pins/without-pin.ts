import type { Db } from '@carrel/db';
import { members } from '@carrel/db/schema/members';
import { deliveries, notices, resetLinks } from '@carrel/db/schema/notices';
import { and, count, eq, gt, inArray, isNull, ne, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { id, type Tx, type View } from '../../kernel';
import type { MemberRow } from '../../records';
import { PIN_CODE_STAMP } from '../auth';

/** Few enough that lending never waits long for one call's transaction. */
export const someMembers = z.array(id).max(200);
export const listInput = z.object({ memberIds: someMembers.optional() }).prefault({});

const columns = {
  id: members.id,
  name: members.name,
  card: members.card,
  email: members.email,
  noticeChannels: members.noticeChannels,
};
type WithoutPin = Pick<MemberRow, keyof typeof columns>;

export interface Candidate {
  memberId: string;
  canEmail: boolean;
  /** They have a code or an emailed link that still works, or the mail is on its way. */
  isIssued: boolean;
}

/** An erased person's account is closed too. */
function needsPin(memberIds?: string[]): SQL | undefined {
  const isChosen = memberIds && inArray(members.id, memberIds);
  return and(isNull(members.pinHash), ne(members.status, 'closed'), isChosen);
}

export function withoutPin(db: Db, memberIds?: string[]): Promise<WithoutPin[]> {
  return db
    .select(columns)
    .from(members)
    .where(needsPin(memberIds))
    .orderBy(members.sortKey, members.id);
}

export async function countWithoutPin({ db }: { db: Db }): Promise<number> {
  return (await db.select({ total: count() }).from(members).where(needsPin()).get())?.total ?? 0;
}

export function canEmail({ library }: View, { email, noticeChannels }: WithoutPin): boolean {
  const isSetUp = Boolean(library.services.notices?.couriers.email);
  return isSetUp && email !== null && noticeChannels.includes('email');
}

async function issuedTo({ db, now }: View, memberIds?: string[]): Promise<Set<string | null>> {
  const live = await db
    .select({ memberId: resetLinks.accountId, stamp: resetLinks.accountStamp })
    .from(resetLinks)
    .where(
      and(gt(resetLinks.expiresAt, now), memberIds && inArray(resetLinks.accountId, memberIds)),
    );
  const mails = await db
    .select({ memberId: notices.memberId, state: deliveries.state })
    .from(notices)
    .innerJoin(deliveries, eq(deliveries.noticeId, notices.id))
    .where(and(eq(notices.kind, 'first_pin'), memberIds && inArray(notices.memberId, memberIds)))
    .orderBy(notices.id);
  const lastMail = new Map(mails.map(({ memberId, state }) => [memberId, state]));

  const issued = new Set<string | null>();
  for (const [memberId, state] of lastMail) if (state === 'pending') issued.add(memberId);
  for (const { memberId, stamp } of live) {
    // A mail that bounced leaves a link that nobody has.
    if (stamp === PIN_CODE_STAMP || lastMail.get(memberId) === 'sent') issued.add(memberId);
  }
  return issued;
}

export async function listCandidates(
  view: View,
  { memberIds }: z.infer<typeof listInput>,
): Promise<Candidate[]> {
  const issued = await issuedTo(view, memberIds);
  return (await withoutPin(view.db, memberIds)).map((member) => ({
    memberId: member.id,
    canEmail: canEmail(view, member),
    isIssued: issued.has(member.id),
  }));
}

/** Ends every code and link that could set a first PIN. Counts the members who had one. */
export async function endFirstPinOffers({ db, now }: Tx): Promise<number> {
  const theirIds = db.select({ id: members.id }).from(members).where(needsPin());
  const isOffer = and(inArray(resetLinks.accountId, theirIds), gt(resetLinks.expiresAt, now));
  const holders = await db
    .selectDistinct({ memberId: resetLinks.accountId })
    .from(resetLinks)
    .where(isOffer);
  await db.delete(resetLinks).where(isOffer);
  return holders.length;
}
