import { expect, test } from 'vitest';
import { isRewording, isSameIssue, issuesOf } from './issue';

test.each([
  ['Vol. 2', 'vol.2 ', true],
  ['Número 02', 'NUMERO 2', true],
  ['1.2', '12', false],
  ['*', '**', false],
  ['-', null, false],
])('whether %s and %s are one volume', (first, second, expected) => {
  expect(isSameIssue(first, second)).toBe(expected);
});

test('volumes are listed once each, by the value of their numbers', () => {
  const copies = ['v. 10', null, 'V.2', 'v. 2', 'v. 1'].map((issue) => ({ issue }));
  expect(issuesOf(copies)).toEqual(['v. 1', 'V.2', 'v. 10']);
});

test.each([
  ['v. 2', 'Tome 2', true],
  ['Mar 2026', 'March 2026', true],
  ['v. 2', 'v. 3', false],
  ['March 2026', 'May 2026', false],
  ['A-K', 'L-Z', false],
])('whether %s is only reworded as %s', (before, after, expected) => {
  expect(isRewording(before, after)).toBe(expected);
});
