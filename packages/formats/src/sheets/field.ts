import type { Vocabulary } from '../words/vocabulary';

/** What a column's values look like. It is evidence for or against a guess. */
export type ValueType =
  | 'date'
  | 'year'
  | 'amount'
  | 'count'
  | 'quantity'
  | 'isbn'
  | 'email'
  | 'phone'
  | 'callNumber'
  | 'label'
  | 'language'
  | 'edition'
  | 'text'
  | 'prose';

export interface FieldSpec {
  label: string;
  /**
   * Headers that mean this field, best first, with hyphens between their words. Each stands for
   * the same ideas in any order and language (headers/ideas.ts). A `?` marks one that may mean
   * something else, a `~` one that only fills the blanks of the field's other columns, and a `=`
   * one that counts only as it is spelled.
   */
  headers: string[];
  type?: ValueType;
  /** For a field whose values are words out of a short list. */
  vocabulary?: Vocabulary;
}

export type FieldSpecs<Name extends string = string> = Record<Name, FieldSpec>;

export function field(label: string, headers: string, values?: ValueType | Vocabulary): FieldSpec {
  const spec = { label, headers: headers.trim().split(/\s+/) };
  return typeof values === 'object' ? { ...spec, vocabulary: values } : { ...spec, type: values };
}

export const CARD_HEADERS = `card card-number card-id card-code card-barcode member-barcode
  student-barcode membership-number member-number member-code member-card-number`;
/** Numbers that are on a card only where the library has no others. */
export const PERSON_HEADERS = `member-id student-number student-id student-code student-id-number
  member-id-number membership-id enrolment-number enrolment`;
export const BARCODE_HEADERS = `barcode barcode-number barcode-code barcode-id copy-barcode
  copy-code~ accession-number~ accession~ accession-code~ accession-id~ =accessno~ accession-registration-number~
  copy-id~ asset-tag~ =mediennummer~ =exemplarnummer~ copy-number?~ book-number?~ book-code?~
  registration-number?~ registration?~`;
export const BRANCH_HEADERS = `home-branch branch branch-code home-library library-name
  library-code library? site?`;
