import type { IndexedTitle } from '@carrel/search';
import { isWanted, type KnownItemQuery } from './corpus';

export type Listed = Pick<IndexedTitle, 'title' | 'authors' | 'subjects'>;

/** Returns the first ten hits. */
export type Searcher = (query: string) => Promise<Listed[]>;

export interface Outcome extends KnownItemQuery {
  place: number;
  ms: number;
  first: string | undefined;
}

export async function runQueries(search: Searcher, queries: KnownItemQuery[]): Promise<Outcome[]> {
  const outcomes = [];
  for (const query of queries) {
    const startedAt = performance.now();
    const titles = (await search(query.query)).map(({ title }) => title);
    const ms = performance.now() - startedAt;
    const place = titles.findIndex((title) => isWanted(title, query.wanted)) + 1 || Infinity;
    outcomes.push({ ...query, place, ms, first: titles[0] });
  }
  return outcomes;
}

export function percentile(values: number[], share: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
  return Number(value?.toFixed(1));
}

function percentWithin(outcomes: Outcome[], place: number): number {
  const found = outcomes.filter((outcome) => outcome.place <= place);
  return Number(((100 * found.length) / outcomes.length).toFixed(1));
}

export function latency(times: number[]): Record<string, number> {
  return { 'p50 ms': percentile(times, 0.5), 'p95 ms': percentile(times, 0.95) };
}

export function summarise(outcomes: Outcome[]): Record<string, number | string> {
  const kinds = [...new Set(outcomes.map(({ kind }) => kind))];
  const [weakest] = kinds
    .map((kind) => ({
      kind,
      share: percentWithin(
        outcomes.filter((outcome) => outcome.kind === kind),
        5,
      ),
    }))
    .sort((a, b) => a.share - b.share);
  return {
    'first %': percentWithin(outcomes, 1),
    'top five %': percentWithin(outcomes, 5),
    'weakest kind, top five %': `${weakest?.kind} ${weakest?.share}`,
    ...latency(outcomes.map(({ ms }) => ms)),
  };
}
