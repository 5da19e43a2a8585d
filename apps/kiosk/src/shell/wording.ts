import {
  formatMoney,
  type Instant,
  type LocalDate,
  type Money,
  type MoneyUnit,
  type Refusal,
} from '@carrel/domain';
import { fieldPrefix, isUnreachable, refusalsOf } from '@carrel/ui';
import type { Language, Words } from '@carrel/ui/i18n';
import { hasPatronWording, REFUSALS } from './refusals';

/** The details of a refusal that are dates. */
const DATES = new Set(['expiresOn', 'renewableOn']);

/** Everything that depends on the reader's language. */
export interface Wording extends Words {
  locale: string;
  money: (amount: Money) => string;
  /** With its weekday, for a date that is near. */
  day: (date: LocalDate) => string;
  /** With its year. */
  date: (date: LocalDate) => string;
  /** By the library's clock, wherever the reader is. */
  time: (instant: Instant, timeZone?: string) => string;
  dateOf: (instant: Instant) => string;
  languageName: (code: string) => string;
  refusal: (refusal: Refusal) => string;
  /** Every reason why a call failed. */
  reasons: (error: unknown) => string[];
}

export interface Conventions extends MoneyUnit {
  locale: string;
  timeZone?: string;
}

export function wordingFor(
  language: Language,
  { locale, timeZone, ...unit }: Conventions,
): Wording {
  const words = language.wordsFor(locale);
  const { t, fromServer } = words;
  const failed = t('Something went wrong. Please try again, or ask at the desk.');
  const money: Wording['money'] = (amount) => formatMoney(amount, unit, locale);
  const format = (when: string, options: Intl.DateTimeFormatOptions): string =>
    new Date(when).toLocaleString(locale, options);
  // A bare date parses as midnight UTC, so it must be shown in UTC to stay the same date.
  const date: Wording['date'] = (when) => format(when, { dateStyle: 'medium', timeZone: 'UTC' });

  function refusal(refused: Refusal): string {
    const { code, message, details = {} } = refused;
    if (code === 'INTERNAL_ERROR') return failed;
    if (!hasPatronWording(code)) {
      const prefix = fieldPrefix(refused);
      return prefix + fromServer(message.slice(prefix.length));
    }
    const blanks = Object.entries(details).map(([name, value]) => {
      if (code === 'DEBT_TOO_HIGH') return [name, money(Number(value))];
      return [name, DATES.has(name) ? date(String(value)) : String(value)];
    });
    return t(REFUSALS[code], Object.fromEntries(blanks));
  }

  return {
    ...words,
    locale,
    money,
    date,
    refusal,
    day: (when) =>
      format(when, { weekday: 'long', month: 'long', day: 'numeric', timeZone: 'UTC' }),
    time: (when, zone = timeZone) =>
      format(when, { dateStyle: 'medium', timeStyle: 'short', timeZone: zone }),
    dateOf: (when) => format(when, { dateStyle: 'medium', timeZone }),
    languageName: (code) => languageName(code, locale),
    reasons(error) {
      if (isUnreachable(error))
        return [t('We cannot reach the library’s system just now. Please try again in a moment.')];
      const refusals = refusalsOf(error);
      return refusals.length > 0 ? refusals.map(refusal) : [failed];
    },
  };
}

/** An imported record may hold anything as its language. */
function languageName(code: string, locale: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code;
  } catch {
    return code;
  }
}
