import { toIsbn13 } from '@carrel/domain';
import { readQuestion, type Question } from '../asking/question';
import { NOTHING_FOUND, withTerms, type Candidate, type SearchEngine } from '../engine';
import type { SearchRequest } from '../request';
import type { TermQuery } from '../text/term-query';
import { identifierQuery } from '../text/terms';
import { queryWords } from '../text/words';
import { Evidence } from './evidence';
import { bestFirst, judge, steerCost, type Judged } from './judge';
import { judgeLabels, labelQueries, shelfTerms } from './labels';
import { matchesOf, NO_MATCHES, type Matches } from './matches';
import { LONGEST_SPELLED, rankWords } from './rank-words';

export interface Interpretation extends Matches {
  /** Folded words. */
  setAside: string[];
  nearMisses: Candidate[];
  /** The ids of the ranked titles that are in the format that the query asks for. */
  inFormat: Set<string>;
}

const ISBN_LABEL = /^isbn(?:-?1[03])?:?\s*/i;

function exactly(...terms: TermQuery[]): Interpretation {
  return { ...NO_MATCHES, terms, setAside: [], nearMisses: [], inFormat: new Set() };
}

/** Formats change with the copies, so they are asked for once the best titles are known. */
async function findInFormat(
  evidence: Evidence,
  { formats }: Question,
  ranked: Judged[],
): Promise<Set<string>> {
  if (formats.length === 0 || ranked.length === 0) return new Set();
  const ids = ranked.map(({ candidate }) => candidate.id);
  const terms: TermQuery = { and: [{ ids }, { facet: 'format', values: formats }] };
  const [found] = await evidence.gather({ others: [withTerms(terms, ids.length)] });
  return new Set(found?.hits.map(({ id }) => id));
}

/** Works out which titles a query means, and in what order. Filters play no part in that. */
export async function interpret(
  engine: SearchEngine,
  { query = '', barcodes = [], synonyms }: SearchRequest,
): Promise<Interpretation> {
  if (query.trim() === '') return exactly({ and: [] });
  const text = query.normalize('NFKC').trim().replace(ISBN_LABEL, '');
  if (toIsbn13(text)) return exactly(identifierQuery(text, barcodes));
  const words = queryWords(text);
  if (words.length === 0) return exactly();

  const question = readQuestion(text, synonyms);
  const evidence = new Evidence(engine);
  const [labels = NOTHING_FOUND, shelf = NOTHING_FOUND] = await evidence.gather({
    spelling: words.length <= LONGEST_SPELLED ? { words, penalty: 0 } : undefined,
    meaning: { question, penalty: 0 },
    others: labelQueries(text, barcodes, question),
  });
  const labelled = judgeLabels(text, labels, shelf);
  const { ranked, setAside } =
    labelled.length > 0
      ? { ranked: judge(evidence, question), setAside: [] }
      : await rankWords(evidence, question);

  const inFormat = await findInFormat(evidence, question, ranked);
  const steered = ranked.map((verdict) => {
    const isPassedOver = inFormat.size > 0 && !inFormat.has(verdict.candidate.id);
    return isPassedOver ? { ...verdict, cost: verdict.cost + steerCost(verdict) } : verdict;
  });
  const onShelf = { ...shelf, reading: 'label' as const, terms: shelfTerms(text) };
  return {
    ...matchesOf(evidence, question, bestFirst([...labelled, ...steered]), onShelf),
    setAside: setAside.flatMap(({ typed }) => typed.split(' ')),
    nearMisses: evidence.spelled.flatMap(({ nearMisses }) => nearMisses),
    inFormat,
  };
}
