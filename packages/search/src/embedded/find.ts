import type { EngineQuery, Found } from '../engine';
import { commonestFirst, mapFacets, MAX_FACET_VALUES, type FacetCounts } from '../request';
import { narrowing } from './narrow';
import { flagged, keepInPlace, union } from './slot-lists';
import { termSet } from './term-sets';
import type { TitleStore } from './title-store';
import { NO_DATE } from './trait-table';
import type { WordMatches } from './scoreboard';
import type { WordMatcher } from './word-matcher';

const NEAR_MISSES = 20;
/** More than any match of the words costs. */
const WITHOUT_WORDS = 1e12;
const LONGEST_TITLE = 10_000;

type Cost = (item: number) => number;

/** The `count` cheapest items in order, without sorting the rest. */
function cheapest(items: ArrayLike<number>, count: number, costOf: Cost): number[] {
  let kept: { item: number; cost: number }[] = [];
  let bar = Infinity;
  function trim(): void {
    kept = kept.sort((a, b) => a.cost - b.cost).slice(0, count);
    bar = kept.at(-1)?.cost ?? -Infinity;
  }

  for (let index = 0; index < items.length; index++) {
    const item = items[index] ?? 0;
    const cost = costOf(item);
    if (cost < bar && kept.push({ item, cost }) > 2 * count) trim();
  }
  trim();
  return kept.map(({ item }) => item);
}

function countFacets({ traits, labels }: TitleStore, slots: Uint32Array): FacetCounts {
  const counts = new Uint32Array(labels.kinds.length);
  for (let index = 0; index < slots.length; index++) traits.tallyLabels(slots[index] ?? 0, counts);
  const used = mapFacets((): number[] => []);
  for (let label = 0; label < counts.length; label++) {
    const kind = counts[label] ? labels.kinds[label] : undefined;
    if (kind && kind !== 'free') used[kind].push(label);
  }
  return mapFacets((facet) => {
    const commonest = cheapest(used[facet], MAX_FACET_VALUES, (label) => -(counts[label] ?? 0));
    return commonestFirst(
      commonest.map((label) => ({
        value: labels.value(label),
        count: counts[label] ?? 0,
      })),
    );
  });
}

function firstInOrder(
  store: TitleStore,
  slots: Uint32Array,
  query: EngineQuery,
  relevance: Cost,
): number[] {
  const { traits } = store;
  const count = query.offset + query.limit;
  if (query.limit === 0) return [];
  if (query.sort === 'title') return store.firstByTitle(slots, count);
  const popularity: Cost = (slot) => -traits.popularity(slot);
  const costs: Record<typeof query.sort, Cost> = {
    relevance,
    popularity,
    newest: (slot) => -traits.date(slot),
    oldest: (slot) => (traits.date(slot) === NO_DATE ? -NO_DATE : traits.date(slot)),
  };
  return cheapest(slots, count, costs[query.sort]);
}

/** The titles that have the words or the terms that stand in for them, and the cost of each. */
function withWords(
  store: TitleStore,
  matches: WordMatches,
  { orTerms }: EngineQuery,
): { slots: Uint32Array; cost: Cost } {
  if (!orTerms) return matches;
  const hasWords = flagged(matches.slots, store.traits.lastSlot + 1);
  const others = termSet(store, orTerms).slots();
  return {
    slots: union(store, [matches.slots, others]),
    cost: (slot) => (hasWords[slot] ? matches.cost(slot) : WITHOUT_WORDS + plainCost(store, slot)),
  };
}

function plainCost({ traits }: TitleStore, slot: number): number {
  return traits.keyLength(slot) - traits.popularity(slot) * LONGEST_TITLE;
}

export function find(store: TitleStore, matcher: WordMatcher, query: EngineQuery): Found<string> {
  const { words, within, terms } = query;
  const filter = narrowing(store, query.filters);
  const required = termSet(store, terms ?? { and: [] });
  const narrow = (slots: Uint32Array): Uint32Array =>
    filter(terms ? keepInPlace(slots, required.has) : slots);
  const matches = words.length > 0 ? matcher.match(words, within) : undefined;
  const found = matches && withWords(store, matches, query);
  const slots = found ? narrow(found.slots) : filter(required.slots());
  const cost = found?.cost ?? ((slot: number): number => plainCost(store, slot));
  const nearMisses =
    matches && query.nearMisses
      ? cheapest(narrow(matches.nearMisses), NEAR_MISSES, matches.cost)
      : [];
  return {
    hits: store.candidates(firstInOrder(store, slots, query, cost).slice(query.offset)),
    nearMisses: store.candidates(nearMisses),
    total: slots.length,
    facets: query.facets ? countFacets(store, slots) : null,
  };
}
