import { loanIsOpen, loans } from '@carrel/db/schema/circulation';
import { addMillis, branchOf, MINUTE, phrase, type Instant } from '@carrel/domain';
import { and, eq, gt, lte } from 'drizzle-orm';
import type { Tx } from '../../../kernel';
import { loadFacts, stillTrue } from '../item-facts';
import { mintResetLink } from '../recovery/reset-links';
import { endOfQuietHours, noticeSettings } from '../settings';
import { isReset, type NoticeKind, type ResetKind } from '../wording/kinds';
import { writeNotice, type NoticeContent } from '../write-notice';
import { address, type Addressee, type Send } from './envelope';
import {
  findMember,
  phonesOf,
  updateNotice,
  type Delivery,
  type Member,
  type Notice,
} from './queue';

/** These are raised at any hour, by the schedule or a closure, and no phone should ring for them. */
const SCHEDULED = new Set<NoticeKind>([
  'due_soon',
  'overdue',
  'loan_renewed',
  'dates_moved',
  'hold_not_ready',
  'hold_needs_membership',
  'hold_expiring',
  'hold_expired',
]);

/** What to record when there is nothing to send now. */
export type Unsent = Partial<Delivery>;

type Letter = NoticeContent & { to: Addressee };

function dropped(problem: string): Unsent {
  return { state: 'dropped', dueAt: null, problem };
}

/** Whether the schedule is still working through this member's loans, and may add to the reminder. */
async function isBeingReviewed({ db, now }: Tx, memberId: string): Promise<boolean> {
  const justDue = and(lte(loans.reviewAt, now), gt(loans.reviewAt, addMillis(now, -30 * MINUTE)));
  const loan = await db
    .select({ id: loans.id })
    .from(loans)
    .where(and(eq(loans.memberId, memberId), loanIsOpen, justDue))
    .get();
  return loan !== undefined;
}

async function notBefore(
  tx: Tx,
  { channel }: Delivery,
  notice: Notice,
  member: Member,
): Promise<Instant | null> {
  if (notice.gatherUntil > tx.now) return notice.gatherUntil;
  const isReminder = notice.kind === 'due_soon' || notice.kind === 'overdue';
  if (isReminder && (await isBeingReviewed(tx, member.id))) {
    await updateNotice(tx.db, notice.id, { gatherUntil: addMillis(tx.now, MINUTE) });
    return addMillis(tx.now, MINUTE);
  }
  if (channel === 'email' || (channel === 'push' && !SCHEDULED.has(notice.kind))) return null;
  return endOfQuietHours(
    await noticeSettings(tx),
    tx.now,
    branchOf(tx.policy, member.homeBranchId).timeZone,
  );
}

async function memberLetter(tx: Tx, delivery: Delivery, notice: Notice): Promise<Letter | Unsent> {
  const { kind, items } = notice;
  const member = await findMember(tx.db, notice.memberId ?? '');
  if (!member || member.status === 'closed') return dropped(phrase('The account is closed.'));
  if (kind !== 'receipt' && !member.noticeChannels.includes(delivery.channel)) {
    return dropped(phrase('The member has turned this channel off.'));
  }
  const dueAt = await notBefore(tx, delivery, notice, member);
  if (dueAt) return { dueAt };

  const news = await stillTrue(tx, member, kind, await loadFacts(tx.db, member.id, items));
  const isTrue =
    kind === 'account_suspended' ? member.status === 'suspended' : news.facts.length > 0;
  if (!isTrue) return dropped(phrase('It was no longer true.'));
  const phones = delivery.channel === 'push' ? await phonesOf(tx.db, member.id) : [];
  const push = phones.find(({ id }) => id === (delivery.subscriptionId ?? phones.at(-1)?.id));
  return { ...news, reader: member, balance: member.balance, to: { ...member, push } };
}

async function resetLetter(tx: Tx, notice: Notice, kind: ResetKind): Promise<Letter | Unsent> {
  const minted = await mintResetLink(tx, notice, kind);
  if (!minted) return dropped(phrase('The request is too old, or the account has changed.'));
  const { account, link } = minted;
  return { kind, facts: [], balance: 0, link, reader: account, to: account };
}

/** Decides at the last moment what is said, to which address, and whether it is time. */
export async function prepare(tx: Tx, delivery: Delivery, notice: Notice): Promise<Send | Unsent> {
  const letter = isReset(notice.kind)
    ? await resetLetter(tx, notice, notice.kind)
    : await memberLetter(tx, delivery, notice);
  if (!('to' in letter)) return letter;
  const written = await writeNotice(tx, letter);
  // A reset sent again holds a new link, so it must not pass for a double.
  const id = isReset(notice.kind) ? `${delivery.id}.${delivery.attempts}` : delivery.id;
  const send = await address(tx, delivery.channel, letter.to, { ...written, id });
  return typeof send === 'string' ? { state: send, dueAt: null } : send;
}
