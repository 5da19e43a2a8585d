import type { Question } from '../asking/question';
import { withTerms, type Candidate, type EngineQuery, type Found } from '../engine';
import { asCallNumber } from '../ranking/as-call-number';
import { cheapest, COSTS } from '../ranking/verdict';
import { callNumberKey } from '../text/call-numbers';
import type { TermQuery } from '../text/term-query';
import { callNumberTerm, identifierQuery, isbnTerm } from '../text/terms';
import { hasDigit } from '../text/words';
import type { Judged } from './judge';
import { WHOLE_SERIES, WINDOW } from './probes';

const BARCODE = /^(?:\S+|[a-z]{0,4}[\d\s-]+[a-z]?)$/i;
/** With no digit: "FIC ROW", "b tolkien", "Manga Nar", or anything in capitals. */
const IN_LETTERS = /^(?:(?!the |an? )\p{L}{1,3}(?: \S+){1,3}|\S+ \p{L}{1,3}|\P{Ll}+)$/u;
const LONGEST_CALL_NUMBER = 40;

export function shelfTerms(text: string): TermQuery {
  const mayBeOne = text.length <= LONGEST_CALL_NUMBER && (hasDigit(text) || IN_LETTERS.test(text));
  return mayBeOne ? callNumberTerm(text) : { or: [] };
}

/** Two look-ups: of the barcodes and ISBNs that the text may be or hold, and of its call number. */
export function labelQueries(text: string, barcodes: string[], { isbns }: Question): EngineQuery[] {
  const mayBeBarcode = barcodes.length > 0 || (hasDigit(text) && BARCODE.test(text));
  const labels = [
    ...isbns.map(isbnTerm),
    ...(mayBeBarcode ? [identifierQuery(text, barcodes)] : []),
  ];
  return [withTerms({ or: labels }, WINDOW), withTerms(shelfTerms(text), WHOLE_SERIES)];
}

function inShelfOrder(text: string, candidates: Candidate[]): Candidate[] {
  const typed = callNumberKey(text);
  const placed = candidates.map((candidate) => {
    const keys = candidate.callNumbers.map(callNumberKey);
    return { candidate, place: keys.find((key) => key.includes(typed)) ?? '' };
  });
  return placed.sort((a, b) => (a.place < b.place ? -1 : 1)).map(({ candidate }) => candidate);
}

export function judgeLabels(text: string, labels: Found, shelf: Found): Judged[] {
  return [
    ...labels.hits.map((candidate): Judged => ({ candidate, reading: 'label', cost: COSTS.label })),
    ...inShelfOrder(text, shelf.hits).map((candidate) => ({
      ...cheapest([asCallNumber(text, candidate)]),
      candidate,
    })),
  ];
}
