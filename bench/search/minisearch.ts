import type { IndexedTitle } from '@carrel/search';
import MiniSearch from 'minisearch';
import type { Searcher } from './measure';

function edits(word: string): number {
  if (word.length >= 5) return 2;
  return word.length >= 3 ? 1 : 0;
}

/** The baseline, set up as the corpus's notes describe it. */
export function miniSearcher(titles: IndexedTitle[]): Searcher {
  const index = new MiniSearch({
    fields: ['title', 'authors', 'subjects'],
    processTerm: (term) => term.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase(),
    searchOptions: {
      boost: { title: 4, authors: 2 },
      fuzzy: edits,
      prefix: (_, position, terms) => position === terms.length - 1,
    },
  });
  index.addAll(
    titles.map(({ id, title, authors, subjects }) => ({
      id,
      title,
      authors: authors.join(' '),
      subjects: subjects.join(' '),
    })),
  );
  const byId = new Map(titles.map((title) => [title.id, title]));
  return async (query) => {
    const all = index.search(query, { combineWith: 'AND' });
    const hits = all.length > 0 ? all : index.search(query, { combineWith: 'OR' });
    return hits.slice(0, 10).flatMap((hit) => byId.get(String(hit.id)) ?? []);
  };
}
