import { hasAskingWords, type AskedWord, type Question } from '../asking/question';
import type { Candidate } from '../engine';
import { asSpelled, hasNumbers, quotes } from '../ranking/as-spelled';
import { byMeaning, type Meaning, type Profiled } from '../ranking/by-meaning';
import { cheapest, COSTS, NO_VERDICT, type Verdict } from '../ranking/verdict';
import { isKind } from '../ranking/word-match';
import type { Attempt, Evidence, Spelled } from './evidence';
import { preferringLanguage } from './languages';
import { slipsFor } from './slips';

export interface Judged extends Verdict {
  candidate: Candidate;
  /** The query's own letters are the reason, and not what was made of them. */
  isAsTyped?: boolean;
  /** It matches only if some word was a slip. */
  needsSlip?: boolean;
}

export interface Ranking {
  ranked: Judged[];
  /** The telling words that the first title lacks. */
  setAside: AskedWord[];
}

/** For each kind, format or language asked for that a title is not. It only sorts a work's editions. */
export const UNSTEERED = { title: 0.012, other: 0.03 };
/** Above this many typos, a title is doubted if another has every word as it was typed. */
const DOUBTFUL = 1.5;
const SLIP_BESIDE_EXACT = 0.5;

function hasId(candidates: Candidate[], { id }: Candidate): boolean {
  return candidates.some((other) => other.id === id);
}

/**
 * The titles that may fit the attempt's meaning. The engine's own hits are among its look-ups'
 * unless those were cut short, and working out a title's meaning is the dearest step of ranking.
 */
function poolFor(evidence: Evidence, { probed }: Attempt): Profiled[] {
  const isCutShort = probed.some(({ hits, total }) => total > hits.length);
  const found = [...(isCutShort ? evidence.spelled : []), ...probed].flatMap(({ hits }) => hits);
  return [...new Set(found.map((candidate) => evidence.profiled(candidate)))];
}

function meaningsOf(evidence: Evidence, attempt: Attempt): Map<string, Meaning> {
  const { question, penalty, probed, topics } = attempt;
  if (question.telling.length === 0) {
    // "Audiobooks for kids" asks for a kind of title and nothing more.
    const steered: Meaning = { reading: 'topic', cost: COSTS.topic, floor: -Infinity };
    return new Map(probed.flatMap(({ hits }) => hits.map(({ id }) => [id, steered])));
  }
  const meanings = byMeaning(question, poolFor(evidence, attempt), topics);
  for (const meaning of meanings.values()) {
    meaning.cost += penalty;
    meaning.floor += penalty;
  }
  return meanings;
}

/** How many of the kinds and languages that the query asks for this title is not. */
export function unsteered({ kinds, languages }: Question, entry: Profiled): number {
  const isInOtherLanguage =
    languages.length > 0 && !languages.includes(entry.candidate.language ?? '');
  return kinds.filter((kind) => !isKind(entry.profile, kind)).length + Number(isInOtherLanguage);
}

function steerCost({ reading, isAsTyped }: Omit<Judged, 'candidate'>): number {
  if (reading === 'series' || (isAsTyped && reading === 'title')) return 0;
  return reading === 'title' ? UNSTEERED.title : UNSTEERED.other;
}

function spelledAs(
  spelled: Spelled,
  candidate: Candidate,
  question: Question,
): Verdict & Pick<Judged, 'needsSlip'> {
  const { words, penalty, hits } = spelled;
  const isHit = hasId(hits, candidate);
  const { reading, cost } = asSpelled(words, candidate);
  if (!isHit && (cost >= COSTS.scatteredTypos || !hasNumbers(words, candidate))) return NO_VERDICT;
  const slips = slipsFor(words, candidate, { reading, cost }, question);
  if (slips === 'unlikely') return NO_VERDICT;
  const hasAskingWordsToo =
    penalty === 0 && words.length > 1 && hasAskingWords(question) && quotes(words, candidate);
  const least = hasAskingWordsToo ? Math.min(cost, COSTS.quoted + cost / 100) : cost;
  return { reading, cost: least + penalty, needsSlip: slips === 'likely' };
}

/**
 * A near miss is a match only when it reads better than every real one, and nearly the best. So is
 * a title that needs a slip, when others need none.
 */
function withoutFarMisses(judged: Judged[], matchIds: Set<string>): Judged[] {
  const isMatch = ({ candidate }: Judged): boolean => matchIds.has(candidate.id);
  const toBeat = Math.min(cheapest(judged.filter(isMatch)).cost, cheapest(judged).cost + 1);
  const exact = cheapest(judged.filter(({ needsSlip }) => !needsSlip)).cost;
  return judged
    .filter((verdict) => isMatch(verdict) || verdict.cost < toBeat)
    .filter(({ needsSlip, cost }) => !needsSlip || cost < exact + SLIP_BESIDE_EXACT);
}

/** Each title once, at its lowest cost. Ties keep their order. */
export function bestFirst(verdicts: Judged[]): Judged[] {
  const best = new Map<string, Judged>();
  for (const verdict of verdicts.toSorted((a, b) => a.cost - b.cost)) {
    if (!best.has(verdict.candidate.id)) best.set(verdict.candidate.id, verdict);
  }
  return [...best.values()];
}

/** The titles that match in some reading of the query, the best first. */
export function judge(evidence: Evidence, question: Question): Judged[] {
  const meanings = evidence.attempts.map((attempt) => meaningsOf(evidence, attempt));
  const matchIds = new Set(evidence.spelled.flatMap(({ hits }) => hits.map(({ id }) => id)));
  const judged = evidence.candidates().map((candidate): Judged => {
    const own = meanings.flatMap((byId) => byId.get(candidate.id) ?? []);
    const meant = cheapest(own);
    if (meant.cost < Infinity) matchIds.add(candidate.id);
    const spellings = evidence.spelled.map((each) => spelledAs(each, candidate, question));
    const spelled = cheapest(spellings);
    const isAsTyped = spelled.cost <= meant.cost;
    const needsSlip =
      meant.cost === Infinity && spellings.some((each) => each === spelled && each.needsSlip);
    const { reading, cost } = isAsTyped ? spelled : meant;
    const floor = Math.max(...own.map((meaning) => meaning.floor));
    const steer =
      unsteered(question, evidence.profiled(candidate)) * steerCost({ reading, cost, isAsTyped });
    return { candidate, reading, isAsTyped, needsSlip, cost: Math.max(cost, floor) + steer };
  });
  const possible = judged.filter(({ cost }) => cost < Infinity);
  return bestFirst(preferringLanguage(withoutFarMisses(possible, matchIds)));
}

/** Whether the best title is so good that none with only some of the words could be better. */
export function isSettled(ranked: Judged[]): boolean {
  const [best] = ranked;
  if (!best || best.reading === 'words' || best.cost > COSTS.convincing) return false;
  const hasEveryWord = ({ reading, cost }: Judged): boolean =>
    reading === 'words' && cost < COSTS.convincing;
  return best.cost <= DOUBTFUL || !best.isAsTyped || !ranked.some(hasEveryWord);
}
