import { say, toIsbn13 } from '@carrel/domain';
import { distinct, narrowed, shortened } from '../text/clean';
import { misplacedIssn } from './issn';

export interface Isbns {
  valid: string[];
  invalid: string[];
  /** ISSNs that were listed among them. */
  issns: string[];
  warnings: string[];
}

const SCIENTIFIC = /^(\d)(?:[.,](\d+))?e\+?(\d{1,2})$/i;
const LEADING_NUMBER = /^(?:ISBN(?:-?1[03])?:? ?)?(\d[\d\s\p{Pd}]*[\dX]?)/iu;
// What 9.78044E+12 becomes when it is written out again. One in ten has a good check digit.
const ROUNDED_AND_WRITTEN_OUT = /^97\d{5}0{6}$/;
const BETWEEN_NUMBERS =
  /[,;|/[\]<>\n]|(?<=[\dX]{10}) (?=\d{9})|(?<=\d[\d-]{7}[\dX]) +(?=\d[\d-]{7}[\dX])/;

/** Undoes a spreadsheet's spelling of a long number. Null when digits are gone for good. */
export function wholeNumberText(text: string): string | null {
  const parts = SCIENTIFIC.exec(text);
  if (!parts || !/[.,+]/.test(text)) return text.replace(/^(\d+)[.,]0{1,2}$/, '$1');
  const [, first = '', rest = '', exponent] = parts;
  return rest.length === Number(exponent) ? first + rest : null;
}

function toValid(text: string): string | null {
  const number =
    LEADING_NUMBER.exec(text.replace(/(?<=[.,'’\s]\d{3})[.,]00?$|[.,'’](?=\d{3})/g, ''))?.[1] ?? '';
  const compact = number.replace(/[^\dX]/gi, '');
  const lostZeros = compact.length >= 7 && compact.length < 10;
  // A qualifier may start with a digit: "0306406152 2 vols."
  const firstWord = number.split(' ')[0] ?? '';
  return toIsbn13(lostZeros ? compact.padStart(10, '0') : compact) ?? toIsbn13(firstWord);
}

export function readIsbns(texts: readonly string[]): Isbns {
  const isbns: Isbns = { valid: [], invalid: [], issns: [], warnings: [] };
  for (const text of texts) {
    const whole = wholeNumberText(narrowed(text));
    const issn = misplacedIssn(whole ?? '');
    if (issn) {
      isbns.issns.push(issn);
      continue;
    }
    const rounded = whole === null || ROUNDED_AND_WRITTEN_OUT.test(whole);
    const isbn = rounded ? null : toValid(whole);
    if (isbn) {
      isbns.valid.push(isbn);
      continue;
    }

    isbns.invalid.push(text);
    isbns.warnings.push(
      rounded
        ? say('The ISBN "{text}" was rounded by a spreadsheet and was left out.', {
            text: shortened(text),
          })
        : say('The ISBN "{text}" is not valid and was left out.', { text: shortened(text) }),
    );
  }
  return { ...isbns, valid: distinct(isbns.valid) };
}

/** The ISBNs of one cell, however they are listed. */
export function splitIsbns(cell: string): string[] {
  if (
    /^\d[.,]\d+e\+?\d+$|^\d{1,3}(,\d{3})+(\.00?)?$|^\d{1,3}([.\s]\d{3})+,00?$|^\d+,00?$/i.test(cell)
  )
    return [cell];
  const parts = cell.replace(/\([^()]*\)/g, ' ').split(BETWEEN_NUMBERS);
  return distinct(parts.map((part) => part.trim()));
}
