import type { AskedWord, Question } from '../asking/question';
import { MARKS } from '../meaning/meaning-terms';
import { keyOf } from '../meaning/profile';
import { majorTokens } from '../meaning/tokens';
import { kindSenses } from '../ranking/word-match';
import { allOf, type TermQuery } from '../text/term-query';
import { FIELD_LETTERS } from '../text/terms';

const { titleWord, topicWord, topicName, seriesWord, nameWord, surname } = MARKS;
const LONGEST_RUN = 12;

function prefixed(marks: string[], texts: string[]): string[] {
  return marks.flatMap((mark) => texts.map((text) => mark + text));
}

/** The word in any of its forms, or a synonym, under any of these marks. */
function under(marks: string[], word: AskedWord, others: string[] = []): TermQuery {
  const paraphrases = word.paraphrases.map((senses) => ({
    and: senses.map((sense) => ({ or: prefixed(marks, [sense]) })),
  }));
  return { or: [...prefixed(marks, word.forms), ...others, ...paraphrases] };
}

export function inTitle(word: AskedWord): TermQuery {
  return under([titleWord], word);
}

export function inTopics(word: AskedWord): TermQuery {
  return under([topicWord], word, prefixed([topicName], word.names));
}

export function inSeries(word: AskedWord): TermQuery {
  return under([seriesWord], word);
}

export function inNames({ names }: AskedWord): TermQuery {
  return { or: prefixed([nameWord], names) };
}

export function anySurname(words: AskedWord[]): TermQuery {
  return { or: [...new Set(words.flatMap(({ names }) => prefixed([surname], names)))] };
}

/** A word alone is not looked up by its sound, which would find too many strangers. */
export function anywhere(word: AskedWord, bySound = true): TermQuery {
  const written = prefixed(
    [FIELD_LETTERS.author, FIELD_LETTERS.publisher],
    [word.word.replaceAll(' ', '')],
  );
  const names = bySound ? prefixed([nameWord, topicName], word.names) : [];
  return under([titleWord, topicWord, seriesWord], word, [...written, ...names]);
}

export function allAnywhere(words: AskedWord[]): TermQuery {
  return { and: words.map((word) => anywhere(word, words.length > 1)) };
}

/** Every stretch of the question, minor words aside. In a citation, only those between punctuation. */
export function runsOf({ words, isCitation }: Question): AskedWord[][] {
  const major = majorTokens(words);
  const mayCut = (at: number): boolean =>
    !isCitation || major[at - 1]?.segment !== major[at]?.segment;
  return [...major.keys()]
    .filter(mayCut)
    .flatMap((start) =>
      major
        .slice(start, start + LONGEST_RUN)
        .flatMap((_, extra) =>
          mayCut(start + extra + 1) ? [major.slice(start, start + extra + 1)] : [],
        ),
    );
}

export function titleIsOneOf(runs: AskedWord[][]): TermQuery {
  return {
    or: [...new Set(runs.map((run) => MARKS.title + keyOf(run.map(({ sense }) => sense))))],
  };
}

/** The titles of the kind, format and language that the question asks for. */
export function steering({ kinds, formats, languages }: Question): TermQuery | undefined {
  return allOf([
    ...kinds.map((kind) => ({ or: prefixed([topicWord], kindSenses(kind)) })),
    formats.length > 0 ? { facet: 'format', values: formats } : undefined,
    languages.length > 0 ? { facet: 'language', values: languages } : undefined,
  ]);
}
