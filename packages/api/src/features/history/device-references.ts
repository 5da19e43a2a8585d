import { ledger } from '@carrel/db/schema/ledger';
import type { LedgerEntry } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx } from '../../kernel';

/**
 * Data format 0000 ended a SIP2 payment's reference with the member's id, the amount and the fee
 * id that the device sent, which may name a title. Cuts that off, and counts the entries changed.
 */
export async function cutDeviceReferences({ db }: Tx, entries: LedgerEntry[]): Promise<number> {
  let changed = 0;
  for (const { id, memberId, reference } of entries) {
    const [device, rest] = reference?.startsWith('sip2:') ? reference.split(`:${memberId}:`) : [];
    if (rest === undefined) continue;
    await db
      .update(ledger)
      .set({ reference: `${device}:${id}` })
      .where(eq(ledger.id, id));
    changed += 1;
  }
  return changed;
}
