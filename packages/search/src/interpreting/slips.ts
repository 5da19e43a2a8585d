import type { Question } from '../asking/question';
import { wordsOf, type Candidate } from '../engine';
import { readName } from '../meaning/names';
import { COSTS, type Verdict } from '../ranking/verdict';
import { typoCost } from '../text/typo-cost';

const LONG_WORD = 8;
const LONG_NAME = 6;

/** The words that the record lacks, even run together, split or unfinished. */
function lackedWords(words: string[], own: string[]): string[] {
  const [ownJoined, typedJoined] = [own.join(''), words.join('')];
  function has(word: string, at: number): boolean {
    const holders = own.filter((other) => other.includes(word));
    const isUnfinished = at === words.length - 1 && holders.some((other) => other.startsWith(word));
    const isRunTogether = holders.length === 0 && ownJoined.includes(word);
    // The word itself, or one that was typed in halves.
    return isUnfinished || isRunTogether || holders.some((other) => typedJoined.includes(other));
  }
  return words.filter((word, at) => !has(word, at));
}

/**
 * Whether the query matches this title as typed, by slips that people make, or only by a stretch.
 * The engines take any word for a slip, so that "frogs" finds Frost.
 */
export function slipsFor(
  words: string[],
  candidate: Candidate,
  { reading, cost }: Verdict,
  question: Question,
): 'none' | 'likely' | 'unlikely' {
  if (cost < COSTS.leastTypo || cost === COSTS.scatteredWords) return 'none';
  const own = wordsOf(candidate);
  const lacked = lackedWords(words, own);
  if (lacked.length === 0) return 'none';
  const isOrdinary = (word: string): boolean =>
    question.words.some((asked) => asked.word === word && asked.isOrdinary);
  if (reading === 'title') {
    // The other words of a title vouch for a slip that happens to be a word.
    const major = question.words.filter(({ word, minor }) => !minor && words.includes(word));
    const isVouchedFor = major.some(({ word }) => !lacked.includes(word));
    return isVouchedFor || !lacked.every(isOrdinary) ? 'likely' : 'unlikely';
  }
  const isSlip = (word: string): boolean => {
    const edits = reading === 'name' || word.length >= LONG_WORD ? 2 : 1;
    return own.some((other) => typoCost(word, other, edits) < Infinity);
  };
  // "Austin" is a word, and also how Austen is misspelled.
  const isNearSurname = (word: string): boolean =>
    word.length >= LONG_NAME &&
    candidate.authors
      .flatMap((author) => readName(author).surnames)
      .some((surname) => typoCost(word, surname, 1) < Infinity);
  const isVouchedFor = reading === 'name' && (words.length > 1 || words.every(isNearSurname));
  return lacked.every((word) => isSlip(word) && (isVouchedFor || !isOrdinary(word)))
    ? 'likely'
    : 'unlikely';
}
