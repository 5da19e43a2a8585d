import { isDigital, type Copy } from '../catalog/copy';
import type { Draft } from '../decision/draft';
import { branchOf } from '../policy/policy';
import { addMillis, HOUR, startOfDay, type Instant, type LocalDate } from '../time/dates';
import type { Hold } from './hold';
import { holdExpiry } from './routing';
import { canFill } from './wanted';

// How far a hold had come in another system. That one told the member, so these emit nothing.

export interface SetAside {
  status: 'ready' | 'in_transit';
  /** The copy that the other system names. With none, any free one will do. */
  copyId: string | null;
  /** Copies that are spoken for, though no hold says so yet. */
  taken?: string[];
  readyAt: Instant | null;
  expiresAt: Instant | null;
}

/** A pause whose day has come is ended by the schedule. */
export function carryOverPause(draft: Draft, holdId: string, resumeOn: LocalDate | null): void {
  const { timeZone } = branchOf(draft.policy, draft.holds.get(holdId).pickupBranchId);
  const reviewAt = resumeOn === null ? null : startOfDay(resumeOn, timeZone);
  draft.holds.update(holdId, { paused: true, resumeOn, reviewAt });
}

function freeCopyFor(draft: Draft, hold: Hold, { copyId, taken = [] }: SetAside): Copy | undefined {
  const copies = draft.copiesOf(hold.titleId);
  const free = copies
    .filter(({ id }) => id === (copyId ?? id) && !draft.holdOn(id) && !taken.includes(id))
    .filter(({ status }) => status === 'available' || status === 'in_transit')
    .filter((copy) => (copyId === null ? canFill(hold, copies)(copy) : mayBeKept(hold, copy)));
  return free.find(({ currentBranchId }) => currentBranchId === hold.pickupBranchId) ?? free[0];
}

/** A copy stays set aside even once another has come that would suit the hold better. */
function mayBeKept(hold: Hold, copy: Copy): boolean {
  return !copy.referenceOnly && !copy.rare && isDigital(copy) === hold.digital;
}

/** Answers with the copy as it was, or with nothing when none is free and the hold goes on waiting. */
export function carryOverCopy(draft: Draft, holdId: string, stage: SetAside): Copy | undefined {
  const hold = draft.holds.get(holdId);
  const copy = freeCopyFor(draft, hold, stage);
  if (!copy) return undefined;
  const { pickupBranchId } = hold;
  if (stage.status === 'in_transit' && !isDigital(copy)) {
    draft.copies.update(copy.id, { status: 'in_transit', destinationBranchId: pickupBranchId });
    draft.holds.update(holdId, { status: 'in_transit', copyId: copy.id });
    return copy;
  }

  const { holdWaitHours, holdReminderHours } = draft.policy.settings;
  const branch = branchOf(draft.policy, pickupBranchId);
  const expiresAt = stage.expiresAt ?? holdExpiry(branch, draft.now, holdWaitHours);
  const remindAt = addMillis(expiresAt, -holdReminderHours * HOUR);
  draft.copies.update(copy.id, {
    status: 'on_hold_shelf',
    currentBranchId: isDigital(copy) ? copy.currentBranchId : pickupBranchId,
    destinationBranchId: null,
  });
  draft.holds.update(holdId, {
    status: 'ready',
    copyId: copy.id,
    readyAt: stage.readyAt ?? draft.now,
    expiresAt,
    reviewAt: remindAt > draft.now ? remindAt : expiresAt,
  });
  return copy;
}
