import { textKey } from '@carrel/domain';

const NO_LANGUAGE = new Set(['und', 'zxx', 'mul', 'xxx']);
/** Languages in which a file may name a language. */
const NAMING_LANGUAGES = ['en', 'es', 'fr', 'de', 'pt', 'it', 'nl', 'id'];
const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz');
const englishNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** MARC's codes that are not the ISO 639-2 terminology codes. */
const BIBLIOGRAPHIC_CODES =
  'alb arm baq bur chi cze dut fre geo ger gre ice mac mao may per rum slo tib wel'.split(' ');
/** Codes that share their short form with those of single dialects. */
const MACROLANGUAGES =
  'aka ara aym aze cre est ful grn ipk iku kau kom kon kur lav mlg mon nep oji ori orm pus que srd srp swa uzb yid zha hrv'.split(
    ' ',
  );

let codesByName: Map<string, string> | undefined;
let marcCodes: Map<string, string> | undefined;
const remembered = new Map<string, string | null>();

function shortest(code: string): string {
  return Intl.getCanonicalLocales(code)[0]?.split('-')[0] ?? code;
}

function extend(codes: string[]): string[] {
  return codes.flatMap((code) => LETTERS.map((letter) => code + letter));
}

function nameLanguages(): Map<string, string> {
  const codes = extend(LETTERS).filter((code) => englishNames.of(code) && shortest(code) === code);
  const names = new Map(Object.entries({ indonesia: 'id', castellano: 'es', americain: 'en' }));
  for (const code of [...codes, 'grc', 'fil']) {
    for (const locale of [code, ...NAMING_LANGUAGES]) {
      const name = new Intl.DisplayNames(locale, { type: 'language' }).of(code);
      names.set(textKey(name ?? code), code);
    }
  }
  return names;
}

function findLanguage(text: string): string | null {
  const code = /^([a-z]{2,3})(?:[-_][a-z\d]{2,4})?$/i.exec(text)?.[1]?.toLowerCase();
  if (code) return NO_LANGUAGE.has(code) ? null : shortest(code);
  codesByName ??= nameLanguages();
  return codesByName.get(textKey(text)) ?? null;
}

/** Reads `eng`, `en-US`, `English` or `Deutsch`. */
export function readLanguage(text: string): string | null {
  if (remembered.size > 2000) remembered.clear();
  if (!remembered.has(text)) remembered.set(text, findLanguage(text));
  return remembered.get(text) ?? null;
}

export function meansNoLanguage(text: string): boolean {
  return NO_LANGUAGE.has(text.toLowerCase());
}

/** The three letters by which MARC knows a language. */
export function marcLanguage(language: string | null): string {
  if (language === null) return 'und';
  if (language.length === 3) return language;
  marcCodes ??= new Map(
    [...extend(extend(LETTERS)).reverse(), ...MACROLANGUAGES, ...BIBLIOGRAPHIC_CODES].map(
      (code) => [shortest(code), code],
    ),
  );
  return marcCodes.get(shortest(language)) ?? 'und';
}
