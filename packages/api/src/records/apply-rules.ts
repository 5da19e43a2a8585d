import { newId } from '@carrel/db';
import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import {
  assignShelvedCopies,
  decide,
  Draft,
  recordUndo,
  Refused,
  type Changes,
  type CirculationEventType,
  type Moment,
} from '@carrel/domain';
import type { Tx, View } from '../kernel';
import { saveChanges } from './save-changes';
import { Slice } from './slice';

export interface Applied<Result> {
  result: Result;
  /** The audit trail's number for the `action` event. Null when there was none. */
  actionId: number | null;
}

export interface ActionOptions {
  /** The event that stands for the whole command, on receipts and in undo. */
  action?: CirculationEventType;
  undoable?: boolean;
}

export function momentOf({ now, policy }: View): Moment {
  return { now, policy, newId };
}

/** The rules' view of loaded records, for questions that change nothing. */
export function draftOf(view: View, slice: Slice): Draft {
  return new Draft(slice.records(), momentOf(view));
}

/** After a change to what a member may borrow: it changes who is next, in each of their queues. */
export async function reconsiderHoldsOf(tx: Tx, memberId: string): Promise<void> {
  const slice = await new Slice(tx.db).addHoldsOf(memberId);
  if (slice.holds.size === 0) return;
  await applyRules(tx, slice, (draft) => {
    for (const { titleId } of draft.liveHoldsOf(memberId)) assignShelvedCopies(draft, titleId);
  });
}

/** After a change to who may borrow what. */
export async function reconsiderAllHolds(tx: Tx): Promise<void> {
  const queues = await tx.db
    .selectDistinct({ titleId: holds.titleId })
    .from(holds)
    .where(holdIsLive);
  for (const { titleId } of queues) {
    const slice = await new Slice(tx.db).addQueue(titleId);
    await applyRules(tx, slice, (draft) => assignShelvedCopies(draft, titleId));
  }
}

async function reconsiderHolds(tx: Tx, changes: Changes): Promise<void> {
  for (const { before, after } of changes.members) {
    if ((before?.status === 'active') === (after.status === 'active')) continue;
    await reconsiderHoldsOf(tx, after.id);
  }
}

/** The heart of every circulation use case: let the domain decide, save, append the events. */
export async function applyRules<Result>(
  tx: Tx,
  slice: Slice,
  command: (draft: Draft) => Result,
  { action, undoable }: ActionOptions = {},
): Promise<Applied<Result>> {
  const decision = decide(slice.records(), momentOf(tx), command);
  if (!decision.ok) throw new Refused(decision.refusals);
  const { result, changes } = decision;

  await saveChanges(tx, changes);
  tx.decisions.push({ changes, members: slice.members });
  let actionId: number | null = null;
  for (const event of changes.events) {
    const isAction = event.type === action;
    const seq = await tx.emit(event, isAction && undoable ? recordUndo(changes) : undefined);
    if (isAction) actionId = seq;
  }
  await reconsiderHolds(tx, changes);
  return { result, actionId };
}
