import { toIsbn13 } from '@carrel/domain';
import { ordinaryWords } from '../asking/ordinary-words';
import { readQuestion, type Question } from '../asking/question';
import { NOTHING_FOUND, type Candidate, type SearchEngine } from '../engine';
import type { SearchRequest } from '../request';
import type { TermQuery } from '../text/term-query';
import { identifierQuery } from '../text/terms';
import { queryWords } from '../text/words';
import { withEditions } from './editions';
import { Evidence } from './evidence';
import { steerByFormat } from './formats';
import { bestFirst, judge } from './judge';
import { judgeLabels, labelQueries, shelfTerms } from './labels';
import { matchesOf, NO_MATCHES, type Matches } from './matches';
import { isWorthSpelling, rankWords } from './rank-words';

export interface Interpretation extends Matches {
  question: Question;
  /** The best match is a title or a name with a slip in it. */
  isMistyped: boolean;
  /** Folded words. */
  setAside: string[];
  nearMisses: Candidate[];
  /** The ids of the ranked titles that are in the format that the query asks for. */
  inFormat: Set<string>;
}

const NUMBER_LABEL = /^(?:isbn(?:-?1[03])?|e?issn(?=:?\s*\d)):?\s*/i;

function exactly(...terms: TermQuery[]): Interpretation {
  return {
    ...NO_MATCHES,
    terms,
    question: readQuestion(''),
    isMistyped: false,
    setAside: [],
    nearMisses: [],
    inFormat: new Set(),
  };
}

/** Works out which titles a query means, and in what order. Filters play no part in that. */
export async function interpret(
  engine: SearchEngine,
  { query = '', barcodes = [], synonyms, group }: SearchRequest,
): Promise<Interpretation> {
  if (query.trim() === '') return exactly({ and: [] });
  const text = query.normalize('NFKC').trim().replace(NUMBER_LABEL, '');
  if (toIsbn13(text)) return exactly(identifierQuery(text, barcodes));
  const words = queryWords(text);
  if (words.length === 0) return exactly();

  const question = readQuestion(text, synonyms, await ordinaryWords());
  const evidence = new Evidence(engine);
  const [labels = NOTHING_FOUND, shelf = NOTHING_FOUND] = await evidence.gather({
    spelling: isWorthSpelling(words, question) ? { words, penalty: 0 } : undefined,
    meaning: { question, penalty: 0 },
    others: labelQueries(text, barcodes, question),
  });
  const labelled = judgeLabels(text, labels, shelf);
  const { ranked, setAside } =
    labelled.length > 0
      ? { ranked: judge(evidence, question), setAside: [] }
      : await rankWords(evidence, question);

  const wantsEditions = group || question.formats.length > 0;
  const editions = wantsEditions ? await withEditions(evidence, ranked) : ranked;
  const { steered, inFormat } = await steerByFormat(evidence, question, editions);
  const onShelf = { ...shelf, reading: 'label' as const, terms: shelfTerms(text) };
  return {
    ...matchesOf(evidence, question, bestFirst([...labelled, ...steered]), onShelf),
    question,
    isMistyped: ['title', 'name', 'author'].includes(ranked[0]?.reading ?? ''),
    setAside: setAside.flatMap(({ typed }) => typed.split(' ')),
    nearMisses: evidence.spelled.flatMap(({ nearMisses }) => nearMisses),
    inFormat,
  };
}
