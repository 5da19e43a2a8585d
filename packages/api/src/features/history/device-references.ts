import { ledger } from '@carrel/db/schema/ledger';
import type { LedgerEntry } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx } from '../../kernel';

/**
 * A SIP2 payment's reference holds ids that the device chose, which may name a title or a copy.
 * Replaces them with the entry's own, and counts the entries changed.
 */
export async function cutDeviceReferences({ db }: Tx, entries: LedgerEntry[]): Promise<number> {
  let changed = 0;
  for (const { id, reference } of entries) {
    const plain = `sip2:${id}`;
    if (!reference?.startsWith('sip2:') || reference === plain) continue;
    await db.update(ledger).set({ reference: plain }).where(eq(ledger.id, id));
    changed += 1;
  }
  return changed;
}
