import anyAscii from 'any-ascii';
import { remember } from '../text/remember';
import { isUnspaced, searchWords } from '../text/words';

export interface Name {
  words: string[];
  surnames: string[];
  /** Too long for a person's, and not written surname first. */
  isBody: boolean;
}

/** Shorter names that sound alike are mostly different people's. */
const SHORTEST_TRANSLITERATED = 5;
const LONGEST_NAME = 4;
const SUFFIXES = new Set(['jr', 'sr', 'ii', 'iii', 'phd', 'md']);
const PARTICLES = new Set('de del la le du van von der di da y of the'.split(' '));

/** The letters in which English, French, German and scholarly transliterations differ. */
const SOUNDS: [RegExp, string][] = [
  [/ph|ff|w|f(?=$|sk)/g, 'v'],
  [/x/g, 'ks'],
  [/th/g, 't'],
  [/t?s?ch|kh|sh|cz|ck|q|c(?![eiy])/g, 'k'],
  [/zh|tz|ts/g, 'z'],
  [/ou|oo/g, 'u'],
  [/[yj]/g, 'i'],
  [/(.)\1+/g, '$1'],
  [/ie|ei|[ie]o(?=.)/g, 'e'],
  [/^mo(?=h)/, 'mu'],
  [/(?<=m)ed$/, 'ad'],
  [/e$/, ''],
];

/** The same for Chekhov, Tchekhoff, Tschechow and Чехов. */
export const nameKey = remember(20_000, (word) => {
  if (isUnspaced(word)) return word;
  const latin = anyAscii(word)
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
  if (latin.length < SHORTEST_TRANSLITERATED) return latin || word;
  const key = SOUNDS.reduce((done, [letters, sound]) => done.replace(letters, sound), latin);
  return key.length > 2 ? key : latin;
});

/** The same for one person's name in any order or spelling, with or without dates. */
export function personKey({ words, surnames }: Name): string {
  const forename = words.find((word) => !surnames.includes(word)) ?? '';
  return `${nameKey(surnames.at(-1) ?? '')} ${nameKey(forename).charAt(0)}`;
}

/** Reads "Pérez Galdós, Benito" and "Martin Luther King Jr." alike. */
export const readName = remember(5000, (author): Name => {
  const [beforeComma = ''] = author.split(/[,(]/, 1);
  const words = searchWords(author);
  const first = searchWords(beforeComma).filter((word) => !SUFFIXES.has(word));
  const isInverted = author[beforeComma.length] === ',' && !SUFFIXES.has(words[first.length] ?? '');
  const surnames = isInverted || isUnspaced(author) ? first : first.slice(-1);
  const isBody = !isInverted && words.filter(({ length }) => length > 1).length > LONGEST_NAME;
  return { words, isBody, surnames: surnames.filter((word) => !PARTICLES.has(word)) };
});
