import { expect, test } from 'vitest';
import type { CustomType, CustomValue } from './custom-field';
import { checkCustomValue } from './custom-values';

function stored(type: CustomType, given: CustomValue) {
  const choices = [{ id: 'c1', name: 'Año 1' }];
  const checked = checkCustomValue(
    { id: 'f', of: 'title', name: 'Field', type, choices, shownToPatrons: false },
    given,
  );
  return checked.ok ? checked.value : checked.refusal.code;
}

test.each<[CustomType, CustomValue, CustomValue | null]>([
  ['text', ' 007\u0000 ', '007'],
  ['text', 12, '12'],
  ['number', ' ', null],
  ['number', '-4.50', -4.5],
  ['number', '-0', 0],
  ['number', 0.1 + 0.2, 0.1 + 0.2],
  ['date', '2024-02-29', '2024-02-29'],
  ['choice', 'ANO  1', 'c1'],
  ['choice', 'c1', 'c1'],
])('a %s field stores %j as %j', (type, given, value) => {
  expect(stored(type, given)).toBe(value);
});

test.each<[CustomType, CustomValue[]]>([
  ['text', ['x'.repeat(2001)]],
  [
    'number',
    ['1,5', '820L', '1e3', '0x10', 1e21, 1e-7, NaN, '1234567890123456', '0.1234567890123456789'],
  ],
  ['date', ['2023-02-29', '2024-13-01', '1/2/2024', 2024]],
  ['choice', ['Año 2']],
])('a %s field refuses what it could not give back', (type, values) => {
  for (const given of values) expect(stored(type, given), String(given)).toBe('INVALID_INPUT');
});
