import type { Question } from '../asking/question';
import { withTerms } from '../engine';
import { workKey } from '../meaning/work';
import type { TermQuery } from '../text/term-query';
import type { Evidence } from './evidence';
import { UNSTEERED, type Judged } from './judge';

const JUST_AHEAD = 1e-7;

/** Formats change with the copies, so they are asked for once the best titles are known. */
async function findInFormat(
  evidence: Evidence,
  { formats }: Question,
  ranked: Judged[],
): Promise<Set<string>> {
  if (formats.length === 0 || ranked.length === 0) return new Set();
  const ids = ranked.map(({ candidate }) => candidate.id);
  const terms: TermQuery = { and: [{ ids }, { facet: 'format', values: formats }] };
  const [found] = await evidence.gather({ others: [withTerms(terms, ids.length)] });
  return new Set(found?.hits.map(({ id }) => id));
}

/** Brings forward the titles in the format asked for: to the front of their work, author or topic. */
export async function steerByFormat(
  evidence: Evidence,
  question: Question,
  ranked: Judged[],
): Promise<{ steered: Judged[]; inFormat: Set<string> }> {
  const inFormat = await findInFormat(evidence, question, ranked);
  if (inFormat.size === 0) return { steered: ranked, inFormat };
  const bestOfWork = new Map(
    ranked.toReversed().map(({ candidate, cost }) => [workKey(candidate), cost]),
  );
  const steered = ranked.map((verdict) => {
    const { candidate, cost, reading } = verdict;
    if (inFormat.has(candidate.id)) {
      return { ...verdict, cost: (bestOfWork.get(workKey(candidate)) ?? cost) - JUST_AHEAD };
    }
    return reading === 'title' || reading === 'part'
      ? verdict
      : { ...verdict, cost: cost + UNSTEERED.other };
  });
  return { steered, inFormat };
}
