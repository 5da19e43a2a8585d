import { withTerms } from '../engine';
import { MARKS } from '../meaning/meaning-terms';
import { workKey } from '../meaning/work';
import type { Evidence } from './evidence';
import type { Judged } from './judge';

const MOST_EDITIONS = 200;

/** Adds each work's other editions, whose records may lack the series or the subject that matched. */
export async function withEditions(evidence: Evidence, ranked: Judged[]): Promise<Judged[]> {
  if (ranked.length === 0) return ranked;
  const works = new Map(
    ranked.toReversed().map((verdict) => [workKey(verdict.candidate), verdict]),
  );
  const ids = ranked.map(({ candidate }) => candidate.id);
  const anyWork = { or: [...works.keys()].map((key) => MARKS.work + key) };
  const [found] = await evidence.gather({
    others: [withTerms({ and: [anyWork, { not: { ids } }] }, MOST_EDITIONS)],
  });
  const others = (found?.hits ?? []).flatMap((candidate) => {
    const verdict = works.get(workKey(candidate));
    return verdict ? { ...verdict, candidate } : [];
  });
  return [...ranked, ...others];
}
