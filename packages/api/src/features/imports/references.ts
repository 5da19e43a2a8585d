import type { Db } from '@carrel/db';
import { say } from '@carrel/domain';
import { Rejection, shortened } from '@carrel/formats';
import { findCard, findCopy, requireMember, type CopyRow, type MemberRow } from '../../records';

// Problems are kept for a while, so each names a card or a barcode, and never both.

export async function memberFor(db: Db, card: string): Promise<MemberRow> {
  const found = await findCard(db, card);
  if (found) return requireMember(db, found.memberId);
  throw new Rejection(
    say('No member has the card "{card}". Import the members first.', { card: shortened(card) }),
  );
}

export async function copyFor(db: Db, barcode: string): Promise<CopyRow> {
  const found = await findCopy(db, barcode);
  if (found) return found.copy;
  throw new Rejection(
    say('No copy has the barcode "{barcode}". Import the catalog first.', {
      barcode: shortened(barcode),
    }),
  );
}
