import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isoDigits } from './currencies';
import { formatMoney, moneyToDecimal, parseMoney, parseTypedMoney } from './money';

const unitOf = (currency, currencyDigits = isoDigits(currency)) => ({ currency, currencyDigits });

test('every amount survives being written and read, whatever the currency’s minor unit', () => {
  const amounts = fc.integer({ min: -1e11, max: 1e11 });
  const units = fc.constantFrom(unitOf('USD'), unitOf('JPY'), unitOf('KWD'));
  fc.assert(
    fc.property(amounts, units, (amount, unit) => {
      expect(parseMoney(moneyToDecimal(amount, unit), unit)).toBe(amount);
    }),
    { seed: 1 },
  );
});

test('a decimal comma is read, and an amount that could mean two things is not', () => {
  expect(parseMoney('12,5', unitOf('EUR'))).toBe(12_50);
  expect(parseMoney('1,000', unitOf('USD'))).toBeNull();
  expect(parseMoney('0.5', unitOf('JPY'))).toBeNull();
});

test('a typed 1,000 is one dinar only where a comma is the decimal mark', () => {
  expect(parseTypedMoney('1,000', unitOf('TND'), 'fr-TN')).toBe(1_000);
  expect(parseTypedMoney('1,000', unitOf('IQD'), 'en')).toBeNull();
  expect(parseTypedMoney('1000', unitOf('IQD'), 'en')).toBe(1000_000);
});

test('amounts are shown in their currency', () => {
  expect(formatMoney(10_01, unitOf('USD'))).toBe('$10.01');
  expect(formatMoney(500, unitOf('JPY'))).toBe('¥500');
});

test('an amount has the library’s decimal places, whatever this runtime thinks of the currency', () => {
  expect(formatMoney(500_49, unitOf('HUF', 2))).toMatch(/^HUF\s500\.49$/);
  expect(formatMoney(500_49, unitOf('HUF', 0))).toMatch(/^HUF\s50,049$/);
  expect(formatMoney(500_49, unitOf('RSD', 2))).toMatch(/^RSD\s500\.49$/);
  expect(formatMoney(500_49, unitOf('RSD', 0))).toMatch(/^RSD\s50,049$/);
});

test('decimal places are those of ISO 4217, also where people usually write none', () => {
  const codes = ['USD', 'JPY', 'KWD', 'HUF', 'IDR', 'COP', 'PKR', 'RSD', 'MGA', 'IQD', 'ISK'];
  expect(codes.map(isoDigits)).toEqual([2, 0, 3, 2, 2, 2, 2, 2, 2, 3, 0]);
});
