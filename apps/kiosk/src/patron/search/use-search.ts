import { useEffectEvent, useLayoutEffect, useState } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import { readSearch, searchLink, type Search } from './search-state';

/** Safari throws when a page changes its address over 100 times in 10 seconds (30 in older ones). */
const ADDRESS_PAUSE_MS = 300;

interface CurrentSearch {
  search: Search;
  /** Nothing is being searched for. */
  isBrowsing: boolean;
  change: (fields: Search) => void;
  /** For each keystroke. The address follows once typing has paused. */
  type: (query: string) => void;
}

/** The search that the address holds. */
export function useSearch(): CurrentSearch {
  const [, navigate] = useLocation();
  const [params] = useSearchParams();
  const [typed, setTyped] = useState<string>();
  const inAddress = readSearch(params);
  const search = typed === undefined ? inAddress : { ...inAddress, query: typed, page: 1 };
  const isBrowsing = searchLink(inAddress) === '/';

  /** Refining a search is not a step back, though starting one is. */
  function change(fields: Search): void {
    setTyped(undefined);
    navigate(searchLink({ ...search, page: 1, ...fields }), { replace: !isBrowsing });
  }

  /** The first letter and the emptying of the box change the page, so they do not wait. */
  function type(query: string): void {
    if (isBrowsing || query === '') change({ query });
    else setTyped(query);
  }

  const publish = useEffectEvent(() => change({}));
  // While the next page's code loads, this page is only hidden, which ends only its layout effects.
  useLayoutEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => publish(), ADDRESS_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return { search, isBrowsing, change, type };
}
