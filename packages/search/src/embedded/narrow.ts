import { wantedShelves } from '../engine';
import { LIST_FACETS, type Filters } from '../request';
import type { LabelKind } from './labels';
import { flagged, keepInPlace, type SlotTest } from './slot-lists';
import type { TitleStore } from './title-store';
import { NO_DATE } from './trait-table';

function testsFor(store: TitleStore, filters: Filters): SlotTest[] {
  const { traits, labels } = store;
  const tests: SlotTest[] = [];
  function byLabels(kind: LabelKind, values: string[], wanted: boolean): void {
    const flags = flagged(labels.find(kind, values), labels.kinds.length);
    tests.push((slot) => traits.hasAnyLabel(slot, flags) === wanted);
  }

  for (const facet of LIST_FACETS) {
    if (filters[facet]?.length) byLabels(facet, filters[facet], true);
  }
  if (filters.available !== undefined) byLabels('free', wantedShelves(filters), filters.available);
  if (filters.yearFrom !== undefined || filters.yearTo !== undefined) {
    const from = filters.yearFrom === undefined ? NO_DATE + 1 : filters.yearFrom * 10_000;
    const before = ((filters.yearTo ?? Infinity) + 1) * 10_000;
    tests.push((slot) => traits.date(slot) >= from && traits.date(slot) < before);
  }
  return tests;
}

/** Returns a function that drops, in place, the slots that the filters rule out. */
export function narrowing(
  store: TitleStore,
  filters: Filters,
): (slots: Uint32Array) => Uint32Array {
  const tests = testsFor(store, filters);
  return (slots) => tests.reduce(keepInPlace, slots);
}
