import { foldText, say } from '@carrel/domain';
import { FileError } from '../file';
import type { FileOptions, Word } from '../options';
import { narrowed, shortened } from '../text/clean';
import { isDate } from './flag-words';
import type { Vocabulary } from './vocabulary';

/** What a person chooses for a word that means nothing to Carrel, to be warned of it no more. */
export const NO_MEANING = 'nothing';

const MOST_WORDS_OF_A_FIELD = 200;

/** The words of one file, with what each was taken to mean. */
export class Glossary {
  private readonly fields = new Map<string, Map<string, Word>>();
  private readonly chosen = new Map<string, string>();

  constructor(
    private readonly vocabularies: Record<string, { vocabulary?: Vocabulary } | undefined>,
    chosen: FileOptions['words'] = {},
  ) {
    for (const [field, meanings] of Object.entries(chosen)) {
      for (const [word, meaning] of Object.entries(meanings)) {
        this.requireMeaning(field, meaning);
        this.chosen.set(`${field} ${foldText(word.trim())}`, meaning);
      }
    }
  }

  /** Null for a word that is not understood. */
  read(field: string, text: string): string | null {
    const words = this.fields.get(field) ?? new Map<string, Word>();
    const key = foldText(text);
    const known = words.get(key);
    if (known) {
      known.count += 1;
      return known.meaning;
    }
    const meaning =
      this.chosen.get(`${field} ${key}`) ??
      this.vocabularies[field]?.vocabulary?.read(narrowed(text)) ??
      null;
    if (words.size < MOST_WORDS_OF_A_FIELD && !(meaning && isDate(text))) {
      this.fields.set(field, words.set(key, { field, word: text, count: 1, meaning }));
    }
    return meaning;
  }

  words(): Word[] {
    return [...this.fields.values()].flatMap((words) => [...words.values()]);
  }

  private requireMeaning(field: string, meaning: string): void {
    const known = Object.entries(this.vocabularies).filter(([, spec]) => spec?.vocabulary);
    const labels = known.find(([name]) => name === field)?.[1]?.vocabulary?.labels;
    if (!labels) {
      const message = say('The field "{field}" has no words. These have: {fields}.', {
        field: shortened(field),
        fields: known.map(([name]) => name).join(', '),
      });
      throw new FileError('word_unknown', message);
    }
    const meanings = [...Object.keys(labels), NO_MEANING];
    if (meanings.includes(meaning)) return;
    const message = say('A word of "{field}" cannot mean "{meaning}". Choose from: {names}.', {
      field,
      meaning: shortened(meaning),
      names: meanings.join(', '),
    });
    throw new FileError('word_unknown', message);
  }
}
