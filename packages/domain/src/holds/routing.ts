import { isDigital, type Copy } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { closingTime, firstOpenDay, type Branch } from '../policy/branch';
import { branchOf } from '../policy/policy';
import { addMillis, HOUR, localDate, type Instant } from '../time/dates';
import { canServe, isEligible, mayKeep, membershipHasEnded } from './eligibility';
import { aboutHold, type Hold, type HoldCause } from './hold';
import { firstEligibleHold } from './queue';
import { isFillable } from './wanted';

const NOTHING_SET_ASIDE = { copyId: null, readyAt: null, expiresAt: null, reviewAt: null };

/** The wait runs to the close of the next open day when it would end on a closed one. */
export function holdExpiry(branch: Branch, readyAt: Instant, waitHours: number): Instant {
  const end = addMillis(readyAt, waitHours * HOUR);
  const endsOn = localDate(end, branch.timeZone);
  const openDay = firstOpenDay(branch, endsOn);
  return openDay === null || openDay === endsOn ? end : closingTime(branch, openDay);
}

function putOnHoldShelf(draft: Draft, copy: Copy, hold: Hold): void {
  const { holdWaitHours, holdReminderHours } = draft.policy.settings;
  const branch = branchOf(draft.policy, hold.pickupBranchId);
  const expiresAt = holdExpiry(branch, draft.now, holdWaitHours);
  const remindAt = addMillis(expiresAt, -holdReminderHours * HOUR);
  draft.copies.update(copy.id, { status: 'on_hold_shelf', destinationBranchId: null });
  const ready = draft.holds.update(hold.id, {
    status: 'ready',
    copyId: copy.id,
    pullCopyId: null,
    readyAt: draft.now,
    expiresAt,
    reviewAt: remindAt > draft.now ? remindAt : expiresAt,
  });
  draft.emit({ type: 'hold.readied', ...aboutHold(ready), data: { expiresAt } });
}

function sendToPickupBranch(draft: Draft, copy: Copy, hold: Hold): void {
  draft.copies.update(copy.id, { status: 'in_transit', destinationBranchId: hold.pickupBranchId });
  if (hold.status === 'in_transit') return;
  const sent = draft.holds.update(hold.id, {
    ...NOTHING_SET_ASIDE,
    status: 'in_transit',
    copyId: copy.id,
    pullCopyId: null,
  });
  draft.emit({ type: 'hold.sent', ...aboutHold(sent) });
}

export function setAside(draft: Draft, copy: Copy, hold: Hold): void {
  const isThere = isDigital(copy) || copy.currentBranchId === hold.pickupBranchId;
  if (!isThere) sendToPickupBranch(draft, copy, hold);
  else if (hold.status !== 'ready') putOnHoldShelf(draft, copy, hold);
}

function sendHome(draft: Draft, copy: Copy): void {
  if (isDigital(copy) || copy.currentBranchId === copy.homeBranchId) {
    const home = { currentBranchId: copy.homeBranchId, destinationBranchId: null };
    draft.copies.update(copy.id, { status: 'available', ...home });
  } else {
    draft.copies.update(copy.id, { status: 'in_transit', destinationBranchId: copy.homeBranchId });
  }
}

/** What stands in the way of a hold that has lost its copy, if waiting will not be enough. */
function causeOfRequeue(draft: Draft, hold: Hold): HoldCause | undefined {
  if (!isFillable(hold, draft.copiesOf(hold.titleId))) return 'no_copy';
  if (hold.memberId === null) return undefined;
  const member = draft.members.get(hold.memberId);
  return membershipHasEnded(draft, member, hold.pickupBranchId) ? 'membership_ended' : undefined;
}

export function requeue(draft: Draft, hold: Hold, rank: number): void {
  draft.holds.update(hold.id, { ...NOTHING_SET_ASIDE, status: 'waiting', rank });
  const cause = causeOfRequeue(draft, hold);
  const data = { from: hold.status, ...(cause && { cause }) };
  draft.emit({ type: 'hold.requeued', ...aboutHold(hold), data });
}

export function requeueAtFront(draft: Draft, holdId: string): void {
  const hold = draft.holds.get(holdId);
  const [first = hold] = draft.queueOf(hold.titleId);
  requeue(draft, hold, first.id === holdId ? hold.rank : first.rank - 1);
}

/** The hold that a copy in hand serves: the one it already has, or was pulled for, or the first. */
function holdToFill(draft: Draft, copy: Copy): Hold | undefined {
  const current = draft.holdOn(copy.id);
  if (current) {
    const isDue = current.status === 'ready' || isEligible(draft, current);
    if (isDue && mayKeep(draft, current, copy)) return current;
    requeue(draft, current, current.rank);
  }
  const pulledFor = draft.queueOf(copy.titleId).find((hold) => hold.pullCopyId === copy.id);
  if (pulledFor && isEligible(draft, pulledFor) && canServe(draft, pulledFor)(copy))
    return pulledFor;
  return firstEligibleHold(draft, copy);
}

/** Sends a copy on from where it is: to the hold shelf, to a pickup branch, or home. */
export function routeCopy(draft: Draft, copyId: string): void {
  const copy = draft.copies.get(copyId);
  // It is in hand, so it can fill a hold even if its record still says lost or withdrawn.
  const hold = holdToFill(draft, { ...copy, status: 'available' });
  if (hold) setAside(draft, copy, hold);
  else sendHome(draft, copy);
}

/** A copy that lost its hold passes on at once from the hold shelf, or else when it arrives. */
export function passCopyOn(draft: Draft, copyId: string): void {
  const copy = draft.copies.get(copyId);
  if (copy.status !== 'on_hold_shelf') return;
  draft.copies.update(copyId, { needsClearing: !isDigital(copy) });
  routeCopy(draft, copyId);
}
