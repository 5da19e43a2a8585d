import { findOne, withTerms, type Candidate, type SearchEngine } from '../engine';
import type { Matches } from '../interpreting/matches';
import { WHOLE_SERIES } from '../interpreting/probes';
import { seriesSenses } from '../meaning/profile';
import type { SeriesPlace } from '../meaning/series';
import { sensesOf } from '../meaning/tokens';
import { placeInSeries } from '../ranking/as-series';
import type { Criteria, SearchRequest } from '../request';
import { criteriaQuery } from '../text/terms';

function namesSeries(criteria: Criteria): boolean {
  if ('field' in criteria) return criteria.field === 'series' && criteria.text.trim() !== '';
  return ('and' in criteria ? criteria.and : criteria.or).some(namesSeries);
}

function nameOf({ name }: SeriesPlace): string {
  return seriesSenses(sensesOf(name)).join(' ');
}

function bySeries({ series: [a] }: Candidate, { series: [b] }: Candidate): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return nameOf(a).localeCompare(nameOf(b)) || placeInSeries(a.number) - placeInSeries(b.number);
}

/** An advanced search for a series lists it by volume. */
export async function inSeriesOrder(
  engine: SearchEngine,
  matches: Matches,
  { criteria }: SearchRequest,
): Promise<Matches> {
  if (!criteria || !namesSeries(criteria)) return matches;
  const { hits } = await findOne(engine, withTerms(criteriaQuery(criteria), WHOLE_SERIES));
  return {
    ...matches,
    ranked: hits.sort(bySeries).map((candidate) => ({ candidate, reading: 'series', cost: 0 })),
  };
}
