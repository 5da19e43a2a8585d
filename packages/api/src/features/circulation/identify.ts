import { toIsbn13 } from '@carrel/domain';
import type { View } from '../../kernel';
import { findCard, findCopy, titlesWithIsbn, type TitleBrief } from '../../records';

export type Identified =
  | { kind: 'card'; memberId: string; replaced: boolean }
  | { kind: 'copy'; copyId: string; barcode: string; title: TitleBrief }
  | { kind: 'isbn'; isbn: string; titles: TitleBrief[] }
  | { kind: 'text' };

/** What a scan or typed line is. A library's own label wins over an ISBN that is spelled alike. */
export async function identify({ db }: View, { text }: { text: string }): Promise<Identified> {
  const card = await findCard(db, text);
  if (card) return { kind: 'card', ...card };
  const found = await findCopy(db, text);
  if (found) {
    return { kind: 'copy', copyId: found.copy.id, barcode: found.copy.barcode, title: found.title };
  }
  const isbn = toIsbn13(text);
  return isbn ? { kind: 'isbn', isbn, titles: await titlesWithIsbn(db, isbn) } : { kind: 'text' };
}

export type Recognized = { kind: 'copy'; title: TitleBrief } | { kind: 'isbn' | 'other' };

/** What a kiosk may know before anyone signs in. A card is `other`, whether it exists or not. */
export async function recognize({ db }: View, { text }: { text: string }): Promise<Recognized> {
  const found = await findCopy(db, text);
  if (found) return { kind: 'copy', title: found.title };
  return { kind: toIsbn13(text) ? 'isbn' : 'other' };
}
