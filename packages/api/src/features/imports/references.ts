import { say } from '@carrel/domain';
import { Rejection, shortened } from '@carrel/formats';
import type { View } from '../../kernel';
import {
  matchCards,
  matchCopies,
  requireMember,
  type CopyRow,
  type MemberRow,
} from '../../records';

// Problems are kept for a while, so each names a card or a barcode, and never both.

export async function memberFor(view: View, card: string): Promise<MemberRow> {
  const [found, other] = await matchCards(view, card);
  if (other) {
    throw new Rejection(
      say('The card "{card}" could mean more than one member. Write it as their record has it.', {
        card: shortened(card),
      }),
    );
  }
  if (found) return requireMember(view.db, found.memberId);
  throw new Rejection(
    say('No member has the card "{card}". Import the members first.', { card: shortened(card) }),
  );
}

export async function copyFor(view: View, barcode: string): Promise<CopyRow> {
  const [found, other] = await matchCopies(view, barcode);
  if (other) {
    throw new Rejection(
      say('The barcode "{barcode}" could mean more than one copy. Write it as its record has it.', {
        barcode: shortened(barcode),
      }),
    );
  }
  if (found) return found.copy;
  throw new Rejection(
    say('No copy has the barcode "{barcode}". Import the catalog first.', {
      barcode: shortened(barcode),
    }),
  );
}
