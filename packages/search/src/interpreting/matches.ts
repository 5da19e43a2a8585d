import { hasAskingWords, type Question } from '../asking/question';
import { COSTS, type Reading } from '../ranking/verdict';
import type { TermQuery } from '../text/term-query';
import type { Evidence, Probed } from './evidence';
import type { Judged } from './judge';
import { steering } from './word-terms';

/** The titles that a query means: the best of them in order, and how to ask for all the others. */
export interface Matches {
  ranked: Judged[];
  /** Titles that have all of these match too. Empty when they are all among the ranked. */
  words: string[];
  /** So do titles that have any of these. */
  terms: TermQuery[];
  /** Sets too large to rank, such as all of an author's books. Each is listed at its cost. */
  tiers: { terms: TermQuery; cost: number }[];
}

export const NO_MATCHES: Matches = { ranked: [], words: [], terms: [], tiers: [] };

const LAST_FEW = 10;
const LISTED_WHOLE: Reading[] = ['label', 'author', 'topic'];

/** "The Secret History" is a title, and no request for all that has "secret" in it. */
function idleReadings(question: Question, best: Judged | undefined): Reading[] {
  if (!best?.isAsTyped || best.cost >= COSTS.wanted || !hasAskingWords(question)) return [];
  const asksForMore = question.want !== undefined || steering(question) !== undefined;
  return asksForMore ? ['words'] : ['words', 'topic', 'author', 'series'];
}

function tiersOf(unranked: Probed[], verdicts: Map<string, Judged>): Matches['tiers'] {
  return unranked
    .filter(({ reading }) => LISTED_WHOLE.includes(reading))
    .flatMap(({ terms, hits, reading }) => {
      const costs = hits
        .flatMap(({ id }) => verdicts.get(id) ?? [])
        .filter((verdict) => verdict.reading === reading && verdict.cost < COSTS.acrossSubjects)
        .map(({ cost }) => cost);
      return costs.length > 0 ? { terms, cost: Math.max(...costs) } : [];
    })
    .sort((a, b) => a.cost - b.cost);
}

/** Adds, to the titles that were ranked, the rest of each set that they were the first of. */
export function matchesOf(
  evidence: Evidence,
  question: Question,
  judged: Judged[],
  shelf: Probed,
): Matches {
  const idle = idleReadings(question, judged[0]);
  const spelled = evidence.spelled.findLast(({ total }) => total > 0);
  const hasWords = new Set(spelled?.hits.map(({ id }) => id));
  const ranked = judged.filter(
    ({ reading, candidate }) => !idle.includes(reading) || hasWords.has(candidate.id),
  );
  const verdicts = new Map(ranked.map((verdict) => [verdict.candidate.id, verdict]));
  const unranked = [...evidence.attempts.flatMap(({ probed }) => probed), shelf].filter(
    ({ reading, hits, total }) =>
      total > hits.length && !idle.includes(reading) && hits.some(({ id }) => verdicts.has(id)),
  );
  // The engines list slips last, so if the last few were all turned away the rest are no better.
  const hasMore =
    spelled &&
    spelled.total > spelled.hits.length &&
    spelled.hits.slice(-LAST_FEW).some(({ id }) => verdicts.has(id));
  return {
    ranked,
    words: hasMore ? spelled.words : [],
    terms: unranked.map(({ terms }) => terms),
    tiers: tiersOf(unranked, verdicts),
  };
}
