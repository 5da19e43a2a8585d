import { readQuestion } from '../asking/question';
import { tokensOf as meaningsOf } from '../meaning/tokens';
import { allowedEdits, typoCost } from '../text/typo-cost';
import { isUnspaced, searchWords, TYPED_WORD } from '../text/words';

/** From and up to, in UTF-16 code units. Ranges leave no markup to be escaped. */
export type TextRange = [start: number, end: number];

interface Token {
  word: string;
  range: TextRange;
}

const CHARACTER = /\P{M}\p{M}*/gu;
const LONGEST_RUN = 6;
const MOST_WORDS = 40;

function tokensOf(text: string, pattern = TYPED_WORD, offset = 0): Token[] {
  return [...text.matchAll(pattern)].flatMap(({ 0: piece, index }) => {
    const start = offset + index;
    if (pattern === TYPED_WORD && isUnspaced(piece)) return tokensOf(piece, CHARACTER, start);
    return { word: searchWords(piece).join(''), range: [start, start + piece.length] };
  });
}

/** The runs of tokens that spell `typed`: one word, or several that were typed as one. */
function spelling(tokens: Token[], typed: string): Token[] {
  return tokens.flatMap(({ word }, first) => {
    if (!typed.startsWith(word)) return [];
    let joined = '';
    const run = tokens.slice(first, first + LONGEST_RUN);
    const last = run.findIndex((token) => (joined += token.word) === typed);
    return run.slice(0, last + 1);
  });
}

function tokensFor(tokens: Token[], typed: string, unfinished: boolean): Token[] {
  const exact = spelling(tokens, typed);
  if (exact.length > 0) return exact;
  const begun = unfinished ? tokens.filter(({ word }) => word.startsWith(typed)) : [];
  if (begun.length > 0) return begun;
  const edits = Math.min(allowedEdits(typed), typed.length < 7 ? 1 : 2);
  return tokens.filter(({ word }) => typoCost(typed, word, edits) < Infinity);
}

/** The tokens that say one of these senses otherwise: "Thirteen" for 13, "Whales" for "whale". */
function meaning(tokens: Token[], senses: Set<string>): Token[] {
  let at = 0;
  return meaningsOf(tokens.map(({ word }) => word).join(' ')).flatMap(({ word, sense }) => {
    const words = word.split(' ');
    const start = tokens.findIndex((token, index) => index >= at && token.word === words[0]);
    if (start < 0) return [];
    at = start + words.length;
    return senses.has(sense) ? tokens.slice(start, at) : [];
  });
}

function highlight(text: string, words: string[], senses: Set<string>): TextRange[] {
  const tokens = tokensOf(text);
  const matched = new Set(
    words.flatMap((word, index) => [
      ...tokensFor(tokens, word, index === words.length - 1),
      ...(index > 0 ? spelling(tokens, `${words[index - 1]}${word}`) : []),
    ]),
  );
  for (const token of meaning(tokens, senses)) matched.add(token);
  const ranges: TextRange[] = [];
  for (const { range } of tokens.filter((token) => matched.has(token))) {
    const previous = ranges.at(-1);
    if (previous && text.slice(previous[1], range[0]).trim() === '') previous[1] = range[1];
    else ranges.push([...range]);
  }
  return ranges;
}

/** Gives the parts of a text that this query matched. */
export function highlighter(query: string): (text: string) => TextRange[] {
  const words = searchWords(query).slice(0, MOST_WORDS);
  const senses = new Set(readQuestion(query).telling.map(({ sense }) => sense));
  return (text) => (words.length === 0 || text === '' ? [] : highlight(text, words, senses));
}
