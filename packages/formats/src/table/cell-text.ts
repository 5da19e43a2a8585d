import type { CellObject } from '@e965/xlsx';

export type Library = typeof import('@e965/xlsx');

const EXACT_DIGITS = 15;
/** Colours, conditions, currencies and padding. */
const DECORATION = /\[[^\]]*\]|[_*]./g;
const PLAIN_NUMBER = /^([#0,]*)(?:\.([0#]*))?$/;
/** Digits that are set out as a code: 00000-0000, (###) ###-####, "LIB"0000, 0#" "##" "##. */
const MASK = /0.*0|[#0].*-.*[#0]|^0#/;
const NO_MASK = /[.,%/]|E[+-]/i;

/** Adds the zeros that the format shows, and never rounds or groups. */
function padded(text: string, wholeFormat: string, fractionFormat: string): string {
  const zerosIn = (format: string): number => format.replace(/[^0]/g, '').length;
  const [digits = '', decimals = ''] = text.split('.');
  const whole = digits.padStart(zerosIn(wholeFormat), '0');
  const fraction = decimals.padEnd(zerosIn(fractionFormat), '0');
  // "500.000" is a class number, but "3.000" would be read as three thousand.
  const isCount =
    decimals === '' && (wholeFormat.includes(',') || (fraction.length > 2 && whole.length !== 3));
  return fraction === '' || isCount ? whole : `${whole}.${fraction}`;
}

/** A number as its cell shows it, unless that would lose a digit or add a separator of thousands. */
function numberText(value: number, format: string, library: Library): string {
  // The workbook has lost the last digits of so long a number, and the text must show that.
  if (Math.abs(value) >= 10 ** EXACT_DIGITS) return value.toExponential(EXACT_DIGITS - 1);
  const text = String(Number(value.toPrecision(EXACT_DIGITS)));
  if (!/^[\d.]+$/.test(text)) return text;
  const pattern = format.replace(DECORATION, '').split(';')[0] ?? '';
  const [, whole, fraction = ''] = PLAIN_NUMBER.exec(pattern) ?? [];
  if (whole !== undefined) return padded(text, whole, fraction);

  const placeholders = pattern.replace(/"[^"]*[^"\W][^"]*"|\\[.,/]/g, '');
  if (text.includes('.') || !MASK.test(placeholders) || NO_MASK.test(placeholders)) return text;
  const shown = masked(value, format, library);
  return shown.replace(/\D/g, '').includes(text) ? shown : text;
}

/** Empty for a format that the library does not know. */
function masked(value: number, format: string, library: Library): string {
  try {
    return String(library.SSF.format(format, value)).trim();
  } catch {
    return '';
  }
}

export function textOfCell(
  cell: CellObject | undefined,
  library: Library,
  since1904: boolean,
): string {
  if (cell?.v === undefined || cell.t === 'e') return '';
  if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 10);
  if (typeof cell.v !== 'number') return String(cell.v);
  const format = String(cell.z ?? '');
  if (library.SSF.is_date(format) && cell.v >= 1) {
    const date: { y: number; m: number; d: number } | null = library.SSF.parse_date_code(cell.v, {
      date1904: since1904,
    });
    if (date) return new Date(Date.UTC(date.y, date.m - 1, date.d)).toISOString().slice(0, 10);
  }
  return numberText(cell.v, format, library);
}
