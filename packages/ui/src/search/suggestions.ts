import type { Outputs } from '../client/create-api';

export type SuggestionKind = 'title' | 'author' | 'subject';

export interface Suggestion {
  key: string;
  kind: SuggestionKind;
  text: string;
  /** These are only for a title. */
  titleId?: string;
  author?: string | null;
  series?: string | null;
}

/** Few enough to leave the results in view. */
const MOST_SHOWN = 4;
/** Anything longer was pasted, and is not the start of something. */
const LONGEST_TYPED = 80;
const IDEOGRAPH = /\p{Ideographic}/u;

export function isWorthSuggesting(text: string): boolean {
  const { length } = text.trim();
  return length <= LONGEST_TYPED && (length > 1 || IDEOGRAPH.test(text));
}

/** The best of each kind has a place before the second best of any. */
export function chooseSuggestions(answer: Outputs['catalog']['suggest']): Suggestion[] {
  const named = (kind: SuggestionKind, texts: string[]): Suggestion[] =>
    texts.map((text) => ({ key: `${kind} ${text}`, kind, text }));
  const titles = answer.titles.map(({ id, title, author, series }): Suggestion => {
    return { key: id, kind: 'title', text: title, titleId: id, author, series };
  });
  const kinds = [titles, named('author', answer.authors), named('subject', answer.subjects)];
  const ranked = kinds.flatMap((kind) => kind.map((suggestion, rank) => ({ suggestion, rank })));
  const best = ranked.toSorted((a, b) => a.rank - b.rank).slice(0, MOST_SHOWN);
  return ranked.filter((entry) => best.includes(entry)).map(({ suggestion }) => suggestion);
}
