import type { AskedWord, Question } from '../asking/question';
import type { Name } from '../meaning/names';
import type { Phrase, Profile } from '../meaning/profile';
import { isNumber, type Token } from '../meaning/tokens';
import { typoCost } from '../text/typo-cost';
import { searchWords } from '../text/words';
import { isInHeading } from './as-topic';
import type { Profiled } from './by-meaning';
import { hasWord, isFarForm, isInitials, isInName, isSurname, sensesAsked } from './word-match';

/** How much of a question one title explains. */
export interface Overlap {
  /** The weights of the words that it has, each multiplied by how well it has them. */
  score: number;
  explained: AskedWord[];
  /** From 0 to 1: how nearly the query says the whole of its title, a subject or an author. */
  fits: { title: number; topic: number; author: number; series: number };
  /** The title has words that the query lacks, as when one of them was misremembered. */
  lacksTitleWords: boolean;
}

/** Words that a part of the record has, and how nearly they are the whole of that part. */
interface Fit {
  words: AskedWord[];
  fit: number;
}

const NO_FIT: Fit = { words: [], fit: 0 };
const MINOR_SHARE = 0.5;
const WHOLENESS = 4;
const TITLE_WITH_AUTHOR = 0.5;

function best(fits: Fit[], weigh: (fit: Fit) => number): Fit {
  return fits.reduce((most, fit) => (weigh(fit) > weigh(most) ? fit : most), NO_FIT);
}

function size(tokens: Token[]): number {
  return tokens.reduce((sum, { minor }) => sum + (minor ? MINOR_SHARE : 1), 0);
}

function trimMinor<Item extends Token>(tokens: Item[]): Item[] {
  const isMajor = ({ minor }: Token): boolean => !minor;
  return tokens.slice(Math.max(0, tokens.findIndex(isMajor)), tokens.findLastIndex(isMajor) + 1);
}

function isSame(word: AskedWord, token: Token): boolean {
  if (word.sense === token.sense) return true;
  return word.word.length > 4 && typoCost(word.word, token.word, 1) < Infinity;
}

/** The size of the longest run of words, gaps allowed, that both have in one order. */
function sharedInOrder(words: AskedWord[], tokens: Token[]): number {
  let above = Array<number>(tokens.length + 1).fill(0);
  for (const word of words) {
    const row = [0];
    for (const [at, token] of tokens.entries()) {
      const matched = isSame(word, token) ? (above[at] ?? 0) + size([token]) : 0;
      row.push(Math.max(matched, row[at] ?? 0, above[at + 1] ?? 0));
    }
    above = row;
  }
  return above.at(-1) ?? 0;
}

/** Compares a title with the stretches of the query that touch it, without the author's name. */
function titleFit({ words, telling }: Question, title: Phrase, author: Fit): Fit {
  const tokens = trimMinor(title.tokens);
  const isIn = (word: AskedWord): boolean =>
    hasWord(title.forms, word) || tokens.some((token) => isSame(word, token));
  const touched = new Set(telling.filter(isIn).map(({ segment }) => segment));
  const span = trimMinor(
    words.filter(
      (word) =>
        touched.has(word.segment) &&
        (word.minor || isIn(word) || (telling.includes(word) && !author.words.includes(word))),
    ),
  );
  const matched = span.filter(isIn);
  if (matched.length === 0) return NO_FIT;
  const covered = tokens.filter((token) => matched.some((word) => isSame(word, token)));
  const unexplained = matched.filter((word) => !tokens.some((token) => isSame(word, token)));
  const inAnyOrder = Math.min(size(matched), size(covered) + size(unexplained), size(tokens));
  const shared = inAnyOrder + sharedInOrder(span, tokens) + size(unexplained);
  const isAsLong = span.length === tokens.length ? 1 : 0.95;
  const alike = Math.min(1, (isAsLong * shared) / (size(span) + size(tokens)));
  // A whole title among other words is as good as a misremembered one, the more so the longer it is.
  const said = ` ${words.map(({ word }) => word).join(' ')} `;
  const isQuoted = said.includes(` ${title.tokens.map(({ word }) => word).join(' ')} `);
  const quoted = isQuoted ? 1 - 0.7 / (0.3 + size(title.tokens)) : 0;
  return { words: matched, fit: Math.max(alike, quoted) };
}

function authorFit({ words, telling }: Question, name: Name): Fit {
  const at = words.findIndex((word) => telling.includes(word) && isSurname(name, word));
  if (at < 0) return NO_FIT;
  const beside = words.slice(Math.max(0, at - 3), at + 4);
  const named = beside.filter((word) => !word.minor && isInName(name, word));
  const hasInitials = words
    .slice(Math.max(0, at - 1), at + 2)
    .some((word) => word !== words[at] && isInitials(name, word));
  const isFull = named.length > 1 || hasInitials || name.words.length === 1;
  const initials = beside.filter((word) => !word.minor && isInitials(name, word));
  return { words: [...new Set([...named, ...initials])], fit: isFull ? 1 : 0.6 };
}

function topicFits(question: Question, { headings }: Profile): Fit[] {
  const { telling } = question;
  const asked = sensesAsked(question);
  return headings.map((heading) => {
    const words = telling.filter((word) => isInHeading(heading, word));
    const share = heading.main.filter((sense) => asked.has(sense)).length / heading.main.length;
    const isFar = words.some((word) => isFarForm(heading, word));
    return { words, fit: (share || 0) * (heading.isTag ? 0.6 : 1) * (isFar ? 0.7 : 1) };
  });
}

function seriesFits(question: Question, { series }: Profile): Fit[] {
  const asked = sensesAsked(question);
  return series.map(({ forms, main, number }) => {
    const named = question.telling.filter((word) => hasWord(forms, word));
    const volume = question.telling.filter(
      (word) => isNumber(word) && word.sense === String(number),
    );
    const fit = main.filter((sense) => asked.has(sense)).length / main.length;
    return named.length > 0 ? { words: [...named, ...volume], fit } : NO_FIT;
  });
}

/** A word counts for its weight, and for more when it is part of a whole title, name or subject. */
export function overlapOf(
  question: Question,
  { candidate, profile }: Profiled,
  weightOf: (word: AskedWord) => number,
): Overlap {
  const { telling, want, isCitation } = question;
  const weigh = ({ words, fit }: Fit): number =>
    words.reduce((sum, word) => sum + weightOf(word), 0) * (1 + WHOLENESS * fit * fit);
  const author = best(
    profile.names.map((name) => authorFit(question, name)),
    weigh,
  );
  const title = best(
    profile.titles.map((form) => titleFit(question, form, author)),
    weigh,
  );
  const topic = best(topicFits(question, profile), weigh);
  const series = best(seriesFits(question, profile), weigh);
  const asked = sensesAsked(question);
  const imprint = searchWords(candidate.imprint);

  const share = ({ words }: Fit): number => Math.sqrt(words.length / telling.length);
  const trust = {
    title: want === 'topic' ? 0.6 : 1,
    author:
      want === 'topic'
        ? 0.3
        : isCitation || want === 'author'
          ? 1
          : Math.max(title.fit, share(author) * 0.8),
    topic: isCitation ? 0 : share(topic) * (want === 'topic' ? 1.2 : 0.75),
    series: share(series) * 0.85,
  };
  const worth = ({ words, fit }: Fit, word: AskedWord, trusted: number): number =>
    words.includes(word) ? 1 + WHOLENESS * (fit * trusted) ** 2 : 0;
  const worthOf = (word: AskedWord): number =>
    Math.max(
      worth(title, word, trust.title),
      worth(author, word, trust.author),
      worth(topic, word, trust.topic),
      worth(series, word, trust.series),
      !word.minor && hasWord(profile.titleForms, word) ? 0.8 : 0,
      !word.minor && profile.headings.some((heading) => isInHeading(heading, word)) ? 0.8 : 0,
      !word.minor && imprint.includes(word.word) ? 0.5 : 0,
      !word.minor && profile.names.some((name) => isInName(name, word)) ? 0.3 : 0,
    );

  const worths = new Map(question.words.map((word) => [word, worthOf(word)]));
  const sum = [...worths].reduce((total, [word, value]) => total + weightOf(word) * value, 0);
  const isApart = author.words.some((word) => !title.words.includes(word));
  return {
    score: sum * (1 + (isApart ? TITLE_WITH_AUTHOR * title.fit * author.fit : 0)),
    lacksTitleWords: !profile.titles.some(({ tokens }) =>
      tokens.every(({ minor, sense }) => minor || asked.has(sense)),
    ),
    explained: telling.filter((word) => worths.get(word)),
    fits: { title: title.fit, topic: topic.fit, author: author.fit, series: series.fit },
  };
}
