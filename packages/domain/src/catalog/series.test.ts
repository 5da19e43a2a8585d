import { expect, test } from 'vitest';
import { isSameSeries, seriesLine } from './series';

test.each([
  ['Discworld', '4', 'Discworld #4'],
  ['Discworld', '2.5', 'Discworld #2.5'],
  ['Discworld', 'v. 3', 'Discworld, v. 3'],
  ['Discworld', null, 'Discworld'],
  [null, '4', '4'],
  [null, null, null],
])('%s and %s are shown as %s', (series, seriesNumber, line) => {
  expect(seriesLine({ series, seriesNumber })).toBe(line);
});

test('a series is the same with an article or a qualifier, and no series is none', () => {
  expect(isSameSeries('The Discworld series', 'Discworld (London)')).toBe(true);
  expect(isSameSeries('Discworld', 'Corgi books')).toBe(false);
  expect(isSameSeries(null, null)).toBe(false);
});
