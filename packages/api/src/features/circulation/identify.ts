import { cards } from '@carrel/db/schema/members';
import { keysMeantBy, numbersMeantBy, toIsbn13 } from '@carrel/domain';
import { and, or, sql } from 'drizzle-orm';
import { startsWith, type View } from '../../kernel';
import {
  findCopy,
  formatsIn,
  pickCard,
  pickCopy,
  titlesWithIsbn,
  type TitleBrief,
} from '../../records';

interface Labelled {
  copyId: string;
  barcode: string;
  title: TitleBrief;
  issue: string | null;
}

export type Identified =
  /** With `copy` when a copy has the same number. */
  | { kind: 'card'; memberId: string; replaced: boolean; copy?: Labelled }
  | ({ kind: 'copy' } & Labelled)
  | { kind: 'isbn'; isbn: string; titles: TitleBrief[] }
  | { kind: 'text' };

/** What a scan or typed line is. A library's own label wins over an ISBN that is spelled alike. */
export async function identify(view: View, { text }: { text: string }): Promise<Identified> {
  const card = await pickCard(view, text);
  const found = await (card ? findCopy : pickCopy)(view, text);
  const copy = found && {
    copyId: found.copy.id,
    barcode: found.copy.barcode,
    title: found.title,
    issue: found.copy.issue,
  };
  if (card) return { kind: 'card', ...card, ...(copy && { copy }) };
  if (copy) return { kind: 'copy', ...copy };
  const isbn = toIsbn13(text);
  return isbn
    ? { kind: 'isbn', isbn, titles: await titlesWithIsbn(view.db, isbn) }
    : { kind: 'text' };
}

export type Recognized =
  | { kind: 'copy'; title: TitleBrief; issue: string | null }
  | { kind: 'isbn'; titles: TitleBrief[] }
  | { kind: 'other' };

/** What a kiosk may know before anyone signs in. A card is `other`, whether it exists or not. */
export async function recognize(view: View, { text }: { text: string }): Promise<Recognized> {
  const found = await pickCopy(view, text);
  if (found) return { kind: 'copy', title: found.title, issue: found.copy.issue };
  const isbn = toIsbn13(text);
  return isbn ? { kind: 'isbn', titles: await titlesWithIsbn(view.db, isbn) } : { kind: 'other' };
}

/**
 * Whether it has the prefix of the cards' labels, or cards of this length and first character
 * exist. It does not say that this one does.
 */
export async function looksLikeCard(view: View, { text }: { text: string }): Promise<boolean> {
  const formats = formatsIn(view, 'card');
  const prefixed = formats.filter(({ longer, prefix }) => longer === 'label' && prefix !== '');
  const isCopyLabel = numbersMeantBy(formatsIn(view, 'copy'), text).length > 0;
  if (!isCopyLabel && numbersMeantBy(prefixed, text).length > 0) return true;
  const shapes = keysMeantBy(formats, text).map((key) =>
    and(startsWith(cards.key, key.slice(0, 1)), sql`length(${cards.key}) = ${key.length}`),
  );
  const alike = await view.db
    .select({ key: cards.key })
    .from(cards)
    .where(or(...shapes))
    .limit(1);
  return alike.length > 0;
}
