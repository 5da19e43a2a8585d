import { foldText } from '@carrel/domain';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateStyle {
  order: DateOrder | null;
  /** The zone in which a time with an offset falls on its date. */
  timeZone: string;
}

const MONTH_LANGUAGES = ['en', 'es', 'fr', 'de', 'pt', 'it', 'nl', 'id', 'sv', 'da', 'tr', 'pl'];
const TIME = /(?:T|,? (?:at )?)\d{1,2}:\d\d.{0,30}$/i;
const WITH_OFFSET = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.]* ?(Z|UTC|[+-]\d\d:?\d\d)$/;
const YEAR_FIRST =
  /^(\d{4}) ?[-/.年년 ] ?(\d{1,2}) ?[-/.月월 ] ?(\d{1,2})[日일.]?$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d{4}|\d\d)\.?$/;
const SPREADSHEET_SERIAL = /^[1-7]\d{4}([.,]\d+)?$/;
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

let monthsByName: Map<string, number> | undefined;
const zoneFormats = new Map<string, Intl.DateTimeFormat>();

function nameMonths(): Map<string, number> {
  const months = new Map([['sept', 9]]);
  for (const locale of MONTH_LANGUAGES) {
    for (const style of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(locale, { month: style, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        const name = foldText(format.format(Date.UTC(2000, month - 1))).replace('.', '');
        if (!months.has(name)) months.set(name, month);
      }
    }
  }
  return months;
}

function namedMonth(text: string): number | undefined {
  const months = (monthsByName ??= nameMonths());
  const words = foldText(text).match(/\p{L}+/gu) ?? [];
  // From the end, as a weekday comes first and "mar" is Tuesday in Spanish.
  return words.map((word) => months.get(word)).findLast((month) => month !== undefined);
}

function calendarDate(yearText: string, month: number, day: number): string | null {
  const century = Number(yearText) < 60 ? '20' : '19';
  const year = yearText.length === 2 ? century + yearText : yearText;
  const date = new Date(Date.UTC(Number(year), month - 1, day));
  const exists = Number(year) >= 1000 && date.getUTCMonth() === month - 1 && year.length === 4;
  return exists && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : null;
}

function dateInZone(text: string, timeZone: string): string | null {
  const instant = Date.parse(
    text
      .replace(/ ?UTC$/, 'Z')
      .replace(' ', 'T')
      .replace(' ', ''),
  );
  if (Number.isNaN(instant)) return null;
  const format = zoneFormats.get(timeZone) ?? new Intl.DateTimeFormat('sv', { timeZone });
  zoneFormats.set(timeZone, format);
  return format.format(instant);
}

function readSpelledDate(text: string): string | null {
  const month = namedMonth(text);
  const [first, second, ...extra] = text.match(/\d+/g) ?? [];
  if (!month || !first || !second || extra.length > 0) return null;
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return calendarDate(year, month, Number(day));
}

/** What a date such as 03/04/2026 shows of the order of day and month; null for other text. */
export function dateOrderOf(text: string): DateOrder | 'unclear' | null {
  const [, first, separator, second] = YEAR_LAST.exec(text.replace(TIME, '')) ?? [];
  const [a, b] = [Number(first), Number(second)];
  if (!first || a === b || Math.min(a, b) > 12 || Math.min(a, b) === 0 || Math.max(a, b) > 31)
    return null;
  if (b > 12) return 'month-first';
  // Nobody who writes dates with full stops puts the month first, unless the file shows it.
  return a > 12 || separator === '.' ? 'day-first' : 'unclear';
}

/** Any usual spelling of a date, as `YYYY-MM-DD`. Null when it is none, or is unclear. */
export function readDate(text: string, style: DateStyle): string | null {
  if (WITH_OFFSET.test(text)) return dateInZone(text, style.timeZone);
  if (SPREADSHEET_SERIAL.test(text)) {
    return new Date(SERIAL_EPOCH + Number.parseInt(text, 10) * DAY).toISOString().slice(0, 10);
  }
  const date = text.replace(TIME, '');
  const [year, month, day] = YEAR_FIRST.exec(date)?.slice(1).filter(Boolean) ?? [];
  if (year) return calendarDate(year, Number(month), Number(day));

  const [, first, , second, lastYear] = YEAR_LAST.exec(date) ?? [];
  if (!lastYear) return readSpelledDate(date);
  const order = style.order ?? dateOrderOf(date);
  if (order === 'unclear') return null;
  const [dayText, monthText] = order === 'month-first' ? [second, first] : [first, second];
  return calendarDate(lastYear, Number(monthText), Number(dayText));
}

/** The first year in a phrase such as "[1973, c1925]". */
export function findYear(text: string): string | null {
  return /(?<!\d)(1\d{3}|20\d\d)(?!\d)/.exec(text)?.[1] ?? null;
}

/** A year, a month or a day, as exactly as the text gives it. */
export function readPublicationDate(text: string, style: DateStyle): string | null {
  const [, sign, year] =
    /^(-?)(\d{1,4})(?:[.,]0+)?$/.exec(text.replace(/^([12]),(\d{3})$/, '$1$2')) ?? [];
  if (year) {
    // "198" is a slip far more often than a year of the second century.
    const isWhole = year.length === 4 || sign === '-';
    return isWhole && Number(year) > 0 && Number(year) < 2200 ? sign + year.padStart(4, '0') : null;
  }
  if (/^\d{4}-(0[1-9]|1[0-2])$/.test(text)) return text;
  // A publication date is the same day everywhere, whatever zone its exporter attached.
  const date = readDate(text.replace(TIME, ''), style);
  if (date) return date;
  const found = findYear(text);
  const month = namedMonth(text);
  return found && month ? `${found}-${String(month).padStart(2, '0')}` : found;
}
