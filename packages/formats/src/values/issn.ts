import { say, toIssn } from '@carrel/domain';
import { distinct, narrowed, shortened } from '../text/clean';

const LEADING_NUMBER =
  /^(?:[ep]?-?ISSN(?:-L)?:? ?)?(977[\d -]{10,}|\d{4}[ \p{Pd}]?\d{3}[\dX](?![\d-]))/iu;
/** Eight bare digits may be an ISBN that lost two zeros: the check digits cannot tell. */
const MARKED_AS_ISSN = /^(?:[ep]?-?ISSN|977|\d{4}\p{Pd}\d{3}[\dX](?![\d\p{Pd}]| \d))/iu;

function toValid(text: string): string | null {
  const number = narrowed(text).replace(/^\d{4,6}[\dX]$/i, (short) => short.padStart(8, '0'));
  return toIssn(LEADING_NUMBER.exec(number)?.[1] ?? '');
}

/** The ISSN that stands where an ISBN should. */
export function misplacedIssn(text: string): string | null {
  return MARKED_AS_ISSN.test(text) ? toValid(text) : null;
}

export function readIssns(texts: readonly string[]): { valid: string[]; warnings: string[] } {
  const invalid = texts.filter((text) => toValid(text) === null);
  return {
    valid: distinct(texts.map((text) => toValid(text) ?? '')),
    warnings: invalid.map((text) =>
      say('The ISSN "{text}" is not valid and was left out.', { text: shortened(text) }),
    ),
  };
}
