import type { missedSearches } from '@carrel/db/schema/searches';
import { wordingKey } from '@carrel/domain';

export type MissedSearch = typeof missedSearches.$inferSelect;

const MOST_KEPT = 1000;
/** Room that goes to the latest, so that a full list still takes in what is new. */
const KEPT_FOR_LATEST = 300;

function byLatest(one: MissedSearch, other: MissedSearch): number {
  return other.lastAskedOn.localeCompare(one.lastAskedOn);
}

function byMostAsked(one: MissedSearch, other: MissedSearch): number {
  return other.count - one.count || byLatest(one, other);
}

/** One row for each wording, with the first spelling and the last outcome. */
export function addedUp(searches: MissedSearch[]): MissedSearch[] {
  const byKey = new Map<string, MissedSearch>();
  for (const search of searches) {
    const key = wordingKey(search.query);
    const known = byKey.get(key) ?? { ...search, count: 0 };
    const latest = known.lastAskedOn > search.lastAskedOn ? known : search;
    byKey.set(key, { ...latest, query: known.query, count: known.count + search.count });
  }
  return [...byKey.values()];
}

/** One person's keystrokes can reach different servers, which each take theirs for the last. */
export function withoutHalfTyped(searches: MissedSearch[]): MissedSearch[] {
  const keyed = searches.map((search) => ({ search, key: wordingKey(search.query) }));
  keyed.sort((one, other) => (one.key < other.key ? -1 : 1));
  const whole = keyed.filter(({ search, key }, index) => {
    if (search.count > 1 || !/\p{L}$/u.test(key)) return true;
    const next = keyed[index + 1];
    const goesOn = next?.key.startsWith(key) && /^\p{L}/u.test(next.key.slice(key.length));
    return !(goesOn && next?.search.lastAskedOn === search.lastAskedOn);
  });
  return whole.map(({ search }) => search);
}

export function worthKeeping(searches: MissedSearch[]): MissedSearch[] {
  const ranked = searches.toSorted(byMostAsked);
  const others = ranked.splice(MOST_KEPT - KEPT_FOR_LATEST);
  return [...ranked, ...others.toSorted(byLatest).slice(0, KEPT_FOR_LATEST)];
}
