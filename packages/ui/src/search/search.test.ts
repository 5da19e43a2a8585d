import { expect, test } from 'vitest';
import { briefSetAside } from './set-aside';
import { chooseSuggestions, isWorthSuggesting } from './suggestions';

test('many titles leave room for an author and a subject', () => {
  const titles = ['A', 'B', 'C', 'D', 'E'].map((title) => ({ id: title, title, author: null }));
  const shown = (authors: string[], subjects: string[]): string[] =>
    chooseSuggestions({ titles, authors, subjects }).map(({ text }) => text);
  expect(shown(['Ann', 'Bo'], ['Cats', 'Dogs'])).toEqual(['A', 'B', 'Ann', 'Cats']);
  expect(shown([], [])).toEqual(['A', 'B', 'C', 'D']);
});

test('one letter or a pasted citation asks for no suggestions', () => {
  const texts = ['e ', 'Austen, J. (1815). '.repeat(5), 'em', '紅'];
  expect(texts.map(isWorthSuggesting)).toEqual([false, false, true, true]);
});

test('only the first few words that were set aside are named, and none at length', () => {
  expect(briefSetAside(['shop'])).toEqual({ words: 'shop', more: 0 });
  expect(briefSetAside(['New', 'York', 'New', 'x'.repeat(90), 'Knopf', '1964'])).toEqual({
    words: `New, York, ${'x'.repeat(24)}…`,
    more: 2,
  });
});
