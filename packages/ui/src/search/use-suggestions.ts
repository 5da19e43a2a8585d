import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Api } from '../client/create-api';
import { chooseSuggestions, isWorthSuggesting, type Suggestion } from './suggestions';

/** Longer than the results wait, so that they come first and fast typing asks only once. */
const PAUSE_MS = 220;
const FRESH_MS = 60_000;

/** What the text may become. A failure shows nothing, because the search itself reports it. */
export function useSuggestions({ trpc }: Pick<Api, 'trpc'>, text: string): Suggestion[] {
  const typed = isWorthSuggesting(text) ? text.trim() : '';
  const [asked, setAsked] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setAsked(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  // Each answer is kept under its own query, so a late one cannot replace a newer.
  const { data, isError } = useQuery(
    trpc.catalog.suggest.queryOptions(
      { query: asked },
      { enabled: asked !== '', staleTime: FRESH_MS, refetchOnWindowFocus: false },
    ),
  );
  const [latest, setLatest] = useState({ asked, data });
  if ((data || isError) && data !== latest.data) setLatest({ asked, data });
  // The last answer stays while its words are being added to or erased, and no longer.
  const isAkin = typed.startsWith(latest.asked) || latest.asked.startsWith(typed);
  return typed && isAkin && latest.data ? chooseSuggestions(latest.data) : [];
}
