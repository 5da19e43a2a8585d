import type { Format } from '@carrel/domain';
import { nameKey } from '../meaning/names';
import { isOrdinal } from '../meaning/numbers';
import { stemsInAnyLanguage } from '../meaning/stems';
import { isNumber, majorTokens, tokensOf, type Token } from '../meaning/tokens';
import { readPasted } from './citation';
import { spotPhrases, type Spotted } from './phrases';
import { paraphrasesOf } from './synonyms';
import type { Kind, Want } from './vocabulary';

export interface AskedWord extends Token {
  /** The word before it was put right. */
  typed: string;
  /** Its sense, and its stems in other languages. */
  forms: string[];
  /** Its keys as a name, with and without a possessive "s". */
  names: string[];
  /** Lists of senses, any of which stands for it when a record has the whole list. */
  paraphrases: string[][];
  /** It could be an asking word, so it says little however few titles have it. */
  isVague: boolean;
}

export interface Question {
  words: AskedWord[];
  /** The words that say what is wanted, without minor and asking words. */
  telling: AskedWord[];
  want: Want | undefined;
  /** A volume that is asked for by its place in a series, and not by its number. */
  volume: 'last' | 'next' | undefined;
  kinds: Kind[];
  formats: Format[];
  languages: string[];
  isbns: string[];
  isCitation: boolean;
}

const MOST_WORDS = 60;

function spelled(token: Token, paraphrases: string[][]): AskedWord {
  const { word, sense } = token;
  const bare = word.length > 3 && word.endsWith('s') ? [word.slice(0, -1)] : [];
  return {
    typed: word,
    ...token,
    forms: [...new Set([sense, ...(token.minor ? [] : stemsInAnyLanguage(word))])],
    names: [word, ...bare].map((name) => nameKey(name.replaceAll(' ', ''))),
    paraphrases,
    isVague: spotPhrases([token]).some(({ place }) => place?.has('start') || place?.has('end')),
  };
}

/** The phrases that reach in from one end of the query, with only minor words between them. */
function fromEdge(tokens: Token[], spotted: Spotted[], edge: 'start' | 'end'): Spotted[] {
  const usable = spotted.filter(({ place }) => place?.has(edge) || place?.has('anywhere'));
  const inward = edge === 'start' ? [...tokens.keys()] : [...tokens.keys()].reverse();
  const taken: Spotted[] = [];
  for (const at of inward) {
    const here = usable.filter(({ from, to }) => from <= at && at < to);
    if (here.length === 0 && !tokens[at]?.minor) break;
    taken.push(...here);
  }
  return taken;
}

function askingPhrases(tokens: Token[], isCitation: boolean): Spotted[] {
  const spotted = spotPhrases(tokens);
  if (isCitation) {
    return spotted.filter(({ place, format }) => place?.has('citation') || format);
  }
  const anywhere = spotted.filter(({ place }) => place?.has('anywhere'));
  const lead = Math.max(0, ...anywhere.filter(({ want }) => want).map(({ from }) => from));
  return [
    ...anywhere,
    ...fromEdge(tokens, spotted, 'start'),
    ...fromEdge(tokens, spotted, 'end'),
    // "My teacher said that I need books about…": the words before the point are only talk.
    ...spotted.filter(({ place, to }) => place?.has('start') && to <= lead),
    ...spotted.filter(({ volume, to }) => volume && anywhere.some(({ from }) => from === to)),
  ];
}

/** When every word could be an asking word, what follows "about" or "by" is what is asked for. */
function sparePoint(tokens: Token[], phrases: Spotted[]): Spotted[] {
  const point = phrases.find(
    ({ want, to }) => want && tokens.slice(to).some(({ minor }) => !minor),
  );
  return point ? phrases.filter(({ from }) => from < point.to) : phrases;
}

function tellingOf(words: AskedWord[], phrases: Spotted[], isCitation: boolean): AskedWord[] {
  const isAge = (at: number): boolean => words[at + 1]?.word === 'year' && isWithin(at + 1);
  const isWithin = (at: number): boolean => phrases.some(({ from, to }) => from <= at && at < to);
  return words.filter((token, at) => {
    const before = words[at - 1];
    if (token.minor || isWithin(at) || (isNumber(token) && isAge(at))) return false;
    if (token.word === 'one' && before && (isOrdinal(before.word) || isWithin(at - 1))) {
      // "The second one" has one number, and "book one" has it too.
      return !isOrdinal(before.word) && !phrases.some(({ volume, to }) => volume && to === at);
    }
    if (token.word === 'no' && token.sense !== 'no') return false;
    return !isCitation || !/^[a-z]$/.test(token.word);
  });
}

/** Between telling words, as in "a brief history of time", such a phrase is likelier part of a title. */
function wantOf(phrases: Spotted[], first: number, last: number): Want | undefined {
  const outside = phrases.filter(
    ({ want, from, to }) => want === 'series' || to <= first || from > last,
  );
  return outside.sort((a, b) => a.to - b.to).findLast(({ want }) => want)?.want;
}

/** "Do you have The Help?" is all asking words, and yet names a title. */
function afterLastArticle(words: AskedWord[]): AskedWord[] {
  const article = words.slice(0, -1).findLastIndex(({ word }) => word === 'the');
  return majorTokens(words.slice(article + 1));
}

function distinct<Value>(values: (Value | undefined)[]): Value[] {
  return [...new Set(values)].filter((value) => value !== undefined);
}

/** Tells the words that name what is wanted from those that only ask for it. */
export function readQuestion(typed: string, synonyms: string[][] = []): Question {
  const { text, isbns, isCitation } = readPasted(typed);
  const tokens = tokensOf(text).slice(0, MOST_WORDS);
  const last = tokens.at(-1);
  // "La guerre du Para" is unfinished, and does not end in a preposition.
  if (last?.minor && tokens.length > 1 && !isCitation && spotPhrases(tokens).length === 0)
    last.minor = false;
  const paraphrases = paraphrasesOf(tokens, synonyms);
  const words = tokens.map((token) => spelled(token, paraphrases.get(token) ?? []));
  // A word that the library has a synonym for is one that it wants looked up.
  const own = paraphrasesOf(tokens, synonyms, []);
  let phrases = askingPhrases(tokens, isCitation).filter(
    ({ from, to }) => !tokens.slice(from, to).some((token) => own.has(token)),
  );
  if (tellingOf(words, phrases, isCitation).length === 0) phrases = sparePoint(tokens, phrases);
  const telling = tellingOf(words, phrases, isCitation);
  const steers = {
    kinds: distinct(phrases.map(({ kind }) => kind)),
    formats: distinct(phrases.map(({ format }) => format)),
    languages: distinct(phrases.map(({ language }) => language)),
  };
  // "History" alone is looked up like any other word, while "audiobooks" lists them.
  const steersOnly = tokens.length > 1 ? Object.values(steers).flat() : steers.formats;
  const onlyAsks = telling.length === 0 && steersOnly.length === 0;
  return {
    words,
    telling: onlyAsks ? afterLastArticle(words) : telling,
    want: wantOf(
      phrases,
      words.findIndex((word) => telling.includes(word)),
      words.findLastIndex((word) => telling.includes(word)),
    ),
    volume: phrases.find(({ volume }) => volume)?.volume,
    ...steers,
    isbns,
    isCitation,
  };
}

export function hasAskingWords({ words, telling }: Question): boolean {
  return telling.length < majorTokens(words).length;
}

/** The same question with some words put right. */
export function respell(question: Question, corrections: Map<string, string>): Question {
  const words = question.words.map((asked) => {
    const [token] = tokensOf(corrections.get(asked.word) ?? '');
    return token
      ? { ...spelled({ ...token, segment: asked.segment }, []), typed: asked.typed }
      : asked;
  });
  const telling = words.filter((_, at) =>
    question.telling.some((old) => old === question.words[at]),
  );
  return { ...question, words, telling: majorTokens(telling) };
}

/** The same question without these words. */
export function without(question: Question, dropped: AskedWord[]): Question {
  const isKept = (word: AskedWord): boolean => !dropped.includes(word);
  return {
    ...question,
    words: question.words.filter(isKept),
    telling: question.telling.filter(isKept),
  };
}

/** Without the number that it ends with, or else its only number. */
export function withoutVolume(question: Question): Question {
  return without(question, question.telling.filter(isNumber).slice(-1));
}
