import type { Found } from '../engine';
import { LIST_FACETS, type Facet, type FacetCounts, type Filters } from '../request';

type Recount = (query: {
  filters: Filters;
  facets: boolean;
}) => Promise<Pick<Found, 'total' | 'facets'>>;

async function countAvailability(filters: Filters, recount: Recount): Promise<FacetCounts[Facet]> {
  const [free, out] = await Promise.all([
    recount({ filters: { ...filters, available: true }, facets: false }),
    recount({ filters: { ...filters, available: false }, facets: false }),
  ]);
  const counts = [
    { value: 'available', count: free.total },
    { value: 'unavailable', count: out.total },
  ];
  return counts.filter(({ count }) => count > 0);
}

/** Counts each facet that is in use without its own filter, so that its other values stay on offer. */
export async function widenFacets(
  counts: FacetCounts,
  filters: Filters,
  recount: Recount,
): Promise<FacetCounts> {
  const widened = { ...counts };
  async function widen(facet: Facet, lifted: Filters): Promise<void> {
    widened[facet] =
      (await recount({ filters: { ...filters, ...lifted }, facets: true })).facets?.[facet] ?? [];
  }

  const inUse = LIST_FACETS.filter((facet) => filters[facet]?.length);
  const hasYears = filters.yearFrom !== undefined || filters.yearTo !== undefined;
  await Promise.all([
    ...inUse.map((facet) => widen(facet, { [facet]: undefined })),
    hasYears && widen('decade', { yearFrom: undefined, yearTo: undefined }),
  ]);
  if (filters.available !== undefined || inUse.includes('branch') || inUse.includes('format')) {
    widened.availability = await countAvailability(filters, recount);
  }
  return widened;
}
