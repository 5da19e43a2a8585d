import { formatMoney, type Instant, type LocalDate, type Money } from '@carrel/domain';
import { currentLocale, t } from '../i18n';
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
  return formatMoney(amount, policy().settings.currency, currentLocale());
}

export function number(value: number): string {
  return value.toLocaleString(currentLocale());
}

/** `1 copy`, `2 copies`. */
export function count(value: number, one: string, many = `${one}s`): string {
  return `${number(value)} ${value === 1 ? one : many}`;
}

/** The parts that are there, with a dot between them. */
export function dotted(...parts: (string | null | undefined | false)[]): string {
  return parts.filter(Boolean).join(' · ');
}

/** A code such as `on_hold_shelf` or `callNumber`, as it starts a sentence. */
export function words(code: string): string {
  if (code === 'dvd') return 'DVD';
  const spaced = code.replace(/[_.]|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

export function optionsOf<Code extends string>(
  codes: readonly Code[],
): { value: Code; label: string }[] {
  return codes.map((value) => ({ value, label: words(value) }));
}

export function placeOf(copy: { rack: string | null; shelf: string | null }): string {
  const { rack, shelf } = copy;
  return dotted(rack && t('Rack {rack}', { rack }), shelf && t('Shelf {shelf}', { shelf }));
}

export function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text));
}

export function fileSize(bytes: number): string {
  const [unit, name] = bytes >= 1e9 ? [1e9, 'GB'] : [1e6, 'MB'];
  return `${number(Math.max(1, Math.round((bytes / unit) * 10)) / 10)} ${name}`;
}
