import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { isNeverOpen } from '../policy/branch';
import { closedSince } from '../policy/closed-days';
import { branchOf } from '../policy/policy';
import { addMillis, HOUR, localDate, startOfDay, type LocalDate } from '../time/dates';
import { endHold } from './end-hold';
import { aboutHold, type Hold } from './hold';
import { moveDeadline } from './move-deadline';

function waitingHold(draft: Draft, holdId: string): Hold {
  const hold = draft.holds.get(holdId);
  if (hold.status === 'waiting') return hold;
  return refuse('HOLD_NOT_WAITING', 'Only a hold that is still waiting can be changed.');
}

export function pauseHold(draft: Draft, holdId: string, resumeOn: LocalDate | null): void {
  const hold = waitingHold(draft, holdId);
  const { timeZone } = branchOf(draft.policy, hold.pickupBranchId);
  const reviewAt = resumeOn === null ? null : startOfDay(resumeOn, timeZone);
  if (reviewAt !== null && reviewAt <= draft.now) {
    refuse('DATE_NOT_IN_FUTURE', 'Choose a date after today for the hold to resume.');
  }
  draft.holds.update(holdId, { paused: true, resumeOn, reviewAt });
  draft.emit({ type: 'hold.paused', ...aboutHold(hold), data: { resumeOn } });
}

export function resumeHold(draft: Draft, holdId: string): void {
  const hold = waitingHold(draft, holdId);
  if (!hold.paused) return;
  draft.holds.update(holdId, { paused: false, resumeOn: null, reviewAt: null });
  draft.emit({ type: 'hold.resumed', ...aboutHold(hold) });
}

export function changePickupBranch(draft: Draft, holdId: string, branchId: string): void {
  waitingHold(draft, holdId);
  const hold = draft.holds.update(holdId, { pickupBranchId: branchOf(draft.policy, branchId).id });
  draft.emit({ type: 'hold.redirected', ...aboutHold(hold) });
}

/** Does all that the passing of time owes a hold. A second call finds nothing left. */
export function reviewHold(draft: Draft, holdId: string): void {
  const hold = draft.holds.get(holdId);
  if (hold.reviewAt === null || hold.reviewAt > draft.now) return;
  const { expiresAt } = hold;
  const branch = branchOf(draft.policy, hold.pickupBranchId);
  const today = localDate(draft.now, branch.timeZone);
  if (expiresAt === null) {
    resumeHold(draft, holdId);
  } else if (isNeverOpen(branch) && !hold.digital) {
    // Its deadline moves once there is an open day to move to.
    draft.holds.update(holdId, { reviewAt: addMillis(draft.now, HOUR) });
  } else if (moveDeadline(draft, holdId, closedSince(branch, today))) {
    reviewHold(draft, holdId);
  } else if (expiresAt <= draft.now) {
    endHold(draft, holdId, 'expired');
  } else {
    draft.holds.update(holdId, { reviewAt: expiresAt });
    draft.emit({ type: 'hold.came_near_expiry', ...aboutHold(hold), data: { expiresAt } });
  }
}
