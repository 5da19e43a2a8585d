import type { Candidate, EngineQuery, SearchEngine } from '../engine';
import type { IndexedTitle } from '../indexed-title';
import type { Criteria, SearchField } from '../request';
import { allOf } from '../text/term-query';
import { criteriaQuery } from '../text/terms';
import { hasDigit } from '../text/words';

const PER_TRAIT = 30;
const TELLING_WORDS = 4;

interface Trait {
  weight: number;
  query: Pick<EngineQuery, 'words' | 'terms' | 'filters'>;
}

/** Titles that share the most traits come first, and a rare trait counts for more. */
async function sharing(engine: SearchEngine, traits: Trait[]): Promise<Candidate[]> {
  const scores = new Map<string, { candidate: Candidate; score: number }>();
  const answers = await engine.find(
    traits.map(({ query }) => ({ ...query, sort: 'relevance', offset: 0, limit: PER_TRAIT })),
  );
  for (const [index, { hits, total }] of answers.entries()) {
    const weight = traits[index]?.weight ?? 0;
    for (const candidate of hits) {
      const score = (scores.get(candidate.id)?.score ?? 0) + weight / Math.log(total + 10);
      scores.set(candidate.id, { candidate, score });
    }
  }
  return [...scores.values()].sort((a, b) => b.score - a.score).map(({ candidate }) => candidate);
}

/** Titles with a free copy that share a series, an author or a subject with this one. */
export async function similarTitles(
  engine: SearchEngine,
  title: IndexedTitle,
  limit: number,
): Promise<string[]> {
  function traits(field: SearchField, texts: (string | null)[], weight: number): Trait[] {
    return texts.slice(0, 3).flatMap((text) => {
      const criteria: Criteria = { field, text: text ?? '' };
      const terms = criteriaQuery(criteria);
      const filters = { available: true };
      const others = allOf([terms, { not: { ids: [title.id] } }]);
      return terms ? { weight, query: { words: [], terms: others, filters } } : [];
    });
  }

  const similar = await sharing(engine, [
    ...traits('series', [title.series], 3),
    ...traits('author', title.authors, 2),
    ...traits('subject', title.subjects, 1),
    ...traits('tag', title.tags, 0.5),
    ...traits('subject', [title.category], 0.5),
  ]);
  return similar.slice(0, limit).map(({ id }) => id);
}

/** For a query that matched nothing: titles that have some of its longer words. */
export function partialMatches(engine: SearchEngine, query: Trait['query']): Promise<Candidate[]> {
  const { words, terms, filters } = query;
  const telling = words
    .filter((word) => words.length > 1 && word.length > 3 && !hasDigit(word))
    .sort((a, b) => b.length - a.length)
    .slice(0, TELLING_WORDS);
  return sharing(
    engine,
    telling.map((word) => ({ weight: 1, query: { words: [word], terms, filters } })),
  );
}
