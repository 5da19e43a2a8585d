import { offlineConflicts } from '@carrel/db/schema/circulation';
import { cards } from '@carrel/db/schema/members';
import { barcodeKey, keysOfScans, refusal } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx } from '../../kernel';
import { findCopy, formatsIn, matchCards } from '../../records';

const ERASED = refusal('BORROWER_ERASED', 'The borrower has since had their history erased.');

/**
 * Takes a member's cards out of the conflicts, however they were scanned, and counts those changed.
 * The conflicts stay, so that staff still learn that the copy left.
 */
export async function forgetConflicts(tx: Tx, memberId: string): Promise<number> {
  const { db } = tx;
  const theirs = await db.select().from(cards).where(eq(cards.memberId, memberId));
  const labels = theirs.flatMap(({ number }) => keysOfScans(formatsIn(tx, 'card'), number));

  async function isTheirs(scanned: string, mayBeCopy: boolean): Promise<boolean> {
    const scannedKey = barcodeKey(scanned);
    if (theirs.some(({ key }) => key === scannedKey)) return true;
    if (!labels.includes(scannedKey) || (mayBeCopy && (await findCopy(tx, scanned)))) return false;
    return (await matchCards(tx, scanned)).some((card) => card.memberId === memberId);
  }

  let changed = 0;
  for (const { id, card, barcode } of await db.select().from(offlineConflicts)) {
    // An offline kiosk may have taken the card for a book.
    const wasTheirCard = await isTheirs(barcode, true);
    if (!wasTheirCard && !(await isTheirs(card ?? '', false))) continue;
    await db
      .update(offlineConflicts)
      .set(wasTheirCard ? { barcode: '', card: null } : { card: null, refusals: [ERASED] })
      .where(eq(offlineConflicts.id, id));
    changed += 1;
  }
  return changed;
}
