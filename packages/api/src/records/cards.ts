import { blank, inserter, prepared, type Db } from '@carrel/db';
import { cards } from '@carrel/db/schema/members';
import { barcodeKey, coreOfNumber, refuse, say } from '@carrel/domain';
import { eq, inArray } from 'drizzle-orm';
import { formatsIn, matchNumber, onlyOne, type Lookup, type NumberTable } from './match-number';

export type CardRow = typeof cards.$inferSelect;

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

const CARDS: NumberTable<CardRow> = {
  of: 'card',
  numberOf: ({ number }) => number,
  withKey: (db, key) => cardsWithKey(db).all({ key }),
  withKeys: (db, keys) => db.select().from(cards).where(inArray(cards.key, keys)),
};

/** Every card that a scan may mean. */
export function matchCards(lookup: Lookup, scanned: string): Promise<CardRow[]> {
  return matchNumber(lookup, CARDS, scanned);
}

/** One name for all the spellings of a card, made alike whether or not the card exists. */
export function nameOfCard(lookup: Lookup, scanned: string, card: CardRow | undefined): string {
  return coreOfNumber(formatsIn(lookup, 'card'), card?.number ?? scanned);
}

function asFound(card: CardRow | undefined): FoundCard | undefined {
  return card && { memberId: card.memberId, replaced: card.replacedAt !== null };
}

/** Undefined for a scan that could mean two cards. */
export async function findCard(lookup: Lookup, scanned: string): Promise<FoundCard | undefined> {
  return asFound(onlyOne(await matchCards(lookup, scanned)));
}

export function cardAmbiguous(): never {
  return refuse(
    'CARD_AMBIGUOUS',
    'This number could mean more than one card. Please ask at the desk.',
  );
}

/** Like `findCard`, but a scan that could mean two cards is refused. */
export async function pickCard(lookup: Lookup, scanned: string): Promise<FoundCard | undefined> {
  const [card, other] = await matchCards(lookup, scanned);
  return other ? cardAmbiguous() : asFound(card);
}

export function cardNotFound(): never {
  return refuse('CARD_NOT_FOUND', 'We do not know this card. Try again, or ask at the desk.');
}

export async function requireCard(lookup: Lookup, scanned: string): Promise<FoundCard> {
  return (await pickCard(lookup, scanned)) ?? cardNotFound();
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
