import type { Copy, Format } from '../catalog/copy';
import type { Draft, Moment } from '../decision/draft';
import type { Borrower } from '../members/member';
import { dateAt, tierOf, type Policy } from '../policy/policy';
import { rulesFor, type LoanScope } from '../policy/terms';
import type { Hold } from './hold';
import { canFill } from './wanted';

/** Why copies pass a waiting hold by. It keeps its place meanwhile. */
export type SkipReason = 'paused' | 'suspended' | 'blocked' | 'expired' | 'barred' | 'no_copy';

type When = Pick<Moment, 'policy' | 'now'>;
type Holder = Pick<Borrower, 'tierId' | 'expiresOn'>;

/** Whether the tier, or the most specific rule with a limit, allows no such loan at all. */
export function isBarred(policy: Policy, scope: LoanScope): boolean {
  const rule = rulesFor(policy, scope).findLast(({ maxLoans }) => maxLoans !== null);
  return rule?.maxLoans === 0 || tierOf(policy, scope.tierId).maxLoans === 0;
}

export function barsAnyone({ rules, tiers }: Policy): boolean {
  return [...rules, ...tiers].some(({ maxLoans }) => maxLoans === 0);
}

export function membershipHasEnded(
  { policy, now }: When,
  { expiresOn }: Holder,
  branchId: string,
): boolean {
  return expiresOn !== null && expiresOn < dateAt(policy, branchId, now);
}

/** Unlike a debt or a block, these free even a copy that is already set aside. */
export function isExpiredOrBarred(
  when: When,
  member: Holder,
  loan: { format: Format; branchId: string },
): boolean {
  if (membershipHasEnded(when, member, loan.branchId)) return true;
  return isBarred(when.policy, { ...loan, tierId: member.tierId });
}

export function mayKeep(draft: Draft, hold: Hold, { format }: Copy): boolean {
  if (hold.memberId === null) return false;
  const member = draft.members.get(hold.memberId);
  return !isExpiredOrBarred(draft, member, { format, branchId: hold.pickupBranchId });
}

/** What has a hold skipped whatever the copy. */
function standingObstacle(draft: Draft, hold: Hold): SkipReason | null {
  if (hold.memberId === null) return 'blocked';
  const member = draft.members.get(hold.memberId);
  if (member.status !== 'active') return member.status === 'suspended' ? 'suspended' : 'blocked';
  if (membershipHasEnded(draft, member, hold.pickupBranchId)) return 'expired';
  return hold.paused ? 'paused' : null;
}

export function isEligible(draft: Draft, hold: Hold): boolean {
  return standingObstacle(draft, hold) === null;
}

/** A test of whether a copy fills the hold and its member could be lent it at the pickup branch. */
export function canServe(draft: Draft, hold: Hold): (copy: Copy) => boolean {
  const fills = canFill(hold, draft.copiesOf(hold.titleId));
  return (copy) => fills(copy) && mayKeep(draft, hold, copy);
}

export function eligibleWaitingHolds(draft: Draft, titleId: string): Hold[] {
  return draft
    .queueOf(titleId)
    .filter((hold) => hold.status === 'waiting' && isEligible(draft, hold));
}

/** Null when the hold is not waiting, or will be served in its turn. */
export function skipReason(draft: Draft, hold: Hold): SkipReason | null {
  if (hold.status !== 'waiting') return null;
  const obstacle = standingObstacle(draft, hold);
  if (obstacle) return obstacle;
  const copies = draft.copiesOf(hold.titleId);
  const fillers = copies.filter(canFill(hold, copies));
  if (fillers.length === 0) return 'no_copy';
  return fillers.some((copy) => mayKeep(draft, hold, copy)) ? null : 'barred';
}
