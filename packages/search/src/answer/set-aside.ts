import { respell, without, type AskedWord, type Question } from '../asking/question';
import { textsOf, withTerms, type Candidate } from '../engine';
import { isNumber } from '../meaning/tokens';
import { overlapOf, type Overlap } from '../ranking/overlap';
import { COSTS, isConvincing } from '../ranking/verdict';
import { typoCost } from '../text/typo-cost';
import { hasDigit, indexWords } from '../text/words';
import { byWords, type Evidence } from './evidence';
import { judge, unsteered, type Judged } from './judge';
import { partialProbes } from './partial-probes';
import { anywhere } from './word-terms';

/** An answer to some of a query, for when nothing answers the whole of it well. */
export interface PartialAnswer {
  ranked: Judged[];
  setAside: AskedWord[];
}

type Scored = Overlap & { candidate: Candidate };

const MOST_COUNTED = 30;
const MOST_RESPELLED = 3;
const MOST_PARTIAL = 20;
/** Of the best score. A title that explains less is not listed. */
const NEARLY_AS_GOOD = 0.6;
const WEIGHTS = { minor: 0.8, asking: 1.5, mostForNumber: 4 };
const WHOLE = 0.8;

async function countTitles(evidence: Evidence, words: AskedWord[]): Promise<number[]> {
  const others = words.map((word) => withTerms(anywhere(word), 0));
  return (await evidence.gather({ others })).map(({ total }) => total);
}

/** Stricter than the engines, as a word that may be set aside need not be stretched to fit. */
async function correct(evidence: Evidence, unknown: AskedWord[]): Promise<Map<string, string>> {
  const words = unknown
    .map(({ word }) => word)
    .filter((word) => word.length > 3 && !hasDigit(word))
    .slice(0, MOST_RESPELLED);
  if (words.length === 0) return new Map();
  const answers = await evidence.gather({ others: words.map((word) => byWords([word], 5)) });
  return new Map(
    words.flatMap((word, index) => {
      const known = indexWords(answers[index]?.hits.flatMap(textsOf) ?? []);
      const costs = known.map((other) => typoCost(word, other, word.length > 8 ? 2 : 1));
      const least = Math.min(...costs);
      return least < Infinity ? [[word, known[costs.indexOf(least)] ?? word]] : [];
    }),
  );
}

/** A query of words that the catalog does not have is not answered by the few that it does. */
function isEarnest({ explained, fits }: Overlap, question: Question, unknown: number): boolean {
  const hasWhole = Math.max(fits.title, fits.topic) >= WHOLE || fits.author > 0;
  if (explained.every((word) => isNumber(word) || word.word.length < 2)) {
    return explained.length > 1 || (explained.length === 1 && fits.title >= WHOLE);
  }
  if (unknown === 0) return true;
  if (question.isCitation) {
    return fits.author === 1 || (fits.title >= WHOLE && (fits.author > 0 || explained.length > 1));
  }
  if (explained.length === 1 && fits.title + fits.topic + fits.author === 0) return false;
  return explained.length >= unknown || (hasWhole && unknown <= 2 * explained.length + 1);
}

async function scoreTitles(
  evidence: Evidence,
  question: Question,
  counts: Map<AskedWord, number>,
  titles: number,
): Promise<Scored[]> {
  const countOf = (word: AskedWord): number => counts.get(word) ?? 0;
  const rarest = [...counts.keys()].filter(countOf).sort((a, b) => countOf(a) - countOf(b));
  if (rarest.length === 0) return [];
  function weightOf(word: AskedWord): number {
    if (!counts.has(word)) return word.minor ? WEIGHTS.minor : WEIGHTS.asking;
    const rarity = Math.log(1 + Math.max(titles, 1000) / Math.max(1, countOf(word)));
    return isNumber(word) ? Math.min(rarity, WEIGHTS.mostForNumber) : rarity;
  }

  const answers = await evidence.gather({ others: partialProbes(question, rarest) });
  const all = [...evidence.candidates(), ...answers.flatMap(({ hits }) => hits)];
  const unknown = [...counts.keys()].filter((word) => !countOf(word) && !isNumber(word)).length;
  return [...new Map(all.map((candidate) => [candidate.id, candidate])).values()]
    .map((candidate) => {
      const entry = evidence.profiled(candidate);
      const overlap = overlapOf(question, entry, weightOf);
      return { ...overlap, candidate, score: overlap.score * 0.95 ** unsteered(question, entry) };
    })
    .filter((overlap) => isEarnest(overlap, question, unknown))
    .sort((a, b) => b.score - a.score);
}

/** Counts the titles that have each telling word, after putting right those that none has. */
async function spellAndCount(
  evidence: Evidence,
  asked: Question,
): Promise<{ question: Question; counts: Map<AskedWord, number>; titles: number }> {
  const counted = asked.telling.slice(0, MOST_COUNTED);
  const others = [undefined, ...counted.map((word) => anywhere(word))].map((terms) =>
    withTerms(terms, 0),
  );
  const [titles = 0, ...totals] = (await evidence.gather({ others })).map(({ total }) => total);
  const unknown = counted.filter((_, index) => totals[index] === 0);
  const corrections = await correct(evidence, unknown);
  const question = respell(asked, corrections);
  const words = question.telling.slice(0, MOST_COUNTED);
  if (corrections.size > 0) {
    await evidence.gather({ meaning: { question, penalty: COSTS.respelled } });
  }
  const final = corrections.size > 0 ? await countTitles(evidence, words) : totals;
  return { question, titles, counts: new Map(words.map((word, at) => [word, final[at] ?? 0])) };
}

/** Ranks by how much of the query each title explains, rare words counting most. */
export async function answerInPart(evidence: Evidence, asked: Question): Promise<PartialAnswer> {
  const { question, counts, titles } = await spellAndCount(evidence, asked);
  const whole = judge(evidence, asked);
  if (isConvincing(whole[0]) || question.telling.length < 2) return { ranked: whole, setAside: [] };
  const scored = await scoreTitles(evidence, question, counts, titles);
  const [best] = scored;
  if (!best) return { ranked: whole, setAside: [] };

  const wholeIds = new Set(whole.map(({ candidate }) => candidate.id));
  const dropped = question.telling.filter((word) => !best.explained.includes(word));
  // What is left may be a name, a subject or a series, with its own titles and their order.
  const asksAgain = dropped.length > 0 && whole.length === 0;
  if (asksAgain)
    await evidence.gather({ meaning: { question: without(question, dropped), penalty: 0 } });
  const rest = asksAgain ? judge(evidence, asked) : whole;

  const bestWhole = scored.find(({ candidate }) => wholeIds.has(candidate.id))?.score ?? 0;
  const leading = scored
    .filter(({ candidate, score }) => wholeIds.has(candidate.id) || score > bestWhole)
    .filter(({ score }) => score >= best.score * NEARLY_AS_GOOD)
    .slice(0, MOST_PARTIAL);
  const readAgain =
    asksAgain &&
    best.fits.title < WHOLE &&
    ['author', 'topic', 'series'].includes(rest[0]?.reading ?? '') &&
    rest.some(
      ({ candidate, reading }) =>
        candidate.id === best.candidate.id && reading === rest[0]?.reading,
    );
  const first = leading.map(({ candidate }): Judged => ({
    candidate,
    reading: 'words',
    cost: COSTS.label,
  }));
  const ordered = readAgain
    ? [...rest, ...first.map((entry) => ({ ...entry, cost: Infinity }))]
    : [...first, ...rest];
  const seen = new Set<string>();
  return {
    ranked: ordered.filter(({ candidate: { id } }) => !seen.has(id) && seen.add(id)),
    setAside: dropped.map((word) => asked.telling[question.telling.indexOf(word)] ?? word),
  };
}
