import type { TermQuery } from '../text/term-query';
import { flagged, holds, keepInPlace, union, type SlotTest } from './slot-lists';
import type { TitleStore } from './title-store';

/** The titles that a term query matches. Only the smallest part of an `and` is ever listed. */
export interface TermSet {
  /** It has no more titles than this. */
  size: number;
  has: SlotTest;
  /** A new list, which the caller may change. */
  slots(): Uint32Array;
}

const EMPTY: TermSet = { size: 0, has: () => false, slots: () => new Uint32Array() };

function listed({ traits }: TitleStore, sorted: Uint32Array): TermSet {
  return {
    size: sorted.length,
    has: (slot) => holds(sorted, slot),
    slots: () => keepInPlace(sorted.slice(), (slot) => traits.has(slot)),
  };
}

function tested({ traits }: TitleStore, has: SlotTest): TermSet {
  return { size: traits.lastSlot + 1, has, slots: () => keepInPlace(traits.slots(), has) };
}

function intersection(store: TitleStore, queries: TermQuery[]): TermSet {
  const parts: TermSet[] = [];
  // A word that is typed fifty times is looked up once.
  for (const query of new Map(queries.map((part) => [JSON.stringify(part), part])).values()) {
    const part = termSet(store, query);
    if (part.size === 0) return EMPTY;
    parts.push(part);
  }
  const [smallest, ...others] = parts.sort((a, b) => a.size - b.size);
  if (!smallest) return { ...tested(store, () => true), slots: () => store.traits.slots() };
  return {
    size: smallest.size,
    has: (slot) => parts.every(({ has }) => has(slot)),
    slots: () => others.reduce((slots, { has }) => keepInPlace(slots, has), smallest.slots()),
  };
}

function alternatives(store: TitleStore, queries: TermQuery[]): TermSet {
  const terms = queries.filter((query) => typeof query === 'string');
  const parts = [
    ...store.having(terms).map((slots) => listed(store, slots)),
    ...queries.filter((query) => typeof query !== 'string').map((query) => termSet(store, query)),
  ].filter(({ size }) => size > 0);
  if (parts.length < 2) return parts[0] ?? EMPTY;
  return {
    size: parts.reduce((sum, { size }) => sum + size, 0),
    has: (slot) => parts.some(({ has }) => has(slot)),
    slots: () =>
      union(
        store,
        parts.map((part) => part.slots()),
      ),
  };
}

export function termSet(store: TitleStore, query: TermQuery): TermSet {
  if (typeof query === 'string') return alternatives(store, [query]);
  if ('and' in query) return intersection(store, query.and);
  if ('or' in query) return alternatives(store, query.or);
  if ('ids' in query)
    return listed(store, Uint32Array.from(new Set(store.slotsOf(query.ids))).sort());
  if ('not' in query) {
    const { has } = termSet(store, query.not);
    return tested(store, (slot) => !has(slot));
  }
  const { labels, traits } = store;
  const wanted = flagged(labels.find(query.facet, query.values), labels.kinds.length);
  return tested(store, (slot) => traits.hasAnyLabel(slot, wanted));
}
