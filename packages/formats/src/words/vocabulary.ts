import { foldedWords, foldText } from '@carrel/domain';

/** The things that the words of a column can mean, and how to tell which. */
export interface Vocabulary<Meaning extends string = string> {
  /** Each meaning with its name on screen. */
  labels: Record<Meaning, string>;
  /** What follows when a word is not understood. */
  otherwise: string;
  /** Null for a word that is not understood. */
  read(text: string): Meaning | null;
}

const NEGATIONS = new Set(
  'no not non nao pas nicht kein keine niet geen tidak bukan belum sin sem sans never'.split(' '),
);

const MOST_REMEMBERED = 1000;

/** Words that change no status: "Lost and paid for", "dado de baja", "Withdrawn 2019". */
export const IDLE_WORDS = new Set(
  `and or for in at on by the to is only under out needs being sent long paid assum assumed claim
  presumed reported marked item copy book status shelf desk now currently patron user member
  student account dado dada de del en em da di al au par por para pour sala local sur est esta
  ist im zur ter sedang dalam sudah mis mise solo nur`.split(/\s+/),
);

interface Phrase<Meaning> {
  words: string;
  meaning: Meaning | null;
}

function spelled(text: string): string {
  return foldedWords(text).join(' ') || foldText(text);
}

/**
 * Reads phrases, which are patterns with commas between them, the weightier meanings first. A `*`
 * stands for the rest of a word. A phrase also counts among other words ("Lost and paid for"),
 * unless it starts with `=`, is part of a longer phrase, or stands beside a "not". Where a wrong
 * meaning does harm, `besides` lists the only other words that may be there.
 */
export function phraseReader<Meaning extends string>(
  lists: readonly (readonly [Meaning | null, string])[],
  besides?: ReadonlySet<string>,
): (text: string) => Meaning | null {
  const remembered = new Map<string, Meaning | null>();
  let known: (Phrase<Meaning> & { pattern: RegExp })[] | undefined;

  function compile(): NonNullable<typeof known> {
    return lists.flatMap(([meaning, list]) =>
      list.split(/,\s*/).map((phrase) => {
        const words = phrase.replace('=', '').replaceAll('*', '\\S*');
        const pattern = phrase.startsWith('=') ? `^${words}$` : `(?<!\\S)${words}(?!\\S)`;
        return { words, meaning, pattern: new RegExp(pattern) };
      }),
    );
  }

  function meaningOf(words: string): Meaning | null {
    const found = (known ??= compile()).flatMap(({ pattern, meaning }) => {
      const [match] = pattern.exec(words) ?? [];
      return match ? { words: match, meaning } : [];
    });
    const isPart = (phrase: Phrase<Meaning>): boolean =>
      found.some((other) => other.words !== phrase.words && other.words.includes(phrase.words));
    const best = found.find((phrase) => !isPart(phrase));
    if (!best) return null;
    const others = words.replace(best.words, '').split(' ');
    const covered = found.flatMap((phrase) => phrase.words.split(' '));
    const isStrange = (word: string): boolean =>
      NEGATIONS.has(word) ||
      (/\p{L}{2}/u.test(word) && !covered.includes(word) && besides?.has(word) === false);
    return others.some(isStrange) ? null : best.meaning;
  }

  return (text) => {
    // The numbers around a word, such as an ISBN before "(pbk.)", would make each text a new one.
    const words = spelled(text).replace(/\b\d{4,}x?\b/g, '0');
    if (remembered.size > MOST_REMEMBERED) remembered.clear();
    if (!remembered.has(words)) remembered.set(words, meaningOf(words));
    return remembered.get(words) ?? null;
  };
}
