import { expect, test } from 'vitest';
import { foldText, nameTerms, textKey } from './fold';

test.each([
  ['Chavez', 'Chávez'],
  ['Delacroix', 'De la Croix'],
  ['obrien', 'O’Brien'],
  ['Lodz', 'Łódź'],
  ['STRASSE', 'Straße'],
])('“%s” has the same key as “%s”', (typed, written) => {
  expect(textKey(written)).toBe(textKey(typed));
  expect(textKey(written)).toBe(typed.toLowerCase());
});

test('a mark that makes a different letter is kept', () => {
  expect(foldText('が')).toBe('が');
});

test('a name can be searched from any of its words', () => {
  expect(nameTerms('Zoé De la Croix')).toEqual(['zoedelacroix', 'delacroix', 'lacroix', 'croix']);
});
