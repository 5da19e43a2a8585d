import { barcodeKey } from './barcode';
import { bloomFilter, mayHold } from './bloom-filter';

/**
 * What a device needs to tell a card from a copy with no server. It holds no card number. It is
 * made from every way in which each number can be scanned, so a label is told like its record.
 */
export interface NumberGuide {
  cardShapes: string[];
  copyShapes: string[];
  /** A filter of the copies that have a shape which cards have too. */
  copiesAmongCards: string;
  /** Blocks of a hundred numbers in which some card passes that filter. */
  sharedBlocks: string[];
}

/** A `product` is a publisher's or a shop's barcode: an ISBN, EAN or UPC. */
export type NumberKind = 'card' | 'copy' | 'product' | 'unsure';

export const NO_GUIDE: NumberGuide = {
  cardShapes: [],
  copyShapes: [],
  copiesAmongCards: '',
  sharedBlocks: [],
};

/** The first character of a shorter number would say too much of it. */
const SHORTEST_WITH_START = 3;
const LONGEST_TYPED = 8;

/** A length and a first character. */
export function shapeOf(length: number, start: string): string {
  return `${length}:${length < SHORTEST_WITH_START ? '' : start}`;
}

export function shapeOfKey(key: string): string {
  const [start = '', ...rest] = key;
  return shapeOf(rest.length + 1, start);
}

function blockOf(key: string): string {
  return `${key.length}:${key.slice(0, -2)}`;
}

/** The part of a guide for the shapes that cards and copies have in common, from their keys. */
export function guideToOverlap(
  cardKeys: readonly string[],
  copyKeys: readonly string[],
): Pick<NumberGuide, 'copiesAmongCards' | 'sharedBlocks'> {
  const copiesAmongCards = bloomFilter(copyKeys);
  const passing = cardKeys.filter((key) => mayHold(copiesAmongCards, key));
  return { copiesAmongCards, sharedBlocks: [...new Set(passing.map(blockOf))].toSorted() };
}

function isProductCode(key: string): boolean {
  if (!/^\d{12,13}$/.test(key)) return false;
  const weighted = Array.from(key.padStart(13, '0'), (digit, at) => +digit * (at % 2 ? 3 : 1));
  return weighted.reduce((sum, value) => sum + value) % 10 === 0;
}

/** Whether some card or copy has a number of this length and first character. */
export function hasKnownShape({ cardShapes, copyShapes }: NumberGuide, text: string): boolean {
  return [...cardShapes, ...copyShapes].includes(shapeOfKey(barcodeKey(text)));
}

function isCardLength({ cardShapes }: NumberGuide, key: string): boolean {
  return cardShapes.some((shape) => shape.startsWith(`${key.length}:`));
}

/** Short numbers get typed, and one wrong key can give a card the shape of a copy. */
export function mayBeMistypedCard(guide: NumberGuide, text: string): boolean {
  const key = barcodeKey(text);
  return key.length <= LONGEST_TYPED && isCardLength(guide, key);
}

/** A card that the guide knew of is never called a copy or a product. */
export function tellNumber(guide: NumberGuide, text: string): NumberKind {
  const key = barcodeKey(text);
  const shape = shapeOfKey(key);
  const isCopyShaped = guide.copyShapes.includes(shape);
  if (guide.cardShapes.includes(shape)) {
    if (!isCopyShaped || !mayHold(guide.copiesAmongCards, key)) return 'card';
    return guide.sharedBlocks.includes(blockOf(key)) ? 'unsure' : 'copy';
  }
  if (isCopyShaped) return 'copy';
  if (!isProductCode(key)) return 'unsure';
  // One number in ten passes the check by chance, so a card of a new series could.
  return isCardLength(guide, key) && !/^97[789]/.test(key) ? 'unsure' : 'product';
}
