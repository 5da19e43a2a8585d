import { refuse } from '@carrel/domain';
import {
  SearchUnavailableError,
  type CatalogSearch,
  type EngineName,
  type FacetCounts,
} from '@carrel/search';
import type { z } from 'zod';
import type { Library, Tx, View } from '../../kernel';
import { synonymsOf } from '../synonyms';
import { loadWorks, type Work } from './editions';
import { loadHits, type Hit } from './hits';
import { withLabels } from './labels';
import { textsOf, type searchInput } from './search-input';

export interface SearchAnswer {
  hits: Work[];
  total: number;
  facets: FacetCounts | null;
  didYouMean: string | null;
  /** The words, as typed, that the best match does not have. */
  setAside: string[];
  /** Offered when nothing matches, or when nothing that matches has a free copy. */
  similar: Hit[];
  engine: EngineName;
}

const SIMILAR_SHOWN = 6;

export function searchOf({ services }: Library): CatalogSearch {
  return (
    services.search ?? refuse('SEARCH_UNAVAILABLE', 'Search is not running. Try again in a moment.')
  );
}

export function explain(error: unknown): never {
  if (error instanceof SearchUnavailableError) refuse('SEARCH_UNAVAILABLE', error.message);
  throw error;
}

export async function similarTo(
  { library, db }: View,
  input: { titleId: string; limit: number },
): Promise<Hit[]> {
  return loadHits(db, await searchOf(library).similar(input.titleId, input.limit).catch(explain));
}

export async function searchCatalog(
  view: View,
  request: z.infer<typeof searchInput>,
): Promise<SearchAnswer> {
  const asked = { ...(await withLabels(view, request)), synonyms: await synonymsOf(view) };
  const { ids, editions, similarIds, ...found } = await searchOf(view.library)
    .search(asked)
    .catch(explain);
  const words = [...textsOf(request.criteria), request.query].join(' ');
  const works = ids.map((id) => [id, ...(editions[id] ?? [])]);
  const hits = await loadWorks(view.db, works, words);
  const [first] = hits;
  const allOut =
    first &&
    hits.length === found.total &&
    hits.flatMap((hit) => [hit, ...hit.editions]).every(({ available }) => available === 0);
  const similar = allOut
    ? await similarTo(view, { titleId: first.id, limit: SIMILAR_SHOWN })
    : await loadHits(view.db, similarIds);
  return { hits, ...found, similar };
}

export async function rebuildSearch(tx: Tx): Promise<null> {
  searchOf(tx.library).rebuild();
  await tx.emit({ type: 'search.rebuild_requested' });
  return null;
}
