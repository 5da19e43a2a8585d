import type { Candidate } from '../engine';
import { remember } from '../text/remember';
import { searchWords, truncate } from '../text/words';
import { readName, type Name } from './names';
import { withoutBrackets, type SeriesPlace } from './series';
import { stemIn, stemmedLanguage } from './stems';
import { majorTokens, sensesOf, tokensOf, type Token } from './tokens';

/** Some words of a record. */
export interface Phrase {
  tokens: Token[];
  /** Their senses, and their stems in the title's own language. */
  forms: Set<string>;
}

/** One way to say a title, and how much less likely it is to be said that way. */
export interface TitleForm extends Phrase {
  cost: number;
}

export interface Heading extends Phrase {
  /** The senses before any subdivision, dates or explanation: "Whales" of "Whales -- Fiction". */
  main: string[];
  /** The words of the name, when it is a person's: "Chekhov, Anton Pavlovich, 1860-1904". */
  person: string[];
  isTag: boolean;
}

/** A title's words by their meaning, for the index and for ranking. */
export interface Profile {
  titles: TitleForm[];
  /** Every form in any title, brackets and all. */
  titleForms: Set<string>;
  names: Name[];
  series: (Phrase & SeriesPlace & { main: string[] })[];
  headings: Heading[];
}

const SUBTITLE = /(?<=.)(?:[(:;：（]|,\s*or\b|\s[—–/]\s|\s--?\s)/u;
const SUBDIVISION = /\s*--|\s[—–-]\s|\s*\(|,\s*(?:\d|approx)/;
const PERSON = /^\p{Lu}[^,]{1,40}, \p{Lu}[^,]*(?=,.*\d{3})/u;
const LONGEST_KEY = 60;
/** A series is asked for with or without these. */
const SERIES_WORDS = new Set(
  sensesOf('series saga trilogy quartet cycle chronicles novels serie trilogia cronicas'),
);

const REMEMBERED = 10_000;

/** Senses run together in order, by which a whole title is looked up. */
export function keyOf(senses: string[]): string {
  return truncate(senses.join(''), LONGEST_KEY);
}

/** The same in any order: "Lincoln, Abraham" is asked for as "Abraham Lincoln". */
export function unorderedKeyOf(senses: string[]): string {
  return keyOf([...new Set(senses)].sort());
}

export function seriesSenses(senses: string[]): string[] {
  const own = senses.filter((sense) => !SERIES_WORDS.has(sense));
  return own.length > 0 ? own : senses;
}

function phraseOf(tokens: Token[], language: string): Phrase {
  const forms = new Set<string>();
  for (const { word, sense, minor } of tokens) {
    forms.add(sense);
    const stem = minor || !language ? undefined : stemIn(language, word);
    if (stem) forms.add(stem);
  }
  return { tokens, forms };
}

export function splitTitle(title: string): { main: string; subtitle: string } {
  const whole = withoutBrackets(title);
  const [main = whole] = whole.split(SUBTITLE, 1);
  return { main, subtitle: whole.slice(main.length) };
}

function titleFormsOf(title: string, cost: number, language: string): TitleForm[] {
  const { main, subtitle } = splitTitle(title);
  const short = { ...phraseOf(tokensOf(main), language), cost: subtitle ? cost + 0.03 : cost };
  if (!subtitle) return [short];
  return [short, { ...phraseOf(tokensOf(main + subtitle), language), cost }];
}

/** Subjects and tags repeat from title to title. */
const knownHeading = remember(REMEMBERED, (key): Heading => {
  const [language, isTag, text] = JSON.parse(key) as [string, boolean, string];
  const [name = ''] = PERSON.exec(text.split('--', 1)[0] ?? '') ?? [];
  return {
    ...phraseOf(tokensOf(text), language),
    main: sensesOf(text.split(SUBDIVISION, 1)[0] ?? ''),
    person: isTag ? [] : searchWords(name),
    isTag,
  };
});

export function profileOf(candidate: Candidate): Profile {
  const language = stemmedLanguage(candidate.language);
  const titles = candidate.titles.flatMap((title, index) =>
    titleFormsOf(title, index === 0 ? 0 : 0.1, language),
  );
  const brackets = candidate.titles
    .map((title) => title.slice(withoutBrackets(title).length))
    .join('');
  const others = brackets ? [phraseOf(tokensOf(brackets), language)] : [];
  const headingOf = (text: string, isTag: boolean): Heading =>
    knownHeading(JSON.stringify([language, isTag, text]));
  return {
    titles,
    titleForms: new Set([...titles, ...others].flatMap(({ forms }) => [...forms])),
    names: candidate.authors.map(readName),
    series: candidate.series.map((place) => {
      const tokens = tokensOf(place.name);
      const main = seriesSenses(majorTokens(tokens).map(({ sense }) => sense));
      return { ...phraseOf(tokens, language), ...place, main };
    }),
    headings: [
      ...candidate.subjects.map((text) => headingOf(text, false)),
      ...candidate.tags.map((text) => headingOf(text, true)),
    ],
  };
}
