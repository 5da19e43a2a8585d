import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import { cards } from '@carrel/db/schema/members';
import {
  brokenRules,
  debtIsWithinLimit,
  debtOf,
  loanLimitHasRoom,
  memberFacts,
  memberIsActive,
  membershipIsCurrent,
  tierOf,
  type Instant,
  type Money,
  type Refusal,
  type Tier,
} from '@carrel/domain';
import { and, eq, isNotNull } from 'drizzle-orm';
import { isStaff, memberIdFor, type View } from '../../kernel';
import { amountProcessing, draftOf, requireMember, Slice, type MemberRow } from '../../records';

export interface Account extends Omit<MemberRow, 'pinHash' | 'sortKey'> {
  hasPin: boolean;
  tier: Tier;
  /** The balance plus fines accruing on overdue loans. */
  debt: Money;
  /** Paid online by a debit that has yet to clear, and so still part of the balance. */
  processing: Money;
  loans: number;
  overdueLoans: number;
  holds: number;
  readyHolds: number;
  /** Why the member could not borrow right now. Empty if they could. */
  refusals: Refusal[];
  replacedCards: { number: string; replacedAt: Instant | null }[];
}

const BORROWING_RULES = [memberIsActive, membershipIsCurrent, debtIsWithinLimit, loanLimitHasRoom];

/** Staff's note, the reason for a block and custom values are for staff. */
export async function getAccount(view: View, input?: { memberId?: string }): Promise<Account> {
  const { db, actor, policy, now } = view;
  const memberId = memberIdFor(actor, input?.memberId);
  const { pinHash, sortKey: _sortKey, ...member } = await requireMember(db, memberId);
  const draft = draftOf(view, await new Slice(db).addMember(memberId));
  const facts = memberFacts(draft, memberId, actor.branchId ?? member.homeBranchId);
  const liveHolds = await db
    .select({ status: holds.status })
    .from(holds)
    .where(and(eq(holds.memberId, memberId), holdIsLive));
  const replacedCards = await db
    .select({ number: cards.number, replacedAt: cards.replacedAt })
    .from(cards)
    .where(and(eq(cards.memberId, memberId), isNotNull(cards.replacedAt)));
  return {
    ...member,
    ...(!isStaff(actor) && { note: null, blockReason: null, custom: null }),
    hasPin: pinHash !== null,
    tier: tierOf(policy, member.tierId),
    debt: debtOf(facts),
    processing: await amountProcessing(view, memberId),
    loans: facts.openLoans.length,
    overdueLoans: facts.openLoans.filter(({ dueAt }) => now > dueAt).length,
    holds: liveHolds.length,
    readyHolds: liveHolds.filter(({ status }) => status === 'ready').length,
    refusals: brokenRules(BORROWING_RULES, facts),
    replacedCards,
  };
}
