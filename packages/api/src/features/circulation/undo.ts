import { events } from '@carrel/db/schema/journal';
import {
  refuse,
  tryUndo,
  undo,
  type UndoCommand,
  type UndoOutcome,
  type UndoRecord,
} from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { command, override, reason, type Input, type Tx, type View } from '../../kernel';
import { applyRules, draftOf, Slice } from '../../records';

export const undoInput = command({
  actionId: z.int().min(1),
  /** Needed when the undo takes away debt, posted or accruing. */
  reason: reason.optional(),
  /** Needed when the restored loan or hold takes the member past their limit. */
  override: override.optional(),
});

async function sliceFor({ db }: View, record: UndoRecord): Promise<Slice> {
  const slice = new Slice(db);
  const owners: (string | null | undefined)[] = [];
  for (const { id } of record.loans) owners.push((await slice.addLoan(id))?.memberId);
  for (const { id } of record.holds) owners.push((await slice.addHold(id))?.memberId);
  for (const memberId of new Set(owners)) {
    if (!memberId) continue;
    await slice.addMember(memberId);
    await slice.addHoldsOf(memberId);
    await slice.addLedgerOf(memberId);
  }
  for (const { id } of record.copies) {
    const copy = slice.copies.get(id);
    // For a later loan of the copy, which a refusal names.
    if (copy) await slice.addCopy(copy);
  }
  return slice;
}

async function requireUndoable({ db }: View, actionId: number): Promise<UndoCommand> {
  const action = await db
    .select({ record: events.undo, doneAt: events.at })
    .from(events)
    .where(eq(events.seq, actionId))
    .get();
  if (!action) refuse('ACTION_NOT_FOUND', 'There is no such action in the audit trail.');
  const { record, doneAt } = action;
  if (!record) {
    refuse(
      'NOT_UNDOABLE',
      'Only a checkout, return or renewal can be undone: once, and while it is in the member’s history.',
    );
  }
  return { actionId, record, doneAt };
}

export async function undoAction(tx: Tx, input: Input<typeof undoInput>): Promise<void> {
  const action = await requireUndoable(tx, input.actionId);
  const slice = await sliceFor(tx, action.record);
  await applyRules(tx, slice, (draft) => undo(draft, { ...input, ...action }));
  await tx.db.update(events).set({ undo: null }).where(eq(events.seq, input.actionId));
}

export async function previewUndo(
  view: View,
  { actionId }: { actionId: number },
): Promise<UndoOutcome> {
  const action = await requireUndoable(view, actionId);
  return tryUndo(draftOf(view, await sliceFor(view, action.record)), action);
}
