import { importChanges } from '@carrel/db/schema/imports';
import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { and, eq, isNotNull, like } from 'drizzle-orm';
import type { Tx } from '../../kernel';
import { replaceMarks } from './marks';

/** Another system's note on a fine often names the book. Counts the notes that it clears. */
export async function forgetImports({ db }: Tx, memberId: string): Promise<number> {
  const isCarriedOver = and(eq(ledger.memberId, memberId), eq(ledger.category, 'carried_over'));
  const cleared = await db
    .update(ledger)
    .set({ note: null })
    .where(and(isCarriedOver, isNotNull(ledger.note)))
    .returning({ id: ledger.id });
  await db
    .update(events)
    .set({ reason: null })
    .where(and(eq(events.memberId, memberId), like(events.data, '%"carried_over"%')));
  return cleared.length;
}

/** Undo keeps the details that an import replaced, and a short value can be guessed from its mark. */
export async function eraseImports({ db }: Tx, memberId: string): Promise<void> {
  await replaceMarks(db, memberId);
  await db.delete(importChanges).where(eq(importChanges.memberId, memberId));
}
