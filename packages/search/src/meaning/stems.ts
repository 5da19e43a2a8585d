import { stemmer as arabic } from '@orama/stemmers/arabic';
import { stemmer as dutch } from '@orama/stemmers/dutch';
import { stemmer as english } from '@orama/stemmers/english';
import { stemmer as french } from '@orama/stemmers/french';
import { stemmer as german } from '@orama/stemmers/german';
import { stemmer as italian } from '@orama/stemmers/italian';
import { stemmer as portuguese } from '@orama/stemmers/portuguese';
import { stemmer as russian } from '@orama/stemmers/russian';
import { stemmer as spanish } from '@orama/stemmers/spanish';
import americanSpellings from 'american-british-english-translator/data/british_spellings.json';
import { remember } from '../text/remember';

const REMEMBERED = 20_000;

function pairs(list: string): [string, string][] {
  return list.split(/\s+/).map((pair) => pair.split(':') as [string, string]);
}

/** What a word is read as before it is stemmed. */
const PLAIN_FORMS = new Map([
  ...Object.entries<string>(americanSpellings),
  ...pairs(`gaol:jail maths:mathematics math:mathematics mum:mom mums:moms whisky:whiskey
    doughnut:donut doughnuts:donuts skilful:skillful watercolour:watercolor
    watercolours:watercolors cant:cannot`),
  ...pairs(`children:child childrens:child men:man mens:man women:woman womens:woman mice:mouse
    geese:goose feet:foot teeth:tooth oxen:ox wolves:wolf werewolves:werewolf elves:elf
    dwarves:dwarf thieves:thief knives:knife wives:wife lives:life leaves:leaf shelves:shelf
    calves:calf halves:half loaves:loaf cacti:cactus fungi:fungus buses:bus`),
]);

interface Stemmer {
  script: RegExp;
  stem(word: string): string;
}

const LATIN = /^[a-z]+$/;

// Words arrive without accents, and these endings are only recognised with theirs.
const STEMMERS: Record<string, Stemmer> = {
  es: {
    script: LATIN,
    stem: (word) =>
      word === 'once' ? '11' : spanish(word.replace(/cion$/, 'ción').replace(/ces$/, 'z')),
  },
  pt: { script: LATIN, stem: (word) => portuguese(word.replace(/(?:oes|aes|ao)$/, 'ão')) },
  fr: { script: LATIN, stem: french },
  de: { script: LATIN, stem: german },
  it: { script: LATIN, stem: italian },
  nl: { script: LATIN, stem: dutch },
  ru: { script: /\p{sc=Cyrillic}/u, stem: russian },
  ar: { script: /\p{sc=Arabic}/u, stem: arabic },
};

/** The same for a singular and its plural, in British and in American spelling. */
export const singular = remember(REMEMBERED, (word) =>
  (PLAIN_FORMS.get(word) ?? word).replace(/(?:ie|e)?s$|[ey]$/, ''),
);

/** Every title gets this one, as its language is often not recorded and its subjects often English. */
export const englishStem = remember(REMEMBERED, (word) =>
  LATIN.test(word) ? english(PLAIN_FORMS.get(word) ?? word) : word,
);

/** Marked, so that the Spanish stem of "care" does not find the English "car". */
function marked(stem: string): string {
  return /^\d/.test(stem) ? stem : `0${stem}`;
}

/** Empty for a language that has no stemmer of its own. */
export function stemmedLanguage(language: string | null): string {
  const code = language?.split('-')[0] ?? '';
  return Object.hasOwn(STEMMERS, code) ? code : '';
}

export function stemIn(language: string, word: string): string | undefined {
  const stemmer = STEMMERS[language];
  return word.length > 2 && stemmer?.script.test(word) ? marked(stemmer.stem(word)) : undefined;
}

/** A query does not say what language it is in. */
export const stemsInAnyLanguage = remember(REMEMBERED, (word) => [
  ...new Set(Object.keys(STEMMERS).flatMap((language) => stemIn(language, word) ?? [])),
]);
