import type { SearchResponse } from 'meilisearch';
import type { Candidate, Found } from '../engine';
import { commonestFirst, mapFacets } from '../request';
import type { StoredCandidate } from './documents';

type Result = Pick<SearchResponse, 'hits' | 'estimatedTotalHits' | 'facetDistribution'>;

function candidatesOf(result: Result | undefined): Candidate[] {
  return ((result?.hits ?? []) as StoredCandidate[]).map(
    ({ candidate }) => JSON.parse(candidate) as Candidate,
  );
}

export function toFound(...[matches, nearMisses]: Result[]): Found {
  const distribution = matches?.facetDistribution;
  const facets =
    distribution &&
    mapFacets((facet) =>
      commonestFirst(
        Object.entries(distribution[facet] ?? {}).map(([value, count]) => ({ value, count })),
      ),
    );
  return {
    hits: candidatesOf(matches),
    nearMisses: candidatesOf(nearMisses),
    total: matches?.estimatedTotalHits ?? 0,
    facets: facets ?? null,
  };
}

export function toSum(counts: Result[]): Found {
  const total = counts.reduce((sum, count) => sum + (count.estimatedTotalHits ?? 0), 0);
  return { ...toFound(), total };
}
