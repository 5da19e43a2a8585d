import { importChanges } from '@carrel/db/schema/imports';
import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { and, eq, like } from 'drizzle-orm';
import type { Tx } from '../../kernel';

/** Another system's note on a fine often names the book. */
export async function forgetImports({ db }: Tx, memberId: string): Promise<void> {
  await db
    .update(ledger)
    .set({ note: null })
    .where(and(eq(ledger.memberId, memberId), eq(ledger.category, 'carried_over')));
  await db
    .update(events)
    .set({ reason: null })
    .where(and(eq(events.memberId, memberId), like(events.data, '%"carried_over"%')));
}

/** Undo keeps the details that an import replaced. */
export async function eraseImports({ db }: Tx, memberId: string): Promise<void> {
  await db.delete(importChanges).where(eq(importChanges.memberId, memberId));
}
