import type { Format } from '@carrel/domain';
import type { Token } from '../meaning/tokens';
import { searchWords } from '../text/words';
import { english } from './english';
import { spanish } from './spanish';
import type { Kind, Vocabulary, Want } from './vocabulary';

/** One for each language of the patron app. All are listened for, as a query names no language. */
export const VOCABULARIES: Record<string, Vocabulary> = { en: english, es: spanish };

type Place = 'start' | 'end' | 'anywhere' | 'citation';

/** Everything that one asking phrase can mean. */
export interface Purpose {
  place?: Set<Place>;
  /** It is as often part of a name or a subject: "New York", "social work". */
  isDoubtful?: true;
  /** It begins a question whose last word is a verb: "how do magnets work". */
  isQuestion?: true;
  isPlural?: true;
  volume?: 'last' | 'next';
  want?: Want;
  kind?: Kind;
  format?: Format;
  language?: string;
}

export interface Spotted extends Purpose {
  from: number;
  to: number;
}

const LONGEST_PHRASE = 4;
const PHRASES = new Map<string, Purpose>();

function learn(list: string, place: Place, purpose: Purpose = {}): void {
  for (const phrase of list.split(',')) {
    const key = searchWords(phrase).join(' ');
    const known = PHRASES.get(key);
    PHRASES.set(key, { ...known, ...purpose, place: new Set(known?.place).add(place) });
  }
}

function learnEach<Key extends string>(
  lists: Partial<Record<Key, string>>,
  purposeOf: (key: Key) => Purpose,
): void {
  for (const [key, list] of Object.entries(lists) as [Key, string][]) {
    learn(list, 'anywhere', purposeOf(key));
  }
}

for (const vocabulary of Object.values(VOCABULARIES)) {
  learn(vocabulary.openers, 'start');
  learn(vocabulary.closers, 'end');
  learn(vocabulary.doubtful.openers, 'start', { isDoubtful: true });
  learn(vocabulary.doubtful.closers, 'end', { isDoubtful: true });
  learn(vocabulary.questions, 'start', { isQuestion: true });
  learn(vocabulary.fillers, 'anywhere');
  learn(vocabulary.plurals, 'anywhere', { isPlural: true });
  learn(vocabulary.citing, 'citation');
  learn(vocabulary.last, 'start', { volume: 'last' });
  learn(vocabulary.next, 'start', { volume: 'next' });
  learnEach(vocabulary.wants, (want) => ({ want }));
  learnEach(vocabulary.kinds, (kind) => ({ kind }));
  learnEach(vocabulary.formats, (format) => ({ format }));
  learnEach(vocabulary.languages, (language) => ({ language }));
}

/** Every asking phrase among these words. They may overlap. */
export function spotPhrases(tokens: Token[]): Spotted[] {
  const spotted: Spotted[] = [];
  for (let from = 0; from < tokens.length; from++) {
    let key = '';
    for (const [index, { word }] of tokens.slice(from, from + LONGEST_PHRASE).entries()) {
      key = index === 0 ? word : `${key} ${word}`;
      const purpose = PHRASES.get(key);
      if (purpose) spotted.push({ ...purpose, from, to: from + index + 1 });
    }
  }
  return spotted;
}
