import { readQuestion } from '../asking/question';
import { textsOf, type Candidate } from '../engine';
import { tokensOf } from '../meaning/tokens';
import { decodeSigns } from '../text/signs';
import { allowedEdits, typoCost } from '../text/typo-cost';
import { hasDigit, indexWords, isUnspaced, queryWords } from '../text/words';

const CONSULTED = 5;

function closestWord(typed: string, known: string[]): string | undefined {
  const edits = allowedEdits(typed) + (typed.length > 5 ? 1 : 0);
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
  const known = best.slice(0, CONSULTED).flatMap((candidate) => indexWords(textsOf(candidate)));
  const isKnown = (word: string, index: number): boolean =>
    known.includes(word) ||
    known.includes(`${words[index - 1]}${word}`) ||
    known.includes(`${word}${words[index + 1]}`) ||
    (index === words.length - 1 && known.some((other) => other.startsWith(word)));
  return new Map(
    words.flatMap((word, index) => {
      if (isKnown(word, index) || hasDigit(word)) return [];
      const meant = splitInTwo(word, known) ?? closestWord(word, known);
      return meant ? [[word, meant]] : [];
    }),
  );
}

/** The query respelled with the words of its best matches. Null when it needs no respelling. */
export function didYouMean(query: string, best: Candidate[], setAside: string[]): string | null {
  const words = queryWords(query);
  const changes = corrections(words, best);
  if (changes.size === 0) return null;
  const { words: asked, telling, isCitation } = readQuestion(query);
  const own = best
    .slice(0, CONSULTED)
    .flatMap((candidate) => tokensOf(textsOf(candidate).join(';')));
  for (const token of asked) {
    // Asking words, plurals and numbers in words were understood, and are no slips.
    const isAsking = !token.minor && !telling.includes(token);
    const isMeant = token.minor || own.some(({ sense }) => sense === token.sense);
    if (isAsking || isMeant) for (const word of token.word.split(' ')) changes.delete(word);
  }
  for (const word of setAside) changes.delete(word);
  if (changes.size === 0 || isCitation) return null;
  const kept = words.filter((word) => !setAside.includes(word));
  return kept.map((word) => changes.get(word) ?? decodeSigns(word)).join(' ');
}
