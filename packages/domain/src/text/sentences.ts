import { IntlMessageFormat } from 'intl-messageformat';

/** What goes into the blanks of a sentence. */
export type Blanks = Record<string, string | number>;

/** `Open // of a day`: what follows the slashes tells a translator which sense is meant. */
const NOTE_MARK = ' // ';

export function withoutNote(sentence: string): string {
  return sentence.split(NOTE_MARK, 1)[0] ?? sentence;
}

/** Marks an English sentence for translation where it is kept to be shown later, as in a table. */
export function phrase(sentence: string): string {
  return sentence;
}

const englishFormats = new Map<string, IntlMessageFormat>();

/**
 * A message from the server, in English. The apps know it again by its sentence and show it in the
 * reader's language, so it must be said whole: never add to one, nor put English into a blank.
 * The exceptions are a blank named `cause`, for another message, and `label` or `labels`, for marked
 * labels. Messages that end in a full stop may be joined with a space.
 */
export function say(sentence: string, blanks: Blanks = {}): string {
  const format = englishFormats.get(sentence) ?? new IntlMessageFormat(withoutNote(sentence), 'en');
  englishFormats.set(sentence, format);
  return String(format.format(blanks));
}
