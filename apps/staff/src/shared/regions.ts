import { currencyCodes } from '@carrel/domain';
import type { Option } from '@carrel/ui';
import { currentLanguage } from '../i18n';
import { capitalised } from './format';

function byLabel(first: Option, second: Option): number {
  return first.label.localeCompare(second.label, currentLanguage());
}

/** Browsers leave some names, such as UTC, out of their list, so the current one is added. */
export function timeZoneOptions(current: string): Option[] {
  const zones = new Set([current, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  return Array.from(zones, (value) => ({ value, label: value.replaceAll('_', ' ') })).toSorted(
    byLabel,
  );
}

export function currencyOptions(): Option[] {
  const names = new Intl.DisplayNames(currentLanguage(), { type: 'currency' });
  return currencyCodes()
    .map((value) => ({ value, label: capitalised(`${names.of(value)} (${value})`) }))
    .toSorted(byLabel);
}

const languageNames = new Intl.DisplayNames(currentLanguage(), {
  type: 'language',
  languageDisplay: 'standard',
});

export function languageName(code: string): string {
  try {
    return languageNames.of(code) ?? code;
  } catch {
    return code;
  }
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
let twoLetterLanguages: string[] | undefined;

/** Every two-letter language that the browser can name, and any others that are given. */
export function languageOptions(...others: (string | null)[]): Option[] {
  twoLetterLanguages ??= LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
    (code) => languageName(code) !== code && Intl.getCanonicalLocales(code)[0] === code,
  );
  const codes = new Set([...twoLetterLanguages, ...others.filter((code) => code !== null)]);
  const options = Array.from(codes, (value) => ({
    value,
    label: capitalised(languageName(value)),
  }));
  return options.toSorted(byLabel);
}
