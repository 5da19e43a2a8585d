import { barcodeKey, toIsbn13 } from '@carrel/domain';
import { fieldTexts, type IndexedTitle } from '../indexed-title';
import { SEARCH_FIELDS, type Criteria, type SearchField } from '../request';
import { indexWords, searchWords } from './words';

/** A term is a word marked with its field's letter. Terms only ever match exactly. */
export type TermQuery = string | { and: TermQuery[] } | { or: TermQuery[] };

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

function isbnTerm(text: string): string {
  return `i${toIsbn13(text) ?? 'none'}`;
}

/** In hexadecimal, as a barcode's punctuation counts and no tokenizer may drop it. */
function barcodeTerm(barcode: string): string {
  return `b${Buffer.from(barcodeKey(barcode)).toString('hex').slice(0, 200)}`;
}

export function identifierTerms({ isbns, barcodes }: IndexedTitle): string[] {
  return [...isbns.map((isbn) => `i${isbn}`), ...barcodes.map(barcodeTerm)];
}

export function identifierQuery(text: string, barcodes: string[] = []): TermQuery {
  return { or: [isbnTerm(text), ...[text, ...barcodes].map(barcodeTerm)] };
}

export function allOf(parts: (TermQuery | undefined)[]): TermQuery | undefined {
  const and = parts.filter((part) => part !== undefined);
  return and.length > 0 ? { and } : undefined;
}

/** Undefined when the criteria ask for nothing: a row left blank in a form is passed over. */
export function criteriaQuery(criteria: Criteria): TermQuery | undefined {
  if ('and' in criteria) return allOf(criteria.and.map(criteriaQuery));
  if ('or' in criteria) {
    const or = criteria.or.map(criteriaQuery).filter((part) => part !== undefined);
    return or.length > 0 ? { or } : undefined;
  }
  const { field, text } = criteria;
  if (text.trim() === '') return undefined;
  if (field === 'isbn') return isbnTerm(text);
  if (field === 'barcode') return barcodeTerm(text);
  const fields = field === 'anywhere' ? SEARCH_FIELDS : [field];
  const words = [...new Set(searchWords(text))];
  return allOf(words.map((word) => ({ or: fields.map((name) => FIELD_LETTERS[name] + word) })));
}

/** Writes the query in an engine's own syntax, given how that writes one term. */
export function writeTerms(query: TermQuery, write: (term: string) => string): string {
  if (typeof query === 'string') return write(query);
  const [parts, operator] = 'and' in query ? [query.and, ' AND '] : [query.or, ' OR '];
  const written = parts.map((part) => writeTerms(part, write)).join(operator);
  return parts.length > 1 ? `(${written})` : written;
}
