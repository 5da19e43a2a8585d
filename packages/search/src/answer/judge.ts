import type { Question } from '../asking/question';
import type { Candidate } from '../engine';
import { asSpelled, hasNumbers, quotes } from '../ranking/as-spelled';
import { byMeaning, type Meaning, type Profiled } from '../ranking/by-meaning';
import { cheapest, COSTS, NO_VERDICT, type Verdict } from '../ranking/verdict';
import { isKind } from '../ranking/word-match';
import type { Attempt, Evidence } from './evidence';
import { hasAskingWords } from './probes';

export interface Judged extends Verdict {
  candidate: Candidate;
  /** The query's own letters are the reason, and not what was made of them. */
  isAsTyped?: boolean;
}

/** For each kind, format or language asked for that a title is not. An edition is not passed over. */
const UNSTEERED = { title: 0.012, other: 0.03 };

function idsOf(candidates: Candidate[]): Set<string> {
  return new Set(candidates.map(({ id }) => id));
}

function meaningsOf({ question, penalty, probed }: Attempt, pool: Profiled[]): Meaning[] {
  const topics = probed.find(({ isHeading }) => isHeading)?.total ?? 0;
  if (question.telling.length > 0) {
    return byMeaning(question, pool, topics).map((meaning) => ({
      ...meaning,
      cost: meaning.cost + penalty,
    }));
  }
  // "Audiobooks for kids" asks for a kind of title and nothing more.
  const steered = idsOf(probed.flatMap(({ hits }) => hits));
  return pool.map(({ candidate }) => ({
    ...(steered.has(candidate.id) ? { reading: 'topic', cost: COSTS.topic } : NO_VERDICT),
    isAboutAuthor: false,
  }));
}

export function unsteered(question: Question, { candidate, profile }: Profiled): number {
  const { kinds, languages } = question;
  const isInOtherLanguage = languages.length > 0 && !languages.includes(candidate.language ?? '');
  return kinds.filter((kind) => !isKind(profile, kind)).length + Number(isInOtherLanguage);
}

export function steerCost({ reading }: Verdict): number {
  return reading === 'title' ? UNSTEERED.title : reading === 'series' ? 0 : UNSTEERED.other;
}

function spellingOf(evidence: Evidence, candidate: Candidate, question: Question): Verdict {
  return cheapest(
    evidence.spelled.map(({ words, penalty, hits, nearMisses }) => {
      const isHit = hits.some(({ id }) => id === candidate.id);
      const isNear = !isHit && nearMisses.some(({ id }) => id === candidate.id);
      if (isNear && !hasNumbers(words, candidate)) return undefined;
      const { reading, cost } = asSpelled(words, candidate);
      if (!isHit && reading === 'words' && cost >= COSTS.scatteredTypos) return undefined;
      const isQuoted =
        penalty === 0 && words.length > 1 && hasAskingWords(question) && quotes(words, candidate);
      const least = isQuoted ? Math.min(cost, COSTS.quoted + cost / 100) : cost;
      return { reading, cost: least + penalty };
    }),
  );
}

/** A near miss is a match only when it reads better than every real one, and nearly the best. */
function withoutFarMisses(judged: Judged[], isMatch: (entry: Judged) => boolean): Judged[] {
  const toBeat = cheapest(judged.filter(isMatch)).cost;
  const best = cheapest(judged).cost;
  return judged.filter((entry) => isMatch(entry) || (entry.cost < toBeat && entry.cost < best + 1));
}

/** The titles that match in some reading of the query, the best first. */
export function judge(evidence: Evidence, question: Question): Judged[] {
  const pool = evidence.candidates().map((candidate) => evidence.profiled(candidate));
  const meanings = evidence.attempts.map((attempt) => meaningsOf(attempt, pool));
  const matches = idsOf(evidence.spelled.flatMap(({ hits }) => hits));
  const judged = pool.map((entry, index): Judged => {
    const { candidate } = entry;
    const own = meanings.flatMap((list) => list[index] ?? []);
    const meant = cheapest(own);
    if (meant.cost < Infinity) matches.add(candidate.id);
    const spelled = spellingOf(evidence, candidate, question);
    const isAsTyped = spelled.cost <= meant.cost;
    const { reading, cost } = isAsTyped ? spelled : meant;
    const about = own.find(({ isAboutAuthor }) => isAboutAuthor);
    const floor =
      about && !hasAskingWords(question)
        ? COSTS.topic + (evidence.attempts[own.indexOf(about)]?.penalty ?? 0)
        : -Infinity;
    const steer = isAsTyped ? 0 : unsteered(question, entry) * steerCost(meant);
    return { candidate, reading, isAsTyped, cost: Math.max(cost, floor + cost / 100) + steer };
  });
  const possible = judged.filter(({ cost }) => cost < Infinity);
  return withoutFarMisses(possible, ({ candidate }) => matches.has(candidate.id)).sort(
    (a, b) => a.cost - b.cost,
  );
}
