import { blank, inserter, prepared, type Db } from '@carrel/db';
import { cards } from '@carrel/db/schema/members';
import { barcodeKey, matchBarcode, refuse, say } from '@carrel/domain';
import { eq } from 'drizzle-orm';

export interface FoundCard {
  memberId: string;
  replaced: boolean;
}

const cardsWithKey = prepared((db) =>
  db
    .select()
    .from(cards)
    .where(eq(cards.key, blank('key')))
    .prepare(),
);
const insertCard = inserter(cards);

export async function findCard(db: Db, scanned: string): Promise<FoundCard | undefined> {
  const candidates = await cardsWithKey(db).all({ key: barcodeKey(scanned) });
  const card = matchBarcode(scanned, candidates, ({ number }) => number);
  return card && { memberId: card.memberId, replaced: card.replacedAt !== null };
}

export function cardNotFound(): never {
  return refuse('CARD_NOT_FOUND', 'We do not know this card. Try again, or ask at the desk.');
}

export async function requireCard(db: Db, scanned: string): Promise<FoundCard> {
  return (await findCard(db, scanned)) ?? cardNotFound();
}

/** A number is never given out twice: a replaced card may still be in someone's pocket. */
export async function issueCard(db: Db, memberId: string, number: string): Promise<void> {
  const key = barcodeKey(number);
  if ((await cardsWithKey(db).all({ key })).some((card) => card.number === number)) {
    refuse(
      'CARD_TAKEN',
      say('Card {number} has already been issued. Use a different card.', { number }),
    );
  }
  await insertCard(db, { number, key, memberId, replacedAt: null });
}
