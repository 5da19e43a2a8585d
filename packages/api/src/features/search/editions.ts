import type { Db } from '@carrel/db';
import { loadHits, type Hit } from './hits';

export interface Work extends Hit {
  /** Its other editions that match, when the search groups them. */
  editions: Hit[];
}

/** The best match leads, unless it is out and an edition in its language is free. */
function withFreeCopyInFront(editions: Hit[]): Work[] {
  const [best] = editions;
  if (!best) return [];
  const isReadable = ({ language }: Hit): boolean =>
    !language || !best.language || language === best.language;
  const front = editions.find((hit) => hit.available > 0 && isReadable(hit)) ?? best;
  const others = editions.filter((hit) => hit !== front);
  const freeFirst = others.toSorted((a, b) => Math.sign(b.available) - Math.sign(a.available));
  return [{ ...front, editions: freeFirst }];
}

/** Takes the ids of each work's editions, the best match first. */
export async function loadWorks(db: Db, works: string[][], query = ''): Promise<Work[]> {
  const hits = new Map((await loadHits(db, works.flat(), query)).map((hit) => [hit.id, hit]));
  return works.flatMap((work) => withFreeCopyInFront(work.flatMap((id) => hits.get(id) ?? [])));
}
