import { respell, type AskedWord, type Question } from '../asking/question';
import { wordsOf, withTerms } from '../engine';
import { COSTS } from '../ranking/verdict';
import { hasDigit } from '../text/words';
import { closestWord, CONSULTED } from './corrections';
import { byWords, type Evidence } from './evidence';
import { anywhere } from './word-terms';

export interface Counted {
  /** With the words that no title has put right, where they are slips. */
  question: Question;
  /** How many titles have each telling word. */
  counts: Map<AskedWord, number>;
  titles: number;
}

const MOST_COUNTED = 30;
const MOST_RESPELLED = 3;

async function count(
  evidence: Evidence,
  question: Question,
  isRespelled: boolean,
): Promise<Counted> {
  const words = question.telling.slice(0, MOST_COUNTED);
  const answers = await evidence.gather({
    meaning: isRespelled ? { question, penalty: COSTS.respelled } : undefined,
    others: [undefined, ...words.map((word) => anywhere(word))].map((terms) => withTerms(terms, 0)),
  });
  const [titles = 0, ...totals] = answers.map(({ total }) => total);
  return { question, titles, counts: new Map(words.map((word, at) => [word, totals[at] ?? 0])) };
}

/** Stricter than the engines, as a word that may be set aside need not be stretched to fit. */
async function correct(evidence: Evidence, unknown: AskedWord[]): Promise<Map<string, string>> {
  const words = unknown
    .filter(({ isOrdinary }) => !isOrdinary)
    .map(({ word }) => word)
    .filter((word) => word.length > 3 && !hasDigit(word))
    .slice(0, MOST_RESPELLED);
  if (words.length === 0) return new Map();
  const answers = await evidence.gather({
    others: words.map((word) => byWords([word], CONSULTED)),
  });
  return new Map(
    words.flatMap((word, index) => {
      const known = answers[index]?.hits.flatMap(wordsOf) ?? [];
      const meant = closestWord(word, known, word.length > 8 ? 2 : 1);
      return meant ? [[word, meant]] : [];
    }),
  );
}

export async function countWords(evidence: Evidence, asked: Question): Promise<Counted> {
  const counted = await count(evidence, asked, false);
  const unknown = [...counted.counts].filter(([, titles]) => titles === 0).map(([word]) => word);
  const corrections = await correct(evidence, unknown);
  return corrections.size > 0 ? count(evidence, respell(asked, corrections), true) : counted;
}
