import { SEARCH_FIELDS, type SearchField } from '../request';
import { FIELD_LETTERS } from '../text/terms';
import { allowedEdits } from '../text/typo-cost';
import { hasDigit, isUnspaced } from '../text/words';
import type { Lexicon } from './lexicon';

/** One way to read some of the query's words, as a full-text expression. */
export interface Reading {
  /** A bit for each word of the query that it accounts for. */
  covers: number;
  field: SearchField;
  expression: string;
  cost: number;
  mistyped: boolean;
}

const FIELD_COSTS: Record<SearchField, number> = {
  title: 0,
  author: 1,
  series: 3,
  subject: 6,
  tag: 6,
  publisher: 6,
};
const UNFINISHED_COST = 2;
const RESPACED_COST = 1;
const EDIT_COST = 8;
/** A word used this often is taken to be spelled right, and its slots are worth a list of their own. */
const COMMON = 256;
const MOST_CORRECTIONS = 40;
const MOST_SPLITS = 6;

type Meaning = Omit<Reading, 'covers'>;

function ftsPhrase(field: SearchField, words: string[]): string {
  return `"${words.map((word) => FIELD_LETTERS[field] + word).join(' ')}"`;
}

/** Phrases of one cost share an expression, but for common words, whose lists are cached. */
function meanings(
  lexicon: Lexicon,
  phrases: string[][],
  cost: number,
  mistyped = false,
): Meaning[] {
  const isCommon = ([word = '', ...more]: string[]): boolean =>
    more.length === 0 && lexicon.count(word) >= COMMON;
  return SEARCH_FIELDS.flatMap((field) => {
    const present = phrases.filter((words) => words.every((word) => lexicon.occursIn(word, field)));
    const groups = [
      ...present.filter(isCommon).map((words) => [words]),
      present.filter((words) => !isCommon(words)),
    ];
    return groups
      .filter((group) => group.length > 0)
      .map((group) => ({
        field,
        expression: group.map((words) => ftsPhrase(field, words)).join(' OR '),
        cost: cost + FIELD_COSTS[field],
        mistyped,
      }));
  });
}

/** The likeliest ways to cut a word into known words: "delacroix" into "de la croix". */
function splits(lexicon: Lexicon, typed: string): string[][] {
  const ways: { words: string[]; rarity: number }[][] = [[{ words: [], rarity: 0 }]];
  for (let end = 1; end <= typed.length; end++) {
    const cutsNumber = /^\d\d$/.test(typed.slice(end - 1, end + 1));
    const endingHere = (cutsNumber ? [] : ways).flatMap((before, start) => {
      const word = typed.slice(start, end);
      const count = lexicon.count(word);
      if (count === 0 || word === typed) return [];
      return before.map(({ words, rarity }) => ({
        words: [...words, word],
        rarity: rarity + 20 - Math.log(count),
      }));
    });
    ways.push(endingHere.sort((a, b) => a.rarity - b.rarity).slice(0, MOST_SPLITS));
  }
  const mostParts = Math.max(2, typed.length / 2);
  return (ways.at(-1) ?? []).map(({ words }) => words).filter((words) => words.length <= mostParts);
}

function corrections(lexicon: Lexicon, typed: string): Meaning[] {
  const count = lexicon.count(typed);
  if (count >= COMMON || hasDigit(typed)) return [];
  const edits = Math.min(allowedEdits(typed), count > 0 ? 1 : 2);
  const likeliest = lexicon
    .near(typed, edits)
    .map(({ word, cost }) => ({ word, edits: Math.round(cost) }))
    .sort((a, b) => a.edits - b.edits || lexicon.count(b.word) - lexicon.count(a.word))
    .slice(0, MOST_CORRECTIONS);
  return [1, 2].flatMap((distance) => {
    const words = likeliest.filter((near) => near.edits === distance).map(({ word }) => [word]);
    return meanings(lexicon, words, distance * EDIT_COST, true);
  });
}

function completions(typed: string): Meaning[] {
  if (isUnspaced(typed)) return [];
  // One letter begins a word in nearly every list of subjects, which tells nothing.
  const fields = typed.length === 1 ? SEARCH_FIELDS.slice(0, 2) : SEARCH_FIELDS;
  return fields.map((field) => ({
    field,
    expression: `${ftsPhrase(field, [typed])}*`,
    cost: UNFINISHED_COST + FIELD_COSTS[field],
    mistyped: false,
  }));
}

/** The readings in which this word and the next one or two are the halves of a single word. */
function joins(lexicon: Lexicon, words: string[], first: number): Reading[] {
  return [2, 3].flatMap((length) => {
    const parts = words.slice(first, first + length);
    if (parts.length < length) return [];
    const covers = ((1 << length) - 1) << first;
    return meanings(lexicon, [[parts.join('')]], RESPACED_COST).map((meaning) => ({
      ...meaning,
      covers,
    }));
  });
}

/** The readings of the query that take each known word to be spelled right. */
export function readingsOf(lexicon: Lexicon, words: string[]): Reading[] {
  return words.flatMap((word, index) => {
    const alone = [
      ...meanings(lexicon, [[word]], 0),
      ...(lexicon.count(word) < COMMON
        ? meanings(lexicon, splits(lexicon, word), RESPACED_COST)
        : []),
      ...(index === words.length - 1 ? completions(word) : []),
      ...(lexicon.count(word) === 0 ? corrections(lexicon, word) : []),
    ];
    return [
      ...alone.map((meaning) => ({ ...meaning, covers: 1 << index })),
      ...joins(lexicon, words, index),
    ];
  });
}

/** The readings in which a known word is a slip for another: "form" for "from". */
export function doubtsAbout(lexicon: Lexicon, words: string[]): Reading[] {
  return words.flatMap((word, index) =>
    lexicon.count(word) === 0
      ? []
      : corrections(lexicon, word).map((meaning) => ({ ...meaning, covers: 1 << index })),
  );
}

/** Matches the titles that begin with this word. */
export function openingExpression(word: string): string {
  return `^${ftsPhrase('title', [word])}`;
}
