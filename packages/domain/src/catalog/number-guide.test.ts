import { expect, test } from 'vitest';
import { guideToOverlap, NO_GUIDE, shapeOfKey, tellNumber } from './number-guide';

const run = (from, size, step = 1) =>
  Array.from({ length: size }, (_, index) => String(from + index * step));

function guideTo(cards, copies) {
  const shapes = (keys) => [...new Set(keys.map(shapeOfKey))];
  return {
    cardShapes: shapes(cards),
    copyShapes: shapes(copies),
    ...guideToOverlap(cards, copies),
  };
}

function kindsOf(guide, numbers) {
  const counts = {};
  for (const kind of numbers.map((text) => tellNumber(guide, text))) {
    counts[kind] = (counts[kind] ?? 0) + 1;
  }
  return counts;
}

test.each([
  ['20001000000777', 'card'],
  ['a 2000 1000 0007 77 b', 'card'],
  ['30001000000777', 'copy'],
  ['9780141439587', 'product'],
  ['036000291452', 'product'],
  ['036000291453', 'unsure'],
  ['T1042', 'unsure'],
])('with the usual labels, %s is told as: %s', (text, kind) => {
  expect(tellNumber(guideTo(['20001000000011'], ['30001000000019']), text)).toBe(kind);
});

test('cards and copies from one roll of labels are told apart, and no card is called a copy', () => {
  const [cards, copies] = [run(100_001, 20_000, 2), run(100_000, 20_000, 2)];
  const guide = guideTo(cards, copies);
  expect(kindsOf(guide, cards).copy).toBeUndefined();
  expect(kindsOf(guide, cards).card).toBeGreaterThan(19_990);
  expect(kindsOf(guide, copies).card).toBeUndefined();
  expect(kindsOf(guide, copies).copy).toBeGreaterThan(19_500);
});

test('a number that is both is unsure, as are the copies near it, so that it does not stand out', () => {
  const guide = guideTo(['1042'], run(1000, 1000));
  expect(kindsOf(guide, run(1000, 100))).toEqual({ unsure: 100 });
  expect(kindsOf(guide, run(1100, 900))).toEqual({ copy: 900 });
});

test('the guide is the same whichever cards of a shape exist', () => {
  const copies = run(1000, 500);
  expect(guideTo(['1600', '1777'], copies)).toEqual(guideTo(['1999'], copies));
});

test('a shop’s barcode as long as the cards is unsure, and an ISBN is not', () => {
  const guide = guideTo(['2000000000015'], []);
  expect(tellNumber(guide, '4006381333931')).toBe('unsure');
  expect(tellNumber(guide, '9780141439587')).toBe('product');
  expect(tellNumber(NO_GUIDE, '20001000000011')).toBe('unsure');
});
