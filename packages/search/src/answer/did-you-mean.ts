import { wordsOf, type Candidate } from '../engine';
import { CONSULTED, corrections } from '../interpreting/corrections';
import type { Interpretation } from '../interpreting/interpret';
import { englishStem } from '../meaning/stems';
import { decodeSigns } from '../text/signs';
import { queryWords } from '../text/words';

/** The query respelled with the words of its best matches. Null when it needs no respelling. */
export function didYouMean(
  query: string,
  best: Candidate[],
  { setAside, question, isMistyped }: Interpretation,
): string | null {
  const words = queryWords(query);
  const changes = corrections(words, best);
  if (changes.size === 0) return null;
  const { words: asked, telling, isCitation } = question;
  const own = new Set(best.slice(0, CONSULTED).flatMap(wordsOf).map(englishStem));
  for (const token of asked) {
    // Asking words, plurals and numbers in words were understood, and are no slips.
    const isAsking = !token.minor && !telling.includes(token);
    const isMeant = token.minor || own.has(token.sense) || token.sense !== englishStem(token.word);
    const isWord = token.isOrdinary && !isMistyped;
    if (isAsking || isMeant || isWord)
      for (const word of token.word.split(' ')) changes.delete(word);
  }
  for (const word of setAside) changes.delete(word);
  if (changes.size === 0 || isCitation) return null;
  const kept = words.filter((word) => !setAside.includes(word));
  return kept.map((word) => changes.get(word) ?? decodeSigns(word)).join(' ');
}
