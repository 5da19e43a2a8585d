import { offlineConflicts } from '@carrel/db/schema/circulation';
import { cards } from '@carrel/db/schema/members';
import { barcodeKey, refusal } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx } from '../../kernel';

const ERASED = refusal('BORROWER_ERASED', 'The borrower has since had their history erased.');

/**
 * Takes a member's cards out of the conflicts, however they were scanned, and counts those changed.
 * The conflicts stay, so that staff still learn that the copy left.
 */
export async function forgetConflicts({ db }: Tx, memberId: string): Promise<number> {
  const theirs = await db.select().from(cards).where(eq(cards.memberId, memberId));
  const isTheirs = (scanned: string | null): boolean =>
    theirs.some(({ key }) => key === barcodeKey(scanned ?? ''));
  let changed = 0;
  for (const { id, card, barcode } of await db.select().from(offlineConflicts)) {
    // An offline kiosk may have taken the card for a book.
    if (!isTheirs(card) && !isTheirs(barcode)) continue;
    await db
      .update(offlineConflicts)
      .set(isTheirs(barcode) ? { barcode: '', card: null } : { card: null, refusals: [ERASED] })
      .where(eq(offlineConflicts.id, id));
    changed += 1;
  }
  return changed;
}
