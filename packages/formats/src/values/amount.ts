import { type MoneyUnit, type Money } from '@carrel/domain';
import { isWholeUnit, markIn } from './currency-marks';

export type DecimalMark = '.' | ',';

type LocalUnit = MoneyUnit & { locale?: string };

export interface AmountStyle {
  /** Digits after the decimal mark in the library's currency. */
  digits: number;
  /** Known when some amount in the file shows it. */
  decimalMark: DecimalMark | null;
  /** In a currency of three decimals, the marks that are taken for the decimal one in `1.250`. */
  likelyMarks?: string;
}

const AMOUNT = /^([^\d.,]{0,6}|[a-z]{1,3}\. ?)([.,]?\d[\d.,'’\s]{0,24})([^\d]{0,8})$/iu;
const GROUPED = /^\d*$|^\d{1,3}([.,]\d{2,3})*[.,]\d{3}$/;

/** Such as "K.D." or "د.ك.", whose full stops are no decimal marks. */
const DOTTED_SIGN = /\p{L}\.\p{L}{1,2}\.?/gu;

/** Books cost a few dinars, except in Iraq, where `15.000` is as likely to be thousands. */
function likelyMarksIn({ currency, currencyDigits, locale = 'en' }: LocalUnit): string {
  if (currencyDigits !== 3 || currency === 'IQD') return '';
  return (0.5).toLocaleString(locale).includes(',') ? '.,' : '.';
}

export function amountStyle(unit: LocalUnit, decimalMark: DecimalMark | null = null): AmountStyle {
  return { digits: unit.currencyDigits, decimalMark, likelyMarks: likelyMarksIn(unit) };
}

/** The decimal mark that this amount alone proves. `1,234` proves none. */
export function decimalMarkOf(text: string): DecimalMark | null {
  if (/\de[+-]\d/i.test(text)) return null;
  const number = text.replace(DOTTED_SIGN, '').replace(/^\D+\. |[^\d.,]/g, '');
  const marks = number.replace(/\d/g, '');
  const last = marks.at(-1);
  if (last !== '.' && last !== ',') return null;
  if (marks.indexOf(last) < marks.length - 1) return last === '.' ? ',' : '.';
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(number) ? null : last;
}

/** Four decimals, so that the result cannot be taken for thousands. */
function withoutExponent(text: string): string {
  const isScientific = /^-?\d([.,]\d+)?e[+-]\d+$/i.test(text);
  return isScientific ? Number(text.replace(',', '.')).toFixed(4) : text;
}

/** Reads `$1,234.50`, `1.234,50 €`, `(3.00)` or `5.000000`. Null for what is unclear. */
export function readAmount(text: string, style: AmountStyle): Money | null {
  // The dash in "12,-" stands for no cents.
  const plain = withoutExponent(text)
    .replace(DOTTED_SIGN, '')
    .replace(/(?<=\d)[.,/][-–]+/, '');
  const parts = AMOUNT.exec(plain);
  if (!parts) return null;
  const [, before = '', spelled = '', after = ''] = parts;
  // A share, a spreadsheet's error such as #DIV/0!, or pence.
  if (/[%#!]/.test(before + after) || ![before, after].map(markIn).every(isWholeUnit)) return null;
  // A space only ever groups thousands: "£2 10s" is not 210.
  if (/\d\s+(?!\d{3}(?!\d))\d/.test(spelled)) return null;
  const number = spelled.replace(/['’\s]/g, '');
  const likely = Array.from(style.likelyMarks ?? '').find((each) => number.includes(each));
  const mark = decimalMarkOf(number) ?? style.decimalMark ?? likely ?? null;
  if (mark === null && /[.,]/.test(number) && style.digits > 0) return null;
  // Beside `0,750` dinars, `1.250` may be thousands or another person's spelling.
  if (style.likelyMarks && /^\d+[.,]\d{3}$/.test(number) && !number.includes(mark ?? ''))
    return null;

  const [whole = '', fraction = '', ...extra] = mark ? number.split(mark) : [number];
  const tooFine = /[^0]/.test(fraction.slice(style.digits));
  if (extra.length > 0 || !GROUPED.test(whole) || tooFine) return null;
  const minor = fraction.slice(0, style.digits).padEnd(style.digits, '0');
  const amount = Number(whole.replace(/\D/g, '') + minor);
  if (!(amount < 1e12)) return null;
  const negative = /[-−–]|^\(.*\)$|\bCR\b/.test(`${before} ${after}`.trim());
  return negative && amount > 0 ? -amount : amount;
}
