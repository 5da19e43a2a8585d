import { sessions } from '@carrel/db/schema/access';
import { holds, loans } from '@carrel/db/schema/circulation';
import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { cards, members, memberTerms } from '@carrel/db/schema/members';
import { pushSubscriptions } from '@carrel/db/schema/notices';
import { say } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx, View } from '../../../kernel';
import { editMember, indexCustom, requireMember, type MemberRow } from '../../../records';
import { eraseNotices } from '../../notices';
import { replaceMarks } from '../marks';
import type { Going, MemberChange } from './change';
import { eventsAfter, type ImportEnd, type LaterEvent } from './later-events';
import type { Reversal } from './reversal';

const USES = [
  { table: loans, what: 'loan' },
  { table: holds, what: 'hold' },
  { table: ledger, what: 'entry' },
  { table: sessions, what: 'session' },
  { table: pushSubscriptions, what: 'session' },
];

const TELLING_EVENTS: LaterEvent['type'][] = [
  'member.registered',
  'member.card_replaced',
  'member.pin_changed',
  'member.blocked',
  'member.unblocked',
  'member.closed',
  'member.reopened',
  'member.history_erased',
];

/** How many events of a type the member has had since the import. */
type Since = (type: LaterEvent['type']) => number;

async function eventsSince(db: View['db'], change: MemberChange, end: ImportEnd): Promise<Since> {
  const subject = { column: 'memberId', id: change.id } as const;
  const found = await eventsAfter(db, change.before ? end : 0, subject, TELLING_EVENTS);
  // A member who comes blocked or closed is made so by the very next event.
  const made = found.find(({ type }) => type === 'member.registered');
  const later = found.filter(({ seq }) => !made || seq > made.seq + 1);
  return (type) => later.filter((event) => event.type === type).length;
}

/** What a later import did and its undo took back is no change. */
function changeSince(member: MemberRow, since: Since): string | undefined {
  if (since('member.card_replaced') > 0) return 'card';
  if (since('member.pin_changed') > 0 && member.pinHash !== null) return 'pin';
  const isAsLeft =
    since('member.blocked') === since('member.unblocked') &&
    since('member.closed') === since('member.reopened');
  return isAsLeft ? undefined : 'standing';
}

async function firstUse(
  db: View['db'],
  memberId: string,
  since: Since,
  going: Going,
): Promise<string | undefined> {
  for (const { table, what } of USES) {
    const rows = await db.select({ id: table.id }).from(table).where(eq(table.memberId, memberId));
    if (rows.some(({ id }) => !going.has(id))) return what;
  }
  return since('member.history_erased') > 0 ? 'loan' : undefined;
}

async function dropMember(tx: Tx, { id: memberId, custom }: MemberRow): Promise<void> {
  const { db } = tx;
  await indexCustom(tx, memberId, custom, null);
  await eraseNotices(tx, memberId);
  await replaceMarks(db, memberId);
  await db.update(events).set({ reason: null }).where(eq(events.memberId, memberId));
  for (const table of [memberTerms, cards])
    await db.delete(table).where(eq(table.memberId, memberId));
  await db.delete(members).where(eq(members.id, memberId));
}

async function restoreMember(tx: Tx, member: MemberRow, change: MemberChange): Promise<void> {
  const { version } = await editMember(tx, member, change.before ?? {});
  await replaceMarks(tx.db, member.id, change.marks);
  await tx.db
    .update(members)
    .set({
      version: version === member.version ? version : member.version - 1,
      pinHash: member.pinHash === change.pinHash ? null : member.pinHash,
    })
    .where(eq(members.id, member.id));
}

export async function reverseMember(
  { db, policy }: View,
  change: MemberChange,
  end: ImportEnd,
  going: Going,
): Promise<Reversal> {
  const member = await requireMember(db, change.id);
  // By card, as the sentence is kept and the person may be erased.
  const card = String(member.card);
  if (member.version !== change.version)
    return { obstacle: say('The member with card {card} has been edited.', { card }) };
  const since = await eventsSince(db, change, end);
  const changed = changeSince(member, since);
  if (changed)
    return {
      obstacle: say(
        'The member with card {card} {changed, select, card {has a new card} pin {has a new PIN} other {has been blocked, unblocked, closed or reopened}}.',
        { card, changed },
      ),
    };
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
  const what = await firstUse(db, member.id, since, going);
  if (what)
    return {
      obstacle: say(
        'The member with card {card} {what, select, loan {has borrowed} hold {has placed a hold} session {has signed in} other {has entries in the ledger}}.',
        { card, what },
      ),
    };
  return { reverse: (tx) => dropMember(tx, member) };
}
