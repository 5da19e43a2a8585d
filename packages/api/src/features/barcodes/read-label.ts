import {
  barcodeKey,
  compactBarcode,
  learnFormat,
  NUMBERED,
  type LabelFormat,
  type Numbered,
} from '@carrel/domain';
import { and, inArray, or, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { barcode, type Input, type View } from '../../kernel';
import { matchCards, matchCopies } from '../../records';
import { holdersNumbered, holdersWhere, KEY_COLUMN, type Holder } from './holders';

const MOST_PROPOSALS = 5;

export const readLabelInput = z.object({
  label: barcode,
  /** The number that its record has, if staff know it. Only that record is then proposed. */
  number: barcode.optional(),
});

export interface LabelReading {
  /** What a scan of it finds today. More than one of a kind is refused. */
  found: Holder[];
  /** The likeliest first. */
  proposals: Holder[];
}

async function foundBy(view: View, text: string): Promise<Holder[]> {
  const barcodes = (await matchCopies(view, text)).map(({ copy }) => copy.barcode);
  const numbers = (await matchCards(view, text)).map(({ number }) => number);
  return [
    ...(await holdersNumbered(view.db, 'copy', barcodes)),
    ...(await holdersNumbered(view.db, 'card', numbers)),
  ];
}

/** What may be left of a label without its prefix, zeros and check character. */
function endingsOf(label: string): string[] {
  const wholes = [compactBarcode(label), barcodeKey(label)];
  return [...wholes, ...wholes.map((whole) => whole.slice(0, -1))].flatMap((text) => {
    const tails = Array.from(text, (_, start) => text.slice(start));
    const lettered = tails.map((tail) => tail.replace(/^(\D+)0+(?=\d)/, '$1'));
    return [...tails, ...lettered].map(barcodeKey);
  });
}

/** Records that end with the label's number, or with that and a check character. */
function endingWith(of: Numbered, label: string): SQL | undefined {
  const key = KEY_COLUMN[of];
  const tail = barcodeKey(label).replace(/^\D+(?=\d+$)/, '');
  const endsBefore = (after: number): SQL | undefined =>
    and(
      sql`length(${key}) >= ${tail.length + after}`,
      sql`substr(${key}, length(${key}) - ${tail.length + after - 1}, ${tail.length}) = ${tail}`,
    );
  return or(endsBefore(0), endsBefore(1));
}

/** How much a format takes on trust: a prefix is, while zeros and a check can be verified. */
function leapOf({ prefix, longer }: LabelFormat, label: string, number: string): number {
  const shorter = barcodeKey(longer === 'label' ? number : label);
  return prefix.length + 1 / shorter.length;
}

async function proposalsFor({ db }: View, label: string): Promise<Holder[]> {
  const ranked: { holder: Holder; leap: number }[] = [];
  for (const of of NUMBERED) {
    const isNear = or(
      inArray(KEY_COLUMN[of], [...new Set(endingsOf(label))]),
      endingWith(of, label),
    );
    for (const holder of await holdersWhere(db, of, isNear)) {
      const { formats } = learnFormat(of, [{ label, number: holder.number }]);
      const leaps = formats.map((format) => leapOf(format, label, holder.number));
      if (leaps.length > 0) ranked.push({ holder, leap: Math.min(...leaps) });
    }
  }
  const likeliest = ranked.toSorted((a, b) => a.leap - b.leap).slice(0, MOST_PROPOSALS);
  return likeliest.map(({ holder }) => holder);
}

export async function readLabel(
  view: View,
  { label, number }: Input<typeof readLabelInput>,
): Promise<LabelReading> {
  const found = await foundBy(view, label);
  if (number !== undefined) return { found, proposals: await foundBy(view, number) };
  return { found, proposals: found.length > 0 ? [] : await proposalsFor(view, label) };
}
