import { expect, test } from 'vitest';
import { isDigital } from './copy';

const link = 'https://books.example/novel';

test('an ebook is a licence seat, and so is an audiobook with a link', () => {
  expect(isDigital({ format: 'ebook', link: null })).toBe(true);
  expect(isDigital({ format: 'audiobook', link })).toBe(true);
});

test('an audiobook on discs, or a book with a link, is a thing on a shelf', () => {
  expect(isDigital({ format: 'audiobook', link: null })).toBe(false);
  expect(isDigital({ format: 'hardcover', link })).toBe(false);
});
