import { barcodeKey, toIsbn13, toIssn } from '@carrel/domain';
import { fieldTexts, type IndexedTitle } from '../indexed-title';
import { SEARCH_FIELDS, type Criteria, type SearchField } from '../request';
import { callNumberKey, callNumberKeys } from './call-numbers';
import { allOf, anyOf, type TermQuery } from './term-query';
import { indexWords, searchWords } from './words';

export const FIELD_LETTERS: Record<SearchField, string> = {
  title: 't',
  author: 'a',
  series: 'r',
  subject: 's',
  tag: 'g',
  publisher: 'p',
};

export function fieldWords(title: IndexedTitle): [SearchField, string[]][] {
  const texts = fieldTexts(title);
  return SEARCH_FIELDS.map((field) => [field, indexWords(texts[field])]);
}

export function isbnTerm(text: string): string {
  return `i${toIsbn13(text) ?? 'none'}`;
}

/** None for text that is no ISSN. */
function issnTerms(text: string): string[] {
  const issn = toIssn(text);
  return issn === null ? [] : [`i${issn.replace('-', '').toLowerCase()}`];
}

/** In hexadecimal, as punctuation counts here and no tokenizer may drop it. */
function exactTerm(letter: string, text: string): string {
  return letter + Buffer.from(text).toString('hex').slice(0, 200);
}

function barcodeTerm(barcode: string): string {
  return exactTerm('b', barcodeKey(barcode));
}

export function callNumberTerm(text: string): string {
  return exactTerm('c', callNumberKey(text));
}

export function identifierTerms({ isbns, issns, barcodes, callNumbers }: IndexedTitle): string[] {
  return [
    ...isbns.map((isbn) => `i${isbn}`),
    ...issns.flatMap(issnTerms),
    ...barcodes.map(barcodeTerm),
    ...[...new Set(callNumbers.flatMap(callNumberKeys))].map((key) => exactTerm('c', key)),
  ];
}

export function identifierQuery(text: string, barcodes: string[] = []): TermQuery {
  return { or: [isbnTerm(text), ...issnTerms(text), ...[text, ...barcodes].map(barcodeTerm)] };
}

/** Undefined when the criteria ask for nothing: a row left blank in a form is passed over. */
export function criteriaQuery(criteria: Criteria): TermQuery | undefined {
  if ('and' in criteria) return allOf(criteria.and.map(criteriaQuery));
  if ('or' in criteria) return anyOf(criteria.or.map(criteriaQuery));
  const { field, text } = criteria;
  if (text.trim() === '') return undefined;
  if (field === 'isbn') return issnTerms(text)[0] ?? isbnTerm(text);
  if (field === 'barcode') return barcodeTerm(text);
  if (field === 'callNumber') return callNumberTerm(text);
  return wordsAnywhere(searchWords(text), field === 'anywhere' ? SEARCH_FIELDS : [field]);
}

/** Each of these words as it is written, in any of these fields. */
export function wordsAnywhere(
  words: string[],
  fields: readonly SearchField[] = SEARCH_FIELDS,
): TermQuery | undefined {
  return allOf(
    [...new Set(words)].map((word) => ({ or: fields.map((name) => FIELD_LETTERS[name] + word) })),
  );
}
