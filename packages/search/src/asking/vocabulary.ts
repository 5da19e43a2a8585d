import type { Format } from '@carrel/domain';

/** What a query says that it is after. */
export type Want = 'author' | 'topic' | 'title' | 'series';

/** A kind of book or reader, by the words that subject headings use for it. */
export const KINDS = {
  children: 'juvenile children kids infantil juvenil niños',
  teenagers: 'juvenile teen teenagers ya juvenil',
  fiction: 'fiction stories novels novela cuentos ficción',
  biography: 'biography autobiography biografía',
  history: 'history historia',
  poetry: 'poetry poems poesía',
  drama: 'drama plays teatro',
  largePrint: 'large grande',
};
export type Kind = keyof typeof KINDS;

/** How one language asks for a book. Each text is a list of words and phrases, with commas between. */
export interface Vocabulary {
  /** Said before what is wanted. */
  openers: string;
  /** Said after it. */
  closers: string;
  /** Openers and closers that may instead belong to what is wanted, when they stand next to it. */
  doubtful: { openers: string; closers: string };
  /** The openers that begin a question. */
  questions: string;
  /** Said anywhere. */
  fillers: string;
  /** Words for several books. */
  plurals: string;
  /** Found in citations, around the title and the author. */
  citing: string;
  /** Asks for the end of a series. */
  last: string;
  /** Asks for the volume after a title. */
  next: string;
  wants: Record<Want, string>;
  kinds: Record<Kind, string>;
  formats: Partial<Record<Format, string>>;
  /** By the language asked for. */
  languages: Record<string, string>;
  /** One list a line, of everyday words and the catalogs' words for them. ">" leads one way only. */
  synonyms: string;
}
