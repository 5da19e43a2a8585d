import { foldedWords } from '@carrel/domain';
import { simplifyChinese } from './chinese';
import { encodeSigns } from './signs';

const UNSPACED_SCRIPTS = [
  'Han',
  'Hiragana',
  'Katakana',
  'Hangul',
  'Thai',
  'Lao',
  'Khmer',
  'Myanmar',
]
  .map((script) => `\\p{sc=${script}}`)
  .join('');
const UNSPACED = new RegExp(`[${UNSPACED_SCRIPTS}ー]`, 'u');
const CHARACTER_OR_RUN = new RegExp(
  `[${UNSPACED_SCRIPTS}ー]\\p{M}*|[^${UNSPACED_SCRIPTS}ー]+`,
  'gu',
);
const KATAKANA = /[ァ-ヶ]/g;
const KATAKANA_TO_HIRAGANA = -0x60;
const INNER_APOSTROPHE = /(?<=\p{L})['’](?=\p{L})/gu;
const INITIALS = /(?<![\p{L}\p{N}])(?:\p{L}\. ?){2,}/gu;
const AMPERSAND = /(?<=\S) & (?=\S)/g;
export const TYPED_WORD = /[\p{L}\p{N}\p{M}]+(?:['’][\p{L}\p{M}]+)*(?:\+\+|#(?!\d))?/gu;
const LONGEST_WORD = 60;
const MOST_QUERY_WORDS = 40;

function toHiragana(word: string): string {
  return word.replace(KATAKANA, (kana) =>
    String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA),
  );
}

/** Never leaves half of a character, which is not valid JSON to Meilisearch. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/\p{Cs}$/u, '');
}

export function isUnspaced(text: string): boolean {
  return UNSPACED.test(text);
}

/** Folded words. In scripts written without spaces each character is a word: no dictionary needed. */
export function searchWords(text: string): string[] {
  const words = foldedWords(encodeSigns(text));
  const split = words.some(isUnspaced)
    ? words.flatMap((word) => simplifyChinese(toHiragana(word)).match(CHARACTER_OR_RUN) ?? [])
    : words;
  return split.map((word) => truncate(word, LONGEST_WORD));
}

export function queryWords(text: string): string[] {
  return searchWords(text.replace(AMPERSAND, ' and ')).slice(0, MOST_QUERY_WORDS);
}

/** These folded words as the query has them, each once. */
export function asTyped(query: string, words: string[]): string[] {
  const pieces = query.match(TYPED_WORD) ?? [];
  const typed = pieces.flatMap((piece) => {
    if (!isUnspaced(piece)) return piece;
    return piece.match(CHARACTER_OR_RUN) ?? [];
  });
  const isAmong = (piece: string): boolean =>
    searchWords(piece).some((word) => words.includes(word));
  return words.length === 0 ? [] : [...new Set(typed.filter(isAmong))];
}

/** The words of some texts, then other ways to type them: "L'Étranger" as "etranger", "J. K." as "jk". */
export function indexWords(texts: string[]): string[] {
  if (texts.length === 0) return [];
  const text = texts.join(' ; ');
  const words = searchWords(text);
  const elided = text.replace(INNER_APOSTROPHE, ' ');
  const others = [
    ...(elided === text ? [] : searchWords(elided).filter((word) => word.length > 1)),
    ...(text.match(INITIALS) ?? []).map((initials) => searchWords(initials).join('')),
    ...(text.includes('&') ? ['and'] : []),
  ];
  return [...words, ...new Set(others.filter((word) => word && !words.includes(word)))];
}

export function hasDigit(text: string): boolean {
  return /\d/.test(text);
}
