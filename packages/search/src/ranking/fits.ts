import type { AskedWord, Question } from '../asking/question';
import type { Name } from '../meaning/names';
import type { Phrase, Profile } from '../meaning/profile';
import { isNumber, type Token } from '../meaning/tokens';
import { typoCost } from '../text/typo-cost';
import { isInHeading } from './as-topic';
import {
  hasWord,
  isFarForm,
  isInitials,
  isInName,
  isLikeForename,
  isSurname,
  sensesAsked,
} from './word-match';

/** Words that a part of the record has, and how nearly they are the whole of that part. */
export interface Fit {
  words: AskedWord[];
  fit: number;
}

export const NO_FIT: Fit = { words: [], fit: 0 };
const MINOR_SHARE = 0.5;
/** What is left of a fit to a tag, or to another form of the word. */
const DISCOUNTS = { tag: 0.6, farForm: 0.7, surnameAlone: 0.6 };

function size(tokens: Token[]): number {
  return tokens.reduce((sum, { minor }) => sum + (minor ? MINOR_SHARE : 1), 0);
}

function trimMinor<Item extends Token>(tokens: Item[]): Item[] {
  const isMajor = ({ minor }: Token): boolean => !minor;
  return tokens.slice(Math.max(0, tokens.findIndex(isMajor)), tokens.findLastIndex(isMajor) + 1);
}

function isSame(word: AskedWord, token: Token): boolean {
  if (word.sense === token.sense) return true;
  return !word.isOrdinary && word.word.length > 4 && typoCost(word.word, token.word, 1) < Infinity;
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
export function titleFit({ words, telling }: Question, title: Phrase, author: Fit): Fit {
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

export function authorFit({ words, telling }: Question, name: Name): Fit {
  const at = words.findIndex((word) => telling.includes(word) && isSurname(name, word));
  if (at < 0) return NO_FIT;
  const beside = words.slice(Math.max(0, at - 3), at + 4);
  const named = beside.filter(
    (word) =>
      !word.minor &&
      (isInName(name, word) || (word === words[at - 1] && isLikeForename(name, word))),
  );
  const hasInitials = words
    .slice(Math.max(0, at - 1), at + 2)
    .some((word) => word !== words[at] && isInitials(name, word));
  const isFull = named.length > 1 || hasInitials || name.words.length === 1;
  const initials = beside.filter((word) => !word.minor && isInitials(name, word));
  return { words: [...new Set([...named, ...initials])], fit: isFull ? 1 : DISCOUNTS.surnameAlone };
}

export function topicFits(question: Question, { headings }: Profile): Fit[] {
  const { telling } = question;
  const asked = sensesAsked(question);
  return headings.map((heading) => {
    const words = telling.filter((word) => isInHeading(heading, word));
    const share = heading.main.filter((sense) => asked.has(sense)).length / heading.main.length;
    const isFar = words.some((word) => isFarForm(heading, word));
    return {
      words,
      fit: (share || 0) * (heading.isTag ? DISCOUNTS.tag : 1) * (isFar ? DISCOUNTS.farForm : 1),
    };
  });
}

export function seriesFits(question: Question, { series }: Profile): Fit[] {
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
