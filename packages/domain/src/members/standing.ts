import type { Draft } from '../decision/draft';
import { enforce, refusal, refuse, type Refusal } from '../decision/refusal';
import { endHold } from '../holds/end-hold';
import type { Money } from '../money/money';
import type { Settings } from '../policy/settings';

export function statusByBalance(balance: Money, settings: Settings): 'active' | 'suspended' {
  return settings.suspendAbove !== null && balance > settings.suspendAbove ? 'suspended' : 'active';
}

/** Debt suspends a member, and the suspension lifts itself. A block or closure outranks it. */
export function reviewSuspension(draft: Draft, memberId: string): void {
  const member = draft.members.get(memberId);
  if (member.status === 'blocked' || member.status === 'closed') return;
  const status = statusByBalance(member.balance, draft.policy.settings);
  if (status === member.status) return;
  draft.members.update(memberId, { status });
  const type = status === 'suspended' ? 'member.suspended' : 'member.reinstated';
  draft.emit({ type, memberId, data: { balance: member.balance } });
}

export function blockMember(draft: Draft, memberId: string, reason: string): void {
  if (draft.members.get(memberId).status === 'closed') {
    refuse('MEMBER_CLOSED', 'This account is closed. Reopen it first.');
  }
  draft.members.update(memberId, { status: 'blocked', blockReason: reason });
  draft.emit({ type: 'member.blocked', memberId, reason });
}

export function unblockMember(draft: Draft, memberId: string): void {
  if (draft.members.get(memberId).status !== 'blocked') return;
  draft.members.update(memberId, { status: 'active', blockReason: null });
  draft.emit({ type: 'member.unblocked', memberId });
}

/** Only with no loans and no debt. The member's holds are cancelled. */
export function closeMember(draft: Draft, memberId: string): void {
  const { status, balance } = draft.members.get(memberId);
  if (status === 'closed') return;
  const refusals: Refusal[] = [];
  if (draft.openLoansOf(memberId).length > 0) {
    refusals.push(refusal('MEMBER_HAS_LOANS', 'Everything on loan must be returned first.'));
  }
  if (balance > 0) {
    refusals.push(refusal('MEMBER_HAS_DEBT', 'What is owed must be paid or waived first.'));
  }
  enforce(refusals);

  draft.members.update(memberId, { status: 'closed', blockReason: null });
  for (const hold of draft.liveHoldsOf(memberId)) endHold(draft, hold.id, 'cancelled');
  draft.emit({ type: 'member.closed', memberId });
}

export function reopenMember(draft: Draft, memberId: string): void {
  if (draft.members.get(memberId).status !== 'closed') return;
  draft.members.update(memberId, { status: 'active' });
  draft.emit({ type: 'member.reopened', memberId });
}
