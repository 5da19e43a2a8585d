import { currencyCodes } from '@carrel/domain';
import type { Option } from '@carrel/ui';
import { currentLanguage } from '../i18n';
import { capitalised } from './format';
import { languageList } from './language-list';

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

export function languageOptions(...others: (string | null)[]): Option[] {
  const given = others.filter((code) => code !== null);
  return languageList(languageName, given)
    .map(({ value, label }) => ({ value, label: capitalised(label) }))
    .toSorted(byLabel);
}
