import type { MessageKind } from './server-messages';
import { createTranslator, type Catalog, type Translator } from './translator';

/** An app's catalogs, as `import.meta.glob` gives them. */
export type CatalogFiles = Record<string, () => Promise<Catalog>>;

export interface Words extends Translator {
  /** A message from the server, such as a refusal's. */
  fromServer: (message: string, kind?: MessageKind) => string;
}

/** A language's files, loaded. */
export interface Language {
  code: string;
  /** The locale decides how numbers are written. */
  wordsFor: (locale: string) => Words;
}

const serverCatalogs = import.meta.glob<Catalog>('../languages/*.json', { import: 'default' });

export const ENGLISH: Language = {
  code: 'en',
  wordsFor: (locale) => ({ ...createTranslator({}, locale), fromServer: (message) => message }),
};

function codeOf(path: string): string {
  return path.replace(/^.*\/|\.json$/g, '');
}

/** English, and each language that the app has a file for. */
export function languagesIn(files: CatalogFiles): string[] {
  return ['en', ...Object.keys(files).map(codeOf)];
}

function loadCatalog(files: CatalogFiles, code: string): Promise<Catalog> {
  const file = Object.entries(files).find(([path]) => codeOf(path) === code);
  return file ? file[1]() : Promise.resolve({});
}

/** English needs no file, and is also what a reader gets if their language fails to arrive. */
export async function loadLanguage(files: CatalogFiles, code: string): Promise<Language> {
  if (code === 'en') return ENGLISH;
  try {
    const [catalog, serverCatalog, { createMessageTranslator }] = await Promise.all([
      loadCatalog(files, code),
      loadCatalog(serverCatalogs, code),
      import('./server-messages'),
    ]);
    return {
      code,
      wordsFor: (locale) => ({
        ...createTranslator(catalog, locale),
        fromServer: createMessageTranslator(serverCatalog, locale),
      }),
    };
  } catch (error) {
    console.warn(`The language ${code} could not be loaded`, error);
    return ENGLISH;
  }
}

/** The first of these locales that is among the languages. */
export function bestLanguage(languages: readonly string[], locales: readonly string[]): string {
  const wishes = locales.flatMap((locale) => [locale, locale.split('-')[0] ?? '']);
  return wishes.find((wish) => languages.includes(wish)) ?? 'en';
}

/** Many languages write the names of days, currencies and languages small, except at a start. */
export function capitalisedIn(language: string, name: string): string {
  return name.charAt(0).toLocaleUpperCase(language) + name.slice(1);
}

/** What a language is called by those who speak it. */
export function ownName(language: string): string {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language) ?? language;
  return capitalisedIn(language, name);
}

/** The library's own locale if it is of this language; otherwise the language in the library's country. */
export function localeFor(language: string, libraryLocale: string): string {
  const library = new Intl.Locale(libraryLocale);
  const reader = new Intl.Locale(language);
  if (reader.language === library.language) return libraryLocale;
  const region = reader.region ?? library.maximize().region;
  return new Intl.Locale(language, { region }).toString();
}
