import {
  bestLanguage,
  ENGLISH,
  languagesIn,
  loadLanguage,
  localeFor,
  type Catalog,
  type Words,
} from '@carrel/ui/i18n';
import { createSavedStore } from './shared/store';

// The language is settled before the rest of the app is loaded, and changing it loads the page
// again. So `t` is a plain function that any module may call, even as it loads.

const files = import.meta.glob<Catalog>('./languages/*.json', { import: 'default' });
const chosen = createSavedStore('localStorage', 'language', { code: '' });

export const LANGUAGES = languagesIn(files);

let language = ENGLISH;
let locale = 'en';
let words = language.wordsFor(locale);

export const t: Words['t'] = (sentence, blanks) => words.t(sentence, blanks);
export const rich: Words['rich'] = (sentence, blanks) => words.rich(sentence, blanks);
export const fromServer: Words['fromServer'] = (message, kind) => words.fromServer(message, kind);

export function currentLanguage(): string {
  return language.code;
}

/** How dates, numbers and money are written: as the library says, but with this language's words. */
export function currentLocale(): string {
  return locale;
}

export function followLibraryLocale(libraryLocale: string): void {
  const wanted = language === ENGLISH ? libraryLocale : localeFor(language.code, libraryLocale);
  if (wanted === locale) return;
  locale = wanted;
  words = language.wordsFor(locale);
}

/** As chosen in this browser, else the library's language, else the browser's. */
export async function settleLanguage(libraryLocale: string): Promise<void> {
  // English is every new library's locale, so it says nothing about who works there.
  const ofLibrary = libraryLocale.split('-')[0] === 'en' ? [] : [libraryLocale];
  const wishes = [chosen.get().code, ...ofLibrary, ...navigator.languages];
  language = await loadLanguage(files, bestLanguage(LANGUAGES, wishes));
  words = language.wordsFor(locale);
  followLibraryLocale(libraryLocale);
  document.documentElement.lang = language.code;
}

export function chooseLanguage(code: string): void {
  chosen.update(() => ({ code }));
  location.reload();
}
