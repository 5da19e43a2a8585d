import type { Candidate } from '../engine';
import { MARKS } from '../meaning/meaning-terms';
import { workKey } from '../meaning/work';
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
