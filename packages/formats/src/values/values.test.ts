import { expect, test } from 'vitest';
import { readAll } from '../testing';
import { amountStyle, readAmount } from './amount';
import { readDate, readPublicationDate } from './date';
import { readIsbns, splitIsbns } from './isbn';
import { readLanguage } from './language';

const dates = { order: null, timeZone: 'America/New_York' };

test.each([
  '2024-03-15',
  '2024/3/15',
  '20240315',
  '15/03/2024',
  '3/15/24',
  '15.03.2024',
  '15-Mar-24',
  'March 15th, 2024',
  'Friday, 15 March 2024',
  '15. März 2024',
  '15 de marzo de 2024',
  '2024年3月15日',
  '45366',
  '3/15/2024 11:59:00 PM',
  '2024-03-15 23:59:00',
  '2024-03-16T03:59:59.000Z',
])('%s is 15 March 2024', (text) => {
  expect(readDate(text, dates)).toBe('2024-03-15');
});

test.each(['03/04/2024', '2024-02-30', '31/13/2024', 'soon'])('%s is not guessed at', (text) => {
  expect(readDate(text, dates)).toBeNull();
});

test.each([
  ['2008.0', '2008'],
  ['-720', '-0720'],
  ['[1973, c1925]', '1973'],
  ['May 1999', '1999-05'],
  ['1999-01-01T00:00:00+00:00', '1999-01-01'],
])('published %s means %s', (text, date) => {
  expect(readPublicationDate(text, dates)).toBe(date);
});

test.each([
  ['12', 1200],
  ['12,5', 1250],
  ['$1,234.50', 123450],
  ['1.234,50 €', 123450],
  ["CHF 1'234.50", 123450],
  ['1 234,50', 123450],
  ['5.000000', 500],
  ['(3.00)', -300],
  ['-$3', -300],
  ['Rs. 250', 25000],
  ['.5', 50],
  ['1,234', null],
  ['1.2345', null],
  ['free', null],
  ['1.2.3', null],
])('the amount %s is %s cents', (text, cents) => {
  expect(readAmount(text, amountStyle({ currency: 'USD', currencyDigits: 2 }))).toBe(cents);
});

test.each([
  '439023483',
  '439023483.0',
  '0-439-02348-3',
  'ISBN 978 0 439 02348 1',
  '9.780439023481E+12',
  '[0439023483]',
  '0439023483 (pbk.); 9780439023481',
])('%s is a known ISBN', (cell) => {
  expect(readIsbns(splitIsbns(cell))).toMatchObject({ valid: ['9780439023481'], warnings: [] });
});

test.each([
  ['9.78043902348e+12', 'rounded'],
  ['9,78044E+12', 'rounded'],
  ['9780200000000', 'rounded'],
  ['439023484', 'not valid'],
])('the ISBN %s is dropped as %s', (cell, cause) => {
  expect(readIsbns(splitIsbns(cell))).toMatchObject({
    valid: [],
    warnings: [expect.stringContaining(cause)],
  });
});

test('languages are read from codes and names', () => {
  expect(['fre', 'fra', 'fr-CA', 'French', 'Français'].map(readLanguage)).toEqual(
    Array(5).fill('fr'),
  );
});

test.each(['198', '98', '198-', '19uu', '[198?]', '0'])('%s is no year', (text) => {
  expect(readPublicationDate(text, dates)).toBeNull();
});

test.each([
  '9 780 439 023 481',
  '9\u202f780\u202f439\u202f023\u202f481',
  '9,780,439,023,481.00',
  '9.780.439.023.481',
  '9 780 439 023 481,00',
  "9'780'439'023'481",
])('the ISBN %s is read in spite of its separators', async (cell) => {
  const { values, warnings } = await readAll('catalog', `title;isbn\nDune;${cell}\n`);
  expect([values[0].details.isbns, warnings]).toEqual([['9780439023481'], []]);
});
