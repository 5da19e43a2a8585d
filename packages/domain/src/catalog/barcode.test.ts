import { expect, test } from 'vitest';
import { matchBarcode, withCheckDigit } from './barcode';

const match = (scanned, labels) => matchBarcode(scanned, labels, (label) => label);

test.each(['30234000517861', '33191000105864'])('%s has the usual check digit', (label) => {
  expect(withCheckDigit(label.slice(0, 13))).toBe(label);
});

test('the exact text wins, then spaces and case are forgiven, then Codabar’s letters', () => {
  expect(match('A123B', ['123', 'a123b', 'A123B'])).toBe('A123B');
  expect(match('A 123B', ['123', 'a123b'])).toBe('a123b');
  expect(match('A123B', ['123'])).toBe('123');
});

test('a scan that could mean two labels means neither', () => {
  expect(match('123', ['A123B', 'C123D'])).toBeUndefined();
});

test('leading zeros make a different barcode', () => {
  expect(match('0042', ['42', '0042'])).toBe('0042');
  expect(match('0042', ['42'])).toBeUndefined();
});

test('only A to D, at both ends, are taken for Codabar’s letters', () => {
  expect(match('d123a', ['123'])).toBe('123');
  expect(match('E123E', ['123'])).toBeUndefined();
  expect(match('A123', ['123'])).toBeUndefined();
});

test('a total that is already a multiple of ten has the check digit 0', () => {
  expect(withCheckDigit('3000000000002')).toBe('30000000000020');
});
