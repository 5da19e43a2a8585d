import { withoutNote, type Blanks } from '@carrel/domain';
import { IntlMessageFormat } from 'intl-messageformat';
import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';

/** Translations by their English sentence, both in ICU MessageFormat. */
export type Catalog = Readonly<Record<string, string>>;

/** A blank may hold an element, and a `<tag>` names a function that wraps its text. */
export type RichBlanks = Record<string, ReactNode | ((text: ReactNode) => ReactNode)>;

export interface Translator {
  t: (sentence: string, blanks?: Blanks) => string;
  /** For a sentence with a link or emphasis in it, which must be translated whole. */
  rich: (sentence: string, blanks: RichBlanks) => ReactElement;
}

function together(parts: ReactNode[]): ReactElement {
  return createElement(Fragment, null, ...parts);
}

/** Plurals follow the language of the text, though the locale of its numbers may be of another. */
function compile(text: string, language: string, locale: string): IntlMessageFormat {
  return new IntlMessageFormat(text, locale, undefined, {
    formatters: {
      getPluralRules: (_locale, options) => new Intl.PluralRules(language, options),
      getNumberFormat: (_locale, options) =>
        new Intl.NumberFormat(locale, options as Intl.NumberFormatOptions),
      getDateTimeFormat: (_locale, options) => new Intl.DateTimeFormat(locale, options),
    },
  });
}

/** A sentence that the catalog lacks is given in English. */
export function createTranslator(catalog: Catalog, locale: string): Translator {
  const { language } = new Intl.Locale(locale);
  const formats = new Map<string, IntlMessageFormat>();

  function formatOf(sentence: string): IntlMessageFormat {
    const known = formats.get(sentence);
    if (known) return known;
    const translation = Object.hasOwn(catalog, sentence) ? catalog[sentence] : undefined;
    const format = translation
      ? compile(translation, language, locale)
      : compile(withoutNote(sentence), 'en', locale);
    formats.set(sentence, format);
    return format;
  }

  return {
    t: (sentence, blanks) => String(formatOf(sentence).format(blanks)),
    rich(sentence, blanks) {
      const values = Object.entries(blanks).map(([name, value]) => [
        name,
        typeof value === 'function' ? (parts: ReactNode[]) => value(together(parts)) : value,
      ]);
      const parts = formatOf(sentence).formatToParts<ReactNode>(Object.fromEntries(values));
      return together(parts.map(({ value }) => value));
    },
  };
}
