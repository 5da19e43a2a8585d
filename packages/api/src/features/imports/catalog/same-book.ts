import { foldedWords, foldText, publicationYear, type TitleDetails } from '@carrel/domain';

/** What tells one book from another. */
export type Identity = TitleDetails & { invalidIsbn: string | null };

const TELLING_LETTERS = 25;
const EDITION_MARKS = ['publisher', 'edition', 'language', 'series'] as const;

/** Without case, accents or punctuation, but "C", "C++" and "C#" stay apart. */
export function comparable(text: string): string {
  return foldText(text).replace(/[^\p{L}\p{N}\p{M}+#]/gu, '') || text;
}

/** "Lee, Ann" and "Ann Lee" are one person. */
function mainAuthorKey({ authors }: Identity): string {
  return foldedWords(authors[0] ?? '')
    .toSorted()
    .join(' ');
}

function editionMarks(book: Identity): (string | null)[] {
  const year = publicationYear(book.publicationDate)?.toString() ?? null;
  // "v. 3" and "3" are one volume.
  const volume = book.seriesNumber?.match(/\d+/g)?.map(Number).join('.') ?? book.seriesNumber;
  const named = EDITION_MARKS.map((field) => book[field] && comparable(book[field]));
  return [year, volume, book.issns.toSorted()[0] ?? null, ...named];
}

function haveSameTitle(one: TitleDetails, other: TitleDetails): boolean {
  return one.title === other.title || comparable(one.title) === comparable(other.title);
}

/** As a title does after a correction further on, or once it has been given its subtitle. */
export function startAlike(one: TitleDetails, other: TitleDetails): boolean {
  const startOf = ({ title }: TitleDetails): string =>
    comparable(title.split(':')[0] ?? '').slice(0, TELLING_LETTERS);
  return startOf(one) === startOf(other) && mayShareAnAuthor(one.authors, other.authors);
}

function shareAnIsbn(one: TitleDetails, other: TitleDetails): boolean {
  return one.isbns.some((isbn) => other.isbns.includes(isbn));
}

/** True unless both name authors and have no name in common, however it is abbreviated. */
export function mayShareAnAuthor(one: string[], other: string[]): boolean {
  if (one.length === 0 || other.length === 0 || one[0] === other[0]) return true;
  const words = new Set(one.flatMap(foldedWords));
  return other.flatMap(foldedWords).some((word) => word.length > 1 && words.has(word));
}

/** Enough to confirm a match that a record number or a barcode has made. */
export function isPlausibly(one: TitleDetails, other: TitleDetails): boolean {
  const isCorrection = shareAnIsbn(one, other) && mayShareAnAuthor(one.authors, other.authors);
  return haveSameTitle(one, other) || isCorrection;
}

/** Neither a title nor an ISBN is enough alone: both are shared by different books. */
export function isSameBook(one: Identity, other: Identity): boolean {
  if (!haveSameTitle(one, other)) return false;
  if (one.isbns.length > 0 || other.isbns.length > 0) {
    return shareAnIsbn(one, other) && mayShareAnAuthor(one.authors, other.authors);
  }
  const otherMarks = editionMarks(other);
  return (
    one.invalidIsbn === other.invalidIsbn &&
    mainAuthorKey(one) === mainAuthorKey(other) &&
    editionMarks(one).every((mark, at) => !mark || !otherMarks[at] || mark === otherMarks[at])
  );
}

/** Two rows of one file are one book when they share a key and may share an author. */
export function keysOf(book: Identity): string[] {
  const title = comparable(book.title);
  if (book.isbns.length > 0) return book.isbns.map((isbn) => `${title}\n${isbn}`);
  return [[title, book.invalidIsbn, mainAuthorKey(book), ...editionMarks(book)].join('\n')];
}
