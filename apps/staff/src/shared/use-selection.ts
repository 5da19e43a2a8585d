import { useState } from 'react';
import type { Selection } from './table';

export interface ListSelection extends Selection {
  /** Staff asked for every page, so ticks may be out of sight. */
  spansPages: boolean;
  selectAllPages: (keys: string[]) => void;
}

interface Ticks {
  keys: string[];
  /** The list whose pages were all selected, if any. */
  wholeList?: string;
}

/**
 * A tick lasts only while its row is in sight: a filter, a page turn or a live update takes it off.
 * All pages stay selected until `list`, which stands for the filters, changes.
 */
export function useSelection(list: string, shownKeys: readonly string[]): ListSelection {
  const [ticks, setTicks] = useState<Ticks>({ keys: [] });
  const spansPages = ticks.wholeList === list;
  const keys = spansPages ? ticks.keys : ticks.keys.filter((key) => shownKeys.includes(key));
  // Forgotten, not just hidden, or they would be back when the filter comes off.
  const isStale = !spansPages && (ticks.wholeList !== undefined || keys.length < ticks.keys.length);
  if (isStale) setTicks({ keys });
  return {
    keys,
    spansPages,
    onChange: (next) =>
      setTicks({ keys: next, wholeList: spansPages && next.length > 0 ? list : undefined }),
    selectAllPages: (every) => setTicks({ keys: every, wholeList: list }),
  };
}
