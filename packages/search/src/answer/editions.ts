import { withTerms, type Candidate } from '../engine';
import { MARKS } from '../meaning/meaning-terms';
import { workKey } from '../meaning/work';
import type { Evidence } from './evidence';
import type { Judged } from './judge';
import type { Listing } from './listing';

export interface WorksPage {
  /** The editions of each work on the page, the best match first. */
  works: Candidate[][];
  /** How many of the titles that were read are further editions of another. */
  repeats: number;
}

/** A list no longer than this is read whole, and so its works are counted exactly. */
const READ_AHEAD = 200;
const MOST_EDITIONS = 500;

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

/** A page of works. Editions in the format that was asked for are kept apart from the others. */
export async function pageOfWorks(
  listing: Listing,
  { offset, limit }: { offset: number; limit: number },
  inFormat: Set<string>,
): Promise<WorksPage> {
  const groupOf = (candidate: Candidate): string =>
    `${workKey(candidate)} ${inFormat.has(candidate.id)}`;
  const groups = new Map<string, Candidate[]>();
  let read = 0;
  let hasMore = true;
  do {
    const wanted = Math.max(READ_AHEAD, offset + limit - groups.size);
    const titles = await listing.page(read, wanted);
    for (const title of titles) {
      const group = groupOf(title);
      groups.set(group, [...(groups.get(group) ?? []), title]);
    }
    read += titles.length;
    hasMore = titles.length === wanted;
  } while (hasMore && groups.size < offset + limit);

  const page = new Map([...groups].slice(offset, offset + limit));
  if (hasMore && page.size > 0) {
    const works = [...page.values()].flatMap((editions) => editions.slice(0, 1));
    const terms = { or: works.map((title) => MARKS.work + workKey(title)) };
    for (const title of await listing.having(terms, MOST_EDITIONS)) {
      const editions = page.get(groupOf(title));
      if (editions?.every(({ id }) => id !== title.id)) editions.push(title);
    }
  }
  return { works: [...page.values()], repeats: read - groups.size };
}
