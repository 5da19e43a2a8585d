import type { Format } from '@carrel/domain';
import { nameKey } from '../meaning/names';
import { stemsInAnyLanguage } from '../meaning/stems';
import { isNumber, majorTokens, tokensOf, type Token } from '../meaning/tokens';
import { findAskingWords } from './asking-words';
import { readPasted } from './citation';
import { spotPhrases } from './phrases';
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
  /** It is in the dictionary, and so seldom a slip. */
  isOrdinary: boolean;
}

export interface Question {
  words: AskedWord[];
  /** The words that say what is wanted, without minor and asking words. */
  telling: AskedWord[];
  want: Want | undefined;
  /** A volume that is asked for by its place in a series, and not by its number. */
  volume: 'last' | 'next' | undefined;
  /** It asks for books in the plural, and so not for one title. */
  isPlural: boolean;
  kinds: Kind[];
  formats: Format[];
  languages: string[];
  isbns: string[];
  isCitation: boolean;
}

const MOST_WORDS = 60;

function spelled(token: Token, paraphrases: string[][], isOrdinary: boolean): AskedWord {
  const { word, sense } = token;
  const bare = word.length > 3 && word.endsWith('s') ? [word.slice(0, -1)] : [];
  return {
    typed: word,
    ...token,
    forms: [...new Set([sense, ...(token.minor ? [] : stemsInAnyLanguage(word))])],
    names: [word, ...bare].map((name) => nameKey(name.replaceAll(' ', ''))),
    paraphrases,
    isOrdinary,
    isVague: spotPhrases([token]).some(({ place }) => place?.has('start') || place?.has('end')),
  };
}

function distinct<Value>(values: (Value | undefined)[]): Value[] {
  return [...new Set(values)].filter((value) => value !== undefined);
}

/** "Do you have The Help?" is all asking words, and yet names a title. */
function afterLastArticle(words: AskedWord[]): AskedWord[] {
  const article = words.slice(0, -1).findLastIndex(({ word }) => word === 'the');
  return majorTokens(words.slice(article < 0 && words.length > 2 ? -1 : article + 1));
}

/** "La guerre du Para" is unfinished, and does not end in a preposition. */
function withUnfinishedEnd(tokens: Token[]): Token[] {
  const last = tokens.at(-1);
  const mayGoOn = last?.minor && tokens.length > 1 && spotPhrases(tokens).length === 0;
  return mayGoOn ? tokens.with(-1, { ...last, minor: false }) : tokens;
}

export function readQuestion(
  typed: string,
  synonyms: string[][] = [],
  ordinary: ReadonlySet<string> = new Set(),
): Question {
  const { text, isbns, isCitation } = readPasted(typed);
  const tokens = withUnfinishedEnd(tokensOf(text).slice(0, MOST_WORDS));
  const paraphrases = paraphrasesOf(tokens, synonyms);
  const words = tokens.map((token) =>
    spelled(token, paraphrases.get(token) ?? [], ordinary.has(token.word)),
  );
  // A word that the library has a synonym for is one that it wants looked up.
  const spared = new Set(paraphrasesOf(tokens, synonyms, []).keys());
  const { phrases, isTelling, want } = findAskingWords(tokens, isCitation, spared);
  const telling = words.filter((_, at) => isTelling[at]);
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
    want,
    volume: phrases.find(({ volume }) => volume)?.volume,
    isPlural: phrases.some(({ isPlural }) => isPlural),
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
      ? { ...spelled({ ...token, segment: asked.segment }, [], true), typed: asked.typed }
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

/** Without its last number. */
export function withoutVolume(question: Question): Question {
  return without(question, question.telling.filter(isNumber).slice(-1));
}
