import type { Copy } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { closingTime, firstOpenDay } from '../policy/branch';
import type { ClosedDays } from '../policy/closed-days';
import { branchOf } from '../policy/policy';
import { addMillis, HOUR, localDate, type Instant } from '../time/dates';
import { aboutHold, type Hold } from './hold';
import { otherClaim } from './hold-rules';
import { holdFacts } from './place-hold';
import { firstEligibleHold } from './queue';
import { isFillable } from './wanted';

const WAITING = {
  status: 'waiting',
  copyId: null,
  readyAt: null,
  expiresAt: null,
  reviewAt: null,
} as const;

/** The close of the next open day, if the hold's deadline falls on a closed one. */
function deadlineInstead(draft: Draft, hold: Hold, isClosed: ClosedDays): Instant | undefined {
  if (hold.expiresAt === null) return;
  const branch = branchOf(draft.policy, hold.pickupBranchId);
  const date = localDate(hold.expiresAt, branch.timeZone);
  const openDay = isClosed(date) ? firstOpenDay(branch, date) : null;
  return openDay === null ? undefined : closingTime(branch, openDay);
}

function keptUntil(draft: Draft, expiresAt: Instant): Pick<Hold, 'expiresAt' | 'reviewAt'> {
  const remindAt = addMillis(expiresAt, -draft.policy.settings.holdReminderHours * HOUR);
  return { expiresAt, reviewAt: remindAt > draft.now ? remindAt : expiresAt };
}

/** Moves a ready hold's pickup deadline off a closed day. */
export function moveDeadline(draft: Draft, holdId: string, isClosed: ClosedDays): boolean {
  const hold = draft.holds.get(holdId);
  const expiresAt = hold.status === 'ready' && deadlineInstead(draft, hold, isClosed);
  if (!expiresAt) return false;
  draft.holds.update(holdId, keptUntil(draft, expiresAt));
  draft.emit({ type: 'hold.deadline_moved', ...aboutHold(hold), data: { expiresAt } });
  return true;
}

function isStillWanted(draft: Draft, hold: Hold): boolean {
  const { memberId, titleId } = hold;
  if (memberId === null || draft.members.get(memberId).status === 'closed') return false;
  return !otherClaim(holdFacts(draft, memberId, hold)) && isFillable(hold, draft.copiesOf(titleId));
}

/** Its old place, unless that is taken or someone who came later is now ahead of it. */
function rankToResume(draft: Draft, hold: Hold): number {
  const queue = draft.queueOf(hold.titleId);
  const isOvertaken = queue.some(
    ({ id, rank }) => rank === hold.rank || (id > hold.id && rank < hold.rank),
  );
  return isOvertaken ? (queue[0]?.rank ?? hold.rank) - 1 : hold.rank;
}

/** Until staff clear it, a copy is on the hold shelf still, whoever it has passed to. */
function copyLeftOnShelf(draft: Draft, hold: Hold): Copy | undefined {
  if (hold.copyId === null) return;
  const copy = draft.copies.get(hold.copyId);
  return copy.needsClearing && copy.currentBranchId === hold.pickupBranchId ? copy : undefined;
}

function takeBack(draft: Draft, copy: Copy): void {
  const next = draft.holdOn(copy.id);
  if (next) {
    draft.holds.update(next.id, WAITING);
    // Only a member who was told that it is ready has to be told otherwise.
    const type = next.status === 'ready' ? 'hold.displaced' : 'hold.requeued';
    draft.emit({ type, ...aboutHold(next), data: { from: next.status } });
  }
  draft.copies.update(copy.id, {
    status: 'on_hold_shelf',
    destinationBranchId: null,
    needsClearing: false,
  });
}

/**
 * Brings back a hold that expired on a day since closed, while its moved deadline is still to come:
 * with its copy if that has not left the hold shelf, and otherwise to its place in the queue.
 */
export function reinstateHold(draft: Draft, holdId: string, isClosed: ClosedDays): boolean {
  const expired = draft.holds.get(holdId);
  // No closed door kept anyone from a licence seat.
  if (expired.status !== 'expired' || expired.digital) return false;
  const expiresAt = deadlineInstead(draft, expired, isClosed);
  if (!expiresAt || expiresAt <= draft.now || !isStillWanted(draft, expired)) return false;

  const rank = rankToResume(draft, expired);
  let hold = draft.holds.update(holdId, { ...WAITING, rank, limit: null, endedAt: null });
  const copy = copyLeftOnShelf(draft, expired);
  if (copy && firstEligibleHold(draft, copy)?.id === holdId) {
    takeBack(draft, copy);
    const ready = { status: 'ready', copyId: copy.id, readyAt: expired.readyAt } as const;
    hold = draft.holds.update(holdId, { ...ready, ...keptUntil(draft, expiresAt) });
  }
  const data = { to: hold.status, expiresAt: hold.expiresAt ?? undefined };
  draft.emit({ type: 'hold.reinstated', ...aboutHold(hold), data });
  return true;
}
