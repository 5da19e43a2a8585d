import {
  changePickupBranch,
  endHold,
  estimatedWaitDays,
  pauseHold,
  phrase,
  placeHold,
  queuePosition,
  refuse,
  resumeHold,
  type Draft,
} from '@carrel/domain';
import { z } from 'zod';
import {
  command,
  date,
  id,
  isStaff,
  memberIdFor,
  override,
  reason,
  staffOnly,
  textOrNone,
  type Input,
  type Tx,
} from '../../kernel';
import { applyRules, requireListedTitle, requireMember, Slice } from '../../records';

export const placeHoldInput = command({
  titleId: id,
  memberId: id.optional(),
  /** Any copy of this volume or issue will do. */
  issue: textOrNone(200).optional(),
  /** Only this copy will do. */
  copyId: id.optional(),
  /** By default, the caller's branch, or else the member's home branch. */
  pickupBranchId: id.optional(),
  digital: z.boolean().optional(),
  override: override.optional(),
});

export interface PlacedHold {
  holdId: string;
  position: number | null;
  estimatedWaitDays: number | null;
}

export async function place(tx: Tx, input: Input<typeof placeHoldInput>): Promise<PlacedHold> {
  const { actor, db } = tx;
  const { id: memberId, homeBranchId } = await requireMember(
    db,
    memberIdFor(actor, input.memberId),
  );
  await requireListedTitle(db, input.titleId);
  staffOnly(actor, input.override, phrase('Only a librarian can override a refusal.'));
  const pickupBranchId = input.pickupBranchId ?? actor.branchId ?? homeBranchId;

  const slice = await new Slice(db).addMember(memberId);
  await slice.addHoldsOf(memberId);
  await slice.addTitle(input.titleId);
  const { result } = await applyRules(tx, slice, (draft) => {
    const hold = placeHold(draft, { ...input, memberId, pickupBranchId });
    return {
      holdId: hold.id,
      position: queuePosition(draft, hold),
      estimatedWaitDays: estimatedWaitDays(draft, hold),
    };
  });
  return result;
}

export function holdNotFound(): never {
  return refuse('HOLD_NOT_FOUND', 'There is no such hold on this account.');
}

/** To a member, someone else's hold does not exist. */
async function changeOwnHold(
  tx: Tx,
  holdId: string,
  change: (draft: Draft) => void,
): Promise<void> {
  const slice = new Slice(tx.db);
  const hold = await slice.addHold(holdId);
  const isOwn = tx.actor.memberId !== null && hold?.memberId === tx.actor.memberId;
  if (!hold || !(isStaff(tx.actor) || isOwn)) holdNotFound();
  await applyRules(tx, slice, change);
}

export const cancelHoldInput = command({ holdId: id, reason: reason.optional() });
export const pauseHoldInput = command({ holdId: id, resumeOn: date.nullish() });
export const changePickupInput = command({ holdId: id, pickupBranchId: id });

export function cancel(tx: Tx, input: Input<typeof cancelHoldInput>): Promise<void> {
  return changeOwnHold(tx, input.holdId, (draft) =>
    endHold(draft, input.holdId, 'cancelled', input.reason),
  );
}

export function pause(tx: Tx, { holdId, resumeOn }: Input<typeof pauseHoldInput>): Promise<void> {
  return changeOwnHold(tx, holdId, (draft) => pauseHold(draft, holdId, resumeOn ?? null));
}

export function resume(tx: Tx, { holdId }: { holdId: string }): Promise<void> {
  return changeOwnHold(tx, holdId, (draft) => resumeHold(draft, holdId));
}

export function changePickup(
  tx: Tx,
  { holdId, pickupBranchId }: Input<typeof changePickupInput>,
): Promise<void> {
  return changeOwnHold(tx, holdId, (draft) => changePickupBranch(draft, holdId, pickupBranchId));
}
