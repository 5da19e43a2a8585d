import { without, type AskedWord, type Question } from '../asking/question';
import { distinctCandidates, type Candidate } from '../engine';
import { isNumber } from '../meaning/tokens';
import { workKey } from '../meaning/work';
import { overlapOf, type Overlap } from '../ranking/overlap';
import { COSTS, isBroad, NO_VERDICT } from '../ranking/verdict';
import { countWords, type Counted } from './count-words';
import type { Evidence } from './evidence';
import { bestFirst, isSettled, judge, unsteered, type Judged, type Ranking } from './judge';
import { partialProbes } from './partial-probes';

type Scored = Overlap & { candidate: Candidate };

const MOST_PARTIAL = 20;
/** Of the best score. A title that explains less is not listed. */
const NEARLY_AS_GOOD = 0.6;
const WEIGHTS = { minor: 0.8, asking: 1.8, mostForNumber: 4, unsteered: 0.95, editions: 0.03 };
/** In a smaller catalog, counts say little of how rare a word is. */
const FEWEST_TITLES = 1000;
const WHOLE = 0.8;
const HALF = 0.5;

/** One everyday word in a long title is chance: "the secret garden" is not the Chamber of Secrets. */
function isEnoughAlone({ explained: [word], fits }: Overlap, { telling, want }: Question): boolean {
  const others = telling.filter((other) => other !== word && !other.isVague).length;
  return (
    others === 0 ||
    fits.title >= (word?.isOrdinary ? HALF : 0.01) ||
    Math.max(fits.series, fits.author) >= WHOLE ||
    (fits.topic >= WHOLE && (others === 1 || want === 'topic')) ||
    (fits.author > 0 && others === 1)
  );
}

/** A query of words that the catalog does not have is not answered by the few that it does. */
function isEarnest(overlap: Overlap, question: Question, unknown: number): boolean {
  const { explained, fits } = overlap;
  const telling = explained.filter(
    (word) => !isNumber(word) && !word.isVague && word.word.length > 1,
  );
  if (telling.length === 0) return explained.length > 0 && fits.title >= WHOLE;
  if (explained.length === 1 && !isEnoughAlone(overlap, question)) return false;
  if (unknown === 0) return true;
  if (question.isCitation) {
    return fits.author === 1 || (fits.title >= WHOLE && (fits.author > 0 || explained.length > 1));
  }
  const hasWhole = Math.max(fits.title, fits.topic) >= WHOLE || fits.author > 0;
  return explained.length >= unknown || (hasWhole && unknown <= 2 * explained.length + 1);
}

function weightOf(word: AskedWord, { counts, titles }: Counted): number {
  if (word.minor) return WEIGHTS.minor;
  const count = counts.get(word);
  if (count === undefined || word.isVague) return WEIGHTS.asking;
  const rarity = Math.log(1 + Math.max(titles, FEWEST_TITLES) / Math.max(1, count));
  return isNumber(word) ? Math.min(rarity, WEIGHTS.mostForNumber) : rarity;
}

async function scoreTitles(evidence: Evidence, counted: Counted): Promise<Scored[]> {
  const { question, counts } = counted;
  const weights = new Map(question.words.map((word) => [word, weightOf(word, counted)]));
  const weigh = (word: AskedWord): number => weights.get(word) ?? 0;
  const words = [...counts.keys()];
  const rarest = words.filter((word) => counts.get(word)).sort((a, b) => weigh(b) - weigh(a));
  if (rarest.length === 0) return [];
  const unknown = words.filter((word) => !rarest.includes(word) && !isNumber(word)).length;

  const answers = await evidence.gather({ others: partialProbes(question, rarest) });
  const all = [...evidence.candidates(), ...answers.flatMap(({ hits }) => hits)];
  const candidates = distinctCandidates(all);
  const works = candidates.map(workKey);
  return candidates
    .map((candidate, index) => {
      const entry = evidence.profiled(candidate);
      const overlap = overlapOf(question, entry, weigh);
      // Of two that fit alike, the one that the library has several editions of is better known.
      const editions = works.filter((work) => work === works[index]).length;
      const score =
        overlap.score *
        editions ** WEIGHTS.editions *
        WEIGHTS.unsteered ** unsteered(question, entry);
      return { ...overlap, candidate, score };
    })
    .filter((overlap) => isEarnest(overlap, question, unknown))
    .sort((a, b) => b.score - a.score);
}

/** Where some titles have every word, one that lacks a word is listed only if it beats them all. */
function leaders(scored: Scored[], whole: Judged[]): Candidate[] {
  const isWhole = ({ candidate }: Scored): boolean =>
    whole.some((verdict) => verdict.candidate.id === candidate.id);
  const toBeat = scored.find(isWhole)?.score ?? 0;
  const least = (scored[0]?.score ?? 0) * NEARLY_AS_GOOD;
  return scored
    .filter((entry) => entry.score >= least && (entry.score > toBeat || isWhole(entry)))
    .slice(0, MOST_PARTIAL)
    .map(({ candidate }) => candidate);
}

/** Ranks by how much of the query each title explains, rare words counting most. */
export async function answerInPart(
  evidence: Evidence,
  asked: Question,
  ranked: Judged[],
): Promise<Ranking> {
  const counted = await countWords(evidence, asked);
  const { question } = counted;
  // Counting finds more titles only when it has put a word right.
  const whole = question === asked ? ranked : judge(evidence, asked);
  const isOneWord = question.words.filter(({ minor }) => !minor).length < 2;
  const scored = isSettled(whole) || isOneWord ? [] : await scoreTitles(evidence, counted);
  const [best] = scored;
  if (!best) return { ranked: whole, setAside: [] };

  const setAside = question.telling.filter((word) => !best.explained.includes(word));
  const at = (cost: number): Judged[] =>
    leaders(scored, whole).map((candidate) => ({ candidate, reading: 'part', cost }));
  if (setAside.length === 0 || whole.length > 0) {
    return { ranked: bestFirst([...at(COSTS.mostWords), ...whole]), setAside };
  }

  // What is left may be a name, a subject or a series, which has its own titles and their order.
  await evidence.gather({ meaning: { question: without(question, setAside), penalty: 0 } });
  const rest = judge(evidence, asked);
  const { title, ...others } = best.fits;
  const isMisremembered = best.lacksTitleWords && title >= Math.max(...Object.values(others));
  const [first = NO_VERDICT] = rest;
  const leadsBroadly = !isMisremembered && (isBroad(first) || first.cost < COSTS.withAuthor);
  return {
    ranked: bestFirst([...at(leadsBroadly ? COSTS.partOfTitle : COSTS.mostWords), ...rest]),
    setAside,
  };
}
