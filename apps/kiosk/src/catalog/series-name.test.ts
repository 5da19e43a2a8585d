import { expect, test } from 'vitest';
import { seriesName } from './series-name';

test.each([
  ['Discworld ; 4', 'Discworld'],
  ['Discworld; v. IV', 'Discworld'],
  ['Discworld, #4', 'Discworld'],
  ['Discworld (Book 4)', 'Discworld'],
  ['Discworld, 4', 'Discworld'],
  ['The 39 Clues', 'The 39 Clues'],
  ['Area 51', 'Area 51'],
  ['; 4', '; 4'],
])('the series of “%s” is “%s”', (text, name) => {
  expect(seriesName(text)).toBe(name);
});
