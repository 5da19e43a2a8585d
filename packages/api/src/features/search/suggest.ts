import { seriesLine } from '@carrel/domain';
import type { View } from '../../kernel';
import { loadWorks } from './editions';
import { explain, searchOf } from './search-catalog';

export interface Suggested {
  /** Of a work's editions, the one with a free copy. */
  titles: { id: string; title: string; author: string | null; series: string | null }[];
  authors: string[];
  subjects: string[];
}

export async function suggest({ library, db }: View, input: { query: string }): Promise<Suggested> {
  const { works, ...names } = await searchOf(library).suggest(input.query).catch(explain);
  const titles = (await loadWorks(db, works)).map((hit) => ({
    id: hit.id,
    title: hit.title,
    author: hit.authors[0] ?? null,
    series: seriesLine(hit),
  }));
  return { titles, ...names };
}
