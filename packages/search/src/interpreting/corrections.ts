import { wordsOf, type Candidate } from '../engine';
import { allowedEdits, typoCost } from '../text/typo-cost';
import { hasDigit, isUnspaced } from '../text/words';

export const CONSULTED = 5;

export function closestWord(typed: string, known: string[], edits: number): string | undefined {
  const costs = known.map((word) => typoCost(typed, word, edits));
  const least = Math.min(...costs);
  return least === Infinity ? undefined : known[costs.indexOf(least)];
}

function splitInTwo(typed: string, known: string[]): string | undefined {
  const first = known.find(
    (word) => typed.startsWith(word) && known.includes(typed.slice(word.length)),
  );
  return first && `${first} ${typed.slice(first.length)}`;
}

/** For each of these words that the best matches lack, the word of theirs that it is a slip for. */
export function corrections(words: string[], best: Candidate[]): Map<string, string> {
  if (words.some(isUnspaced)) return new Map();
  const known = best.slice(0, CONSULTED).flatMap(wordsOf);
  const isKnown = (word: string, index: number): boolean =>
    known.includes(word) ||
    known.includes(`${words[index - 1]}${word}`) ||
    known.includes(`${word}${words[index + 1]}`) ||
    (index === words.length - 1 && known.some((other) => other.startsWith(word)));
  return new Map(
    words.flatMap((word, index) => {
      if (isKnown(word, index) || hasDigit(word)) return [];
      const edits = allowedEdits(word) + (word.length > 5 ? 1 : 0);
      const meant = splitInTwo(word, known) ?? closestWord(word, known, edits);
      return meant ? [[word, meant]] : [];
    }),
  );
}
