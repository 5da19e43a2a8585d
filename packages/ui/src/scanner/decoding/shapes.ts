import type { LinearSymbology, RawRead } from './read';
import type { Stretch } from './stretches';

/** An ITF's start and stop also occur inside it, so only its margins show that it is whole. */
const MIN_ITF_MARGIN = 1.5;
/** Six digits. A line of print can pass for fewer. */
const MIN_ITF_STRIPES = 37;
export const EAN_STRIPES = 59;
/** How much wider than a narrow stripe beside it a wide one must be. */
const MIN_WIDE = 1.25;

/** Each digit is five bars or five spaces, of which two are plainly the wide ones. */
function hasItfDigits(widths: number[]): boolean {
  for (let pair = 4; pair + 10 < widths.length; pair += 10) {
    for (const first of [pair, pair + 1]) {
      const digit = [0, 2, 4, 6, 8].map((step) => widths[first + step] ?? 0);
      const [least = 0, , narrow = 0, wide = 0, most = 0] = digit.sort((a, b) => a - b);
      const gap = wide - narrow;
      if (wide < MIN_WIDE * narrow || gap < 0.7 * Math.max(narrow - least, most - wide))
        return false;
    }
  }
  return true;
}

function mayBeItf({ widths, margin }: Stretch): boolean {
  if (widths.length < MIN_ITF_STRIPES || widths.length % 10 !== 7 || margin < MIN_ITF_MARGIN)
    return false;
  return hasItfDigits(widths) || hasItfDigits(widths.toReversed());
}

/** Where each of an EAN's twelve digits begins, either way up. */
const EAN_DIGITS = [3, 7, 11, 15, 19, 23, 32, 36, 40, 44, 48, 52];

/**
 * A digit is seven modules, and from one edge to the next alike is a whole number of them. Two
 * digits rounded the wrong way get past the check digit one time in ten.
 */
function hasEanDigits(widths: number[]): boolean {
  const doubtful = EAN_DIGITS.filter((first) => {
    const [a = 0, b = 0, c = 0, d = 0] = widths.slice(first, first + 4);
    const spans = [a + b, b + c].map((span) => (7 * span) / (a + b + c + d));
    return spans.some((span) => Math.abs(span - Math.round(span)) > 0.35);
  });
  return doubtful.length <= 2;
}

/** Telepen begins and ends with three narrow bars and their spaces. */
function hasTelepenGuards(widths: number[]): boolean {
  const mean = widths.reduce((sum, width) => sum + width) / widths.length;
  return [widths.slice(1, 5), widths.slice(-5, -1)].flat().every((width) => width < 1.25 * mean);
}

/** A wide stripe is at most four narrow ones, so anything much wider is not part of a barcode. */
export function isEven({ widths, from, to }: Stretch): boolean {
  return Math.max(...widths) < (4.5 * (to - from)) / widths.length;
}

/** The symbologies that can have this many stripes. */
export function symbologiesFor(stretch: Stretch): LinearSymbology[] {
  if (!isEven(stretch)) return [];
  const count = stretch.widths.length;
  const fits: Record<LinearSymbology, boolean> = {
    codabar: count % 8 === 7,
    code39: count % 10 === 9,
    code93: count % 6 === 1,
    code128: count % 6 === 1,
    ean13: count === EAN_STRIPES && hasEanDigits(stretch.widths),
    itf: mayBeItf(stretch),
    telepen: count > 35 && hasTelepenGuards(stretch.widths),
  };
  return (Object.keys(fits) as LinearSymbology[]).filter((symbology) => fits[symbology]);
}

/** Whether the text accounts for every stripe. A check character vouches for the other kinds. */
export function isWhole({ text, symbology }: RawRead, { widths }: Stretch): boolean {
  if (symbology === 'codabar') return widths.length === 8 * text.length - 1;
  if (symbology === 'code39') return widths.length === 10 * (text.length + 2) - 1;
  return symbology !== 'itf' || widths.length === 5 * text.length + 7;
}
