import { checkCharacter } from './check-characters';

const CODABAR_WITH_GUARDS = /^[A-D]([\d\-$:/.+]+)[A-D]$/;

/** A barcode without spaces or letter case. Leading zeros stay: barcodes are text. */
export function compactBarcode(text: string): string {
  return text.replace(/\s/g, '').toUpperCase();
}

/** The loosest spelling of a barcode: compact, and without Codabar's start and stop letters. */
export function barcodeKey(text: string): string {
  const compact = compactBarcode(text);
  return CODABAR_WITH_GUARDS.exec(compact)?.[1] ?? compact;
}

/**
 * What a scan may mean among the items that share its key: those with the exact text, else the
 * same but for spaces and case, else the same but for Codabar's letters.
 */
export function closestBarcodes<Item>(
  scanned: string,
  candidates: readonly Item[],
  barcodeOf: (item: Item) => string,
): Item[] {
  for (const spell of [(text: string): string => text, compactBarcode, barcodeKey]) {
    const matches = candidates.filter((item) => spell(barcodeOf(item)) === spell(scanned));
    if (matches.length > 0) return matches;
  }
  return [];
}

/** The one closest barcode. Never guesses between two. */
export function matchBarcode<Item>(
  scanned: string,
  candidates: readonly Item[],
  barcodeOf: (item: Item) => string,
): Item | undefined {
  const matches = closestBarcodes(scanned, candidates, barcodeOf);
  return matches.length === 1 ? matches[0] : undefined;
}

/** Completes the first 13 digits of the usual 14-digit library label. */
export function withCheckDigit(digits: string): string {
  return digits + (checkCharacter('mod10', digits) ?? '');
}
