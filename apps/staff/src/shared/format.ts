import { formatMoney, type Instant, type LocalDate, type Money } from '@carrel/domain';
import { capitalisedIn } from '@carrel/ui/i18n';
import { currentLanguage, currentLocale, t } from '../i18n';
import { policy, workingBranch } from './library';

const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** Making a formatter is slow, and a table asks for the same one in every row. */
export function formatTime(time: string, options: Intl.DateTimeFormatOptions): string {
  const locale = currentLocale();
  const isBareDate = !time.includes('T');
  const zoned = { ...options, timeZone: isBareDate ? 'UTC' : workingBranch().timeZone };
  const key = JSON.stringify([locale, zoned]);
  const format = dateFormats.get(key) ?? new Intl.DateTimeFormat(locale, zoned);
  dateFormats.set(key, format);
  return format.format(new Date(time));
}

export function date(day: LocalDate | Instant): string {
  return formatTime(day, { dateStyle: 'medium' });
}

export function dateTime(instant: Instant): string {
  return formatTime(instant, { dateStyle: 'medium', timeStyle: 'short' });
}

export function clockTime(instant: Instant): string {
  return formatTime(instant, { timeStyle: 'short' });
}

export function money(amount: Money): string {
  return formatMoney(amount, policy().settings, currentLocale());
}

export function number(value: number): string {
  return value.toLocaleString(currentLocale());
}

/** The parts that are there, with a dot between them. */
export function dotted(...parts: (string | null | undefined | false)[]): string {
  return parts.filter(Boolean).join(' · ');
}

export function capitalised(name: string): string {
  return capitalisedIn(currentLanguage(), name);
}

/** `a and b`, or `a or b`. It is part of a sentence, so it follows the language and not the locale. */
export function listOf(items: string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat(currentLanguage(), { type }).format(items);
}

export function placeOf(copy: { rack: string | null; shelf: string | null }): string {
  const { rack, shelf } = copy;
  return dotted(rack && t('Rack {rack}', { rack }), shelf && t('Shelf {shelf}', { shelf }));
}

export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
}

export function fileSize(bytes: number): string {
  const [unitBytes, unit] = bytes >= 1e9 ? [1e9, 'gigabyte'] : [1e6, 'megabyte'];
  const size = Math.max(1, Math.round((bytes / unitBytes) * 10)) / 10;
  return size.toLocaleString(currentLocale(), { style: 'unit', unit });
}
