import { events } from '@carrel/db/schema/journal';
import { refuse, undo, type UndoRecord } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { command, override, reason, type Input, type Tx } from '../../kernel';
import { applyRules, Slice } from '../../records';

export const undoInput = command({
  actionId: z.int().min(1),
  reason: reason.optional(),
  /** Needed when the restored loan or hold takes the member past their limit. */
  override: override.optional(),
});

async function sliceFor(tx: Tx, record: UndoRecord): Promise<Slice> {
  const slice = new Slice(tx.db);
  const owners: (string | null | undefined)[] = [];
  for (const { id } of record.loans) owners.push((await slice.addLoan(id))?.memberId);
  for (const { id } of record.holds) owners.push((await slice.addHold(id))?.memberId);
  for (const memberId of new Set(owners)) {
    if (!memberId) continue;
    await slice.addMember(memberId);
    await slice.addHoldsOf(memberId);
    await slice.addLedgerOf(memberId);
  }
  return slice;
}

export async function undoAction(tx: Tx, input: Input<typeof undoInput>): Promise<void> {
  const isAction = eq(events.seq, input.actionId);
  const action = await tx.db.select({ record: events.undo }).from(events).where(isAction).get();
  if (!action) refuse('ACTION_NOT_FOUND', 'There is no such action in the audit trail.');
  const { record } = action;
  if (!record) {
    refuse(
      'NOT_UNDOABLE',
      'Only a checkout, return or renewal can be undone: once, and while it is in the member’s history.',
    );
  }
  await applyRules(tx, await sliceFor(tx, record), (draft) => undo(draft, { ...input, record }));
  await tx.db.update(events).set({ undo: null }).where(isAction);
}
