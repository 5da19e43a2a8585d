import { cards } from '@carrel/db/schema/members';
import { barcodeKey, toIsbn13 } from '@carrel/domain';
import { and, sql } from 'drizzle-orm';
import { startsWith, type View } from '../../kernel';
import { findCard, findCopy, titlesWithIsbn, type TitleBrief } from '../../records';

export type Identified =
  | { kind: 'card'; memberId: string; replaced: boolean }
  | { kind: 'copy'; copyId: string; barcode: string; title: TitleBrief; issue: string | null }
  | { kind: 'isbn'; isbn: string; titles: TitleBrief[] }
  | { kind: 'text' };

/** What a scan or typed line is. A library's own label wins over an ISBN that is spelled alike. */
export async function identify({ db }: View, { text }: { text: string }): Promise<Identified> {
  const card = await findCard(db, text);
  if (card) return { kind: 'card', ...card };
  const found = await findCopy(db, text);
  if (found) {
    const { id: copyId, barcode, issue } = found.copy;
    return { kind: 'copy', copyId, barcode, title: found.title, issue };
  }
  const isbn = toIsbn13(text);
  return isbn ? { kind: 'isbn', isbn, titles: await titlesWithIsbn(db, isbn) } : { kind: 'text' };
}

export type Recognized =
  | { kind: 'copy'; title: TitleBrief; issue: string | null }
  | { kind: 'isbn'; titles: TitleBrief[] }
  | { kind: 'other' };

/** What a kiosk may know before anyone signs in. A card is `other`, whether it exists or not. */
export async function recognize({ db }: View, { text }: { text: string }): Promise<Recognized> {
  const found = await findCopy(db, text);
  if (found) return { kind: 'copy', title: found.title, issue: found.copy.issue };
  const isbn = toIsbn13(text);
  return isbn ? { kind: 'isbn', titles: await titlesWithIsbn(db, isbn) } : { kind: 'other' };
}

/** Whether cards of this length and first character exist. It does not say that this one does. */
export async function looksLikeCard({ db }: View, { text }: { text: string }): Promise<boolean> {
  const key = barcodeKey(text);
  const isAlike = and(
    startsWith(cards.key, key.slice(0, 1)),
    sql`length(${cards.key}) = ${key.length}`,
  );
  return (await db.select({ key: cards.key }).from(cards).where(isAlike).limit(1)).length > 0;
}
