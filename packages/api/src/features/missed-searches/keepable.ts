import { tidyWording, toIsbn13, wordingKey } from '@carrel/domain';

export const LONGEST_KEPT = 200;

const ISBN_SHAPE = /\b(?:97[89][ -]?)?\d(?:[ -]?\d){8}[ -]?[\dx]\b/g;
/** One such number in eleven has an ISBN's check digit. English ISBNs begin with 0 or 1. */
const PHONE_SHAPE = /^(?:[2-9]\d{9}|\d{3}[ -]\d{3}[ -]\d{4}|(?:\d\d ){4}\d\d)$/;
const YEARS =
  /(?<![\p{L}\d]|\d[ ./-])(?:1\d|20)\d\d(?: ?[-–] ?(?:1\d|20)?\d\d)?s?(?![\p{L}\d]|[ ./-]\d)/gu;

const PERSONAL = [
  /@|\b(?:gmail|hotmail|yahoo|outlook|icloud) ?(?:\.|dot )/,
  // not translated: what people call a secret, in the patron app's languages
  /\b(?:pin|nip|password|passcode|contraseña|clave)\b\D{0,12}\d{3}/,
];
const PERSONAL_NUMBERS = [/\p{Nd}{4}/u, /\p{Nd}(?:[ ()./\p{Pd}]{0,2}\p{Nd}){6}/u, /\p{Ll}\d{3}/u];

function isbnIn(number: string): string | null {
  return PHONE_SHAPE.test(number) ? null : toIsbn13(number);
}

/**
 * A query as it is kept: on one line and in lower case, or an ISBN as its 13 digits. Null for one
 * that may hold a card number, a PIN, a phone number or an email address.
 */
export function keepable(query: string): string | null {
  const text = tidyWording(query).toLowerCase();
  const plain = text.normalize('NFKC');
  const isbn = isbnIn(plain.replace(/^isbn(?:-1[03])?:? ?/, ''));
  if (isbn) return isbn;

  const wording = plain.replace(ISBN_SHAPE, (number) => (isbnIn(number) ? '' : number));
  if (!/\p{L}/u.test(wordingKey(wording))) return null;
  if (PERSONAL.some((shape) => shape.test(wording))) return null;
  const undated = wording.replace(YEARS, ',');
  if (PERSONAL_NUMBERS.some((shape) => shape.test(undated))) return null;
  return Array.from(text).slice(0, LONGEST_KEPT).join('').trim();
}
