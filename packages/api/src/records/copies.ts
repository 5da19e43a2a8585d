import { blank, prepared, type Db } from '@carrel/db';
import { copies, titleIsbns, titles } from '@carrel/db/schema/catalog';
import { phrase, refuse, toIsbn13 } from '@carrel/domain';
import { eq, inArray } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { isStaff, type View } from '../kernel';
import { matchCards } from './cards';
import { matchNumber, onlyOne, type Lookup, type NumberTable } from './match-number';
import type { TitleRow } from './titles';

export type CopyRow = typeof copies.$inferSelect;
export type TitleBrief = Pick<TitleRow, 'id' | 'title' | 'authors' | 'coverId'>;

export const titleBriefColumns = {
  id: titles.id,
  title: titles.title,
  authors: titles.authors,
  coverId: titles.coverId,
};

export interface FoundCopy {
  copy: CopyRow;
  title: TitleBrief;
}

function copiesWhere(column: SQLiteColumn): (db: Db, value: string) => Promise<FoundCopy[]> {
  const query = prepared((db) =>
    db
      .select({ copy: copies, title: titleBriefColumns })
      .from(copies)
      .innerJoin(titles, eq(titles.id, copies.titleId))
      .where(eq(column, blank('value')))
      .prepare(),
  );
  return (db, value) => query(db).all({ value });
}

const copiesWithKey = copiesWhere(copies.barcodeKey);
const copiesWithId = copiesWhere(copies.id);

const COPIES: NumberTable<FoundCopy> = {
  of: 'copy',
  numberOf: ({ copy }) => copy.barcode,
  withKey: copiesWithKey,
  withKeys: (db, keys) =>
    db
      .select({ copy: copies, title: titleBriefColumns })
      .from(copies)
      .innerJoin(titles, eq(titles.id, copies.titleId))
      .where(inArray(copies.barcodeKey, keys)),
};

/** Every copy that a scan may mean. */
export function matchCopies(lookup: Lookup, scanned: string): Promise<FoundCopy[]> {
  return matchNumber(lookup, COPIES, scanned);
}

/** Undefined for a scan that could mean two copies. */
export async function findCopy(lookup: Lookup, scanned: string): Promise<FoundCopy | undefined> {
  return onlyOne(await matchCopies(lookup, scanned));
}

/** Like `findCopy`, but a scan that could mean two copies is refused. */
export async function pickCopy(lookup: Lookup, scanned: string): Promise<FoundCopy | undefined> {
  const matches = await matchCopies(lookup, scanned);
  if (matches.length > 1) {
    const barcodes = matches.map(({ copy }) => copy.barcode).toSorted();
    refuse(
      'COPY_AMBIGUOUS',
      'This barcode could mean more than one copy. Please ask at the desk.',
      {
        barcodes: barcodes.join(', '),
      },
    );
  }
  return matches[0];
}

export function titlesWithIsbn(db: Db, isbn: string): Promise<TitleBrief[]> {
  return db
    .select(titleBriefColumns)
    .from(titleIsbns)
    .innerJoin(titles, eq(titles.id, titleIsbns.titleId))
    .where(eq(titleIsbns.isbn, isbn))
    .limit(50);
}

/** Like `requireScannedCopy`, for a caller who may not learn which card numbers exist. */
async function requireLabel(lookup: Lookup, scanned: string): Promise<FoundCopy> {
  const found = await pickCopy(lookup, scanned);
  if (found) return found;
  const isbn = toIsbn13(scanned);
  if (isbn) {
    const message = phrase('That is the book’s ISBN. Please scan the library’s own label instead.');
    refuse('SCANNED_ISBN', message, { isbn });
  }
  return refuse('COPY_NOT_FOUND', 'No copy has this barcode. Try again, or ask at the desk.');
}

/** When the scan is no copy's label, the refusal says what it is instead. */
export async function requireScannedCopy(lookup: Lookup, scanned: string): Promise<FoundCopy> {
  const found = await pickCopy(lookup, scanned);
  if (found) return found;
  if ((await matchCards(lookup, scanned)).length > 0) {
    refuse('SCANNED_CARD', 'That is a library card. Please scan the label on the book.');
  }
  return requireLabel(lookup, scanned);
}

/** Only staff are told that a number is somebody's card. */
export function requireCopyScannedBy(view: View, scanned: string): Promise<FoundCopy> {
  return (isStaff(view.actor) ? requireScannedCopy : requireLabel)(view, scanned);
}

export function copyNotFound(): never {
  return refuse('COPY_NOT_FOUND', 'There is no such copy.');
}

export async function requireCopy(db: Db, copyId: string): Promise<FoundCopy> {
  const [found] = await copiesWithId(db, copyId);
  return found ?? copyNotFound();
}
