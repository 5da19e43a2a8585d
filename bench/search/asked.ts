import { join } from 'node:path';
import { readRows, readTable } from './corpus';
import type { Listed, Searcher } from './measure';

/** A query in people's own words. With no field, the right answer is that nothing matches. */
export interface AskedQuery {
  kind: string;
  query: string;
  field?: string;
  pattern: RegExp;
}

export interface Answered extends AskedQuery {
  isRight: boolean;
  ms: number;
  first: string | undefined;
}

function toQueries([, ...rows]: string[][]): AskedQuery[] {
  return rows.map(([kind = '', query = '', field, pattern = '']) => ({
    kind,
    query,
    field,
    pattern: new RegExp(pattern, 'i'),
  }));
}

/** The files in `queries/` are model-written and model-labelled, as the corpus's own is. */
export function readAskedSets(corpus: string): Record<string, AskedQuery[]> {
  const own = (name: string): string[][] => readRows(join(import.meta.dirname, 'queries', name));
  return {
    corpus: toQueries(readTable(corpus, 'asked.tsv')),
    tuning: toQueries(own('tuning.tsv')),
    'held out': toQueries(own('held-out.tsv')),
    'nothing to find': toQueries(own('absent.tsv').map(([query = '']) => ['absent', query])),
  };
}

/** A title must come first; an author or a subject must fill three of the top five. */
function isRight({ field, pattern }: AskedQuery, hits: Listed[]): boolean {
  if (!field) return hits.length === 0;
  if (field === 'title') return pattern.test(hits[0]?.title ?? '');
  const fitting = hits
    .slice(0, 5)
    .filter((hit) =>
      hit[field === 'author' ? 'authors' : 'subjects'].some((text) => pattern.test(text)),
    );
  return fitting.length >= 3;
}

export async function runAsked(search: Searcher, queries: AskedQuery[]): Promise<Answered[]> {
  const answers = [];
  for (const asked of queries) {
    const startedAt = performance.now();
    const hits = await search(asked.query);
    const ms = performance.now() - startedAt;
    answers.push({ ...asked, isRight: isRight(asked, hits), ms, first: hits[0]?.title });
  }
  return answers;
}

export function percentRight(answers: Answered[]): number {
  const right = answers.filter((answer) => answer.isRight);
  return Number(((100 * right.length) / answers.length).toFixed(1));
}

export function percentRightByKind(answers: Answered[]): Record<string, number> {
  const kinds = [...new Set(answers.map(({ kind }) => kind))];
  return Object.fromEntries(
    kinds.map((kind) => [kind, percentRight(answers.filter((answer) => answer.kind === kind))]),
  );
}
