import type { BarcodeKind } from '@carrel/domain';
import type { RawRead } from './read';

/** So unlikely to be a number's accident that the text is meant. */
const SURELY_TEXT = 1.1e-5;
/** Odd for a number, though not odd enough to be sure. */
const PERHAPS_TEXT = 0.02;
const USUAL_TEXT = /^([A-Z\d\-./ ]+|[a-z\d-]+|[A-Z][a-z]+\d*)$|\d{4}/;

/** A character is two digits, or a digit and an X. */
function asDigits(text: string): string | undefined {
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  if (codes.some((code) => code < 17 || code > 126)) return undefined;
  const pairs = codes.map((code) => (code < 27 ? `${code - 17}X` : `${code - 27}`));
  return pairs.map((pair) => pair.padStart(2, '0')).join('');
}

/** The share of all numbers whose characters would look as much like a label's text as these. */
function chanceOfAccident(text: string): number {
  const [, prefix, suffix = ''] = /^([A-Z]{0,3}|[a-z])[-./ ]?\d+([A-Z]?)$/.exec(text) ?? [];
  if (prefix !== undefined) {
    const letters = prefix.length + suffix.length;
    return 0.26 ** letters * 0.1 ** (text.length - letters);
  }
  if (/^[A-Z\d\-./ ]+$/.test(text)) return 0.4 ** text.length;
  return /^[A-Za-z\d\-./ ]+$/.test(text) ? 0.66 ** text.length : 1;
}

/**
 * Telepen's two modes print the same bars: `C1234567` is also 4022232425262728. With both switched
 * on, the answer is the reading that is far likelier, and nothing when neither is.
 */
export function spellTelepen(raw: RawRead, kinds: readonly BarcodeKind[]): string | undefined {
  const { text, isNumeric } = raw;
  const [readsDigits, readsText] = [
    kinds.includes('telepenNumeric'),
    kinds.includes('telepenAlpha'),
  ];
  if (isNumeric) return readsDigits ? text : undefined;
  if (!readsText) return readsDigits ? asDigits(text) : undefined;
  if (!readsDigits) return text;

  const chance = chanceOfAccident(text);
  if (chance <= SURELY_TEXT) return text;
  return chance <= PERHAPS_TEXT || USUAL_TEXT.test(text) ? undefined : asDigits(text);
}
