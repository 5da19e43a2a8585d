import { foldText, toIsbn13 } from '@carrel/domain';
import { narrowed } from '../text/clean';
import { readAmount } from '../values/amount';
import { findYear } from '../values/date';
import { readIsbns, splitIsbns } from '../values/isbn';
import { readLanguage } from '../values/language';
import { isDate } from '../words/flag-words';
import type { FieldSpec, ValueType } from './field';

const EMAIL = /[^\s@<>,;]+@[^\s@<>,;]+\.\p{L}{2,}/u;
/** Dewey with a cutter or a prefix, the Library of Congress's classes, and "FIC OKO". */
const CALL_NUMBER =
  /^(?:\p{Lu}{1,5} )?\d{3}(?:\.\d+)?[ /]+\p{L}|^[A-Z]{1,3} ?\d{1,4}(?:\.\d+)? ?\.[A-Z]\d|^(?:F|FIC|E|B|J|JF|YA|REF|BIO) \p{Lu}\p{L}{1,3}$/u;
const EDITION =
  /\d|^[ivx]+\b|\b(ed\b|edition$|edic|rev|first|second|third|prim|prem|segun|deux|erste|zweite|eerste|pertama|reprint|new|special)/;
const DEWEY = /^\d{3}(\.\d+)?$/;
const LABEL = /^[\p{L}\d][\p{L}\d ./_-]{0,23}$/u;
const FEWEST_LABELS = 3;
const MOST_COPIES_AS_A_RULE = 100;

function share(values: readonly string[], test: (text: string) => boolean): number {
  return values.filter((text) => test(narrowed(text))).length / values.length;
}

function isAmount(text: string): boolean {
  const styles = (['.', ','] as const).map((decimalMark) => ({ digits: 3, decimalMark }));
  return styles.some((style) => readAmount(text, style) !== null);
}

function isLabel(text: string): boolean {
  return LABEL.test(text) && /\d/.test(text) && text.split(' ').length <= 3;
}

function areUnique(values: readonly string[]): boolean {
  return new Set(values).size >= values.length * 0.95;
}

/** 1, 2, 3 numbers the rows, and not the books. */
function countRows(values: readonly string[]): boolean {
  return (
    values.every((text) => /^(0|[1-9]\d*)\.?$/.test(text)) && Number.parseInt(values[0] ?? '') <= 1
  );
}

function areLabels(values: readonly string[]): boolean {
  const isOther = (text: string): boolean =>
    toIsbn13(text) !== null || /^\d+[.,]\d+$/.test(text) || (/\D/.test(text) && isDate(text));
  return share(values, isLabel) >= 0.9 && share(values, isOther) < 0.5 && areUnique(values);
}

const TESTS: Record<ValueType, (values: readonly string[]) => boolean> = {
  date: (values) => share(values, (text) => /\D|^\d{8}$/.test(text) && isDate(text)) >= 0.6,
  year: (values) => share(values, (text) => findYear(text) !== null || isDate(text)) >= 0.6,
  amount: (values) => share(values, isAmount) >= 0.6,
  count: (values) => share(values, (text) => /^\d{1,4}(\.0)?( ?p\w*\.?)?$/.test(text)) >= 0.6,
  quantity: (values) => share(values, (text) => Number(text) <= MOST_COPIES_AS_A_RULE) >= 0.9,
  isbn: (values) => share(values, (text) => readIsbns(splitIsbns(text)).valid.length > 0) >= 0.6,
  email: (values) => share(values, (text) => EMAIL.test(text)) >= 0.6,
  phone: (values) => share(values, (text) => /^[+(]?\d[\d ()./-]{5,}$/.test(text)) >= 0.6,
  callNumber: (values) =>
    share(values, (text) => CALL_NUMBER.test(text) || DEWEY.test(text)) >= 0.6,
  label: (values) => areLabels(values) && !countRows(values),
  language: (values) => share(values, (text) => readLanguage(text) !== null) >= 0.6,
  edition: (values) => share(values, (text) => EDITION.test(foldText(text))) >= 0.3,
  text: (values) => share(values, (text) => /\p{L}{2}/u.test(text) && !isDate(text)) >= 0.6,
  prose: (values) => share(values, (text) => text.length > 200 || /<\/(p|div)>/.test(text)) >= 0.3,
};

/** Whether a column's filled cells are what the field would hold. An empty column says nothing. */
export function fits({ type, vocabulary }: FieldSpec, values: readonly string[]): boolean {
  if (values.length === 0) return false;
  if (!vocabulary) return type === undefined || TESTS[type](values);
  return share(values, (text) => vocabulary.read(text) !== null) >= 0.5;
}

/** Printed labels have one length, and zeros or letters in front or many digits. */
function arePrintedLabels(values: readonly string[]): boolean {
  const isPrinted = (text: string): boolean =>
    /^(0\d{3,}|\p{Lu}{1,5}[ /-]?\d{3,}|\d{14})$/u.test(text);
  return values.length >= FEWEST_LABELS && share(values, isPrinted) >= 0.9 && areLabels(values);
}

/** The type that values show beyond doubt, whatever their header. */
export function evidentType(values: readonly string[]): ValueType | undefined {
  if (values.length === 0) return undefined;
  const isWhole = (text: string): boolean => text.replace(/[^\dX]/gi, '').length >= 10;
  // One ten-digit number in eleven passes for an ISBN by chance.
  const couldBeChance = values.length < 3 && !values.every((text) => /^97[89]/.test(text));
  if (TESTS.isbn(values) && share(values, isWhole) >= 0.3 && !couldBeChance) return 'isbn';
  if (TESTS.email(values)) return 'email';
  const isUnmistakable = (text: string): boolean =>
    CALL_NUMBER.test(text) || /^\d{3}\.(\d|\d{3,})$|^0\d\d\.\d+$/.test(text);
  if (TESTS.callNumber(values) && share(values, isUnmistakable) >= 0.4) return 'callNumber';
  return arePrintedLabels(values) ? 'label' : undefined;
}

/** Weaker than `evidentType`: enough to ask, and not to guess. */
export function mayBeLabels(values: readonly string[]): boolean {
  const isLong = (text: string): boolean => text.length >= 3 && !/^(1[5-9]|20)\d\d$/.test(text);
  return values.length > 0 && TESTS.label(values) && share(values, isLong) >= 0.9;
}
