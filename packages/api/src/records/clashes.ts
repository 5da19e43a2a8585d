import { blank, prepared, type Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { cards } from '@carrel/db/schema/members';
import { barcodeKey, isAmong, labelsOf, numbersMeantBy, say, type Numbered } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { formatsIn, type Lookup } from './match-number';

/** The number was accepted, but a scan of it will be in doubt. It names no member and no title. */
export interface NumberWarning {
  code: 'NUMBER_IS_CARD' | 'NUMBER_IS_COPY' | 'LABEL_IS_SHARED';
  message: string;
}

export interface NewNumber {
  of: Numbered;
  number: string;
  /** The copy that is getting it in place of another. */
  ownerId?: string;
  /** An id. Later records of the same kind are left out, as an import's dry run lacks them. */
  olderThan?: string;
}

interface Holder {
  id: string;
  number: string;
}

const WITH_KEY = {
  copy: prepared((db) =>
    db
      .select({ id: copies.id, number: copies.barcode })
      .from(copies)
      .where(eq(copies.barcodeKey, blank('key')))
      .prepare(),
  ),
  card: prepared((db) =>
    db
      .select({ id: cards.memberId, number: cards.number })
      .from(cards)
      .where(eq(cards.key, blank('key')))
      .prepare(),
  ),
};

async function withKeys(db: Db, kind: Numbered, keys: string[]): Promise<Holder[]> {
  const holders: Holder[] = [];
  for (const key of new Set(keys)) holders.push(...(await WITH_KEY[kind](db).all({ key })));
  return holders;
}

/** The records of one kind that any of these scans could mean. */
async function holdersOf(lookup: Lookup, kind: Numbered, scans: string[]): Promise<Holder[]> {
  const keys = scans.map(barcodeKey);
  const meant = scans.flatMap((scan) => numbersMeantBy(formatsIn(lookup, kind), scan));
  const holders = await withKeys(lookup.db, kind, [...keys, ...meant.map(barcodeKey)]);
  return holders.filter(
    ({ number }) => keys.includes(barcodeKey(number)) || isAmong(meant, number),
  );
}

function ofOtherKind({ of, number }: NewNumber): NumberWarning {
  if (of === 'copy') {
    const message = say('A member’s card also scans as {number}, so a scan could mean either.', {
      number,
    });
    return { code: 'NUMBER_IS_CARD', message };
  }
  const message = say('A copy also scans as {number}, so a scan could mean either.', { number });
  return { code: 'NUMBER_IS_COPY', message };
}

function ofSameKind({ of, number }: NewNumber, other: Holder): NumberWarning {
  const message = say(
    '{number} and {of, select, card {card} other {copy}} {other} can scan alike, so a scan may find the wrong one.',
    { number, of, other: other.number },
  );
  return { code: 'LABEL_IS_SHARED', message };
}

/** What else a scan of a new card or copy could mean, under the library's formats too. */
export async function clashesOf(lookup: Lookup, made: NewNumber): Promise<NumberWarning[]> {
  const { of, number, ownerId, olderThan } = made;
  const formats = formatsIn(lookup, of);
  const scans = [number, ...labelsOf(formats, number)];
  const others = await holdersOf(lookup, of === 'copy' ? 'card' : 'copy', scans);
  const warnings = others.length > 0 ? [ofOtherKind(made)] : [];
  if (formats.length === 0) return warnings;

  const isRival = (holder: Holder): boolean =>
    barcodeKey(holder.number) !== barcodeKey(number) &&
    holder.id !== ownerId &&
    (olderThan === undefined || holder.id < olderThan);
  const rival = (await holdersOf(lookup, of, scans)).find(isRival);
  return rival ? [...warnings, ofSameKind(made, rival)] : warnings;
}
