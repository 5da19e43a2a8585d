import type { BarcodeKind } from '@carrel/domain';
import { beforeAll, describe, expect, test } from 'vitest';
import { anyShot, labelMakers } from '../testing/numbers';
import OTHER_KINDS from '../testing/other-kinds.json';
import { frameOf, photograph, seeded, type Shot } from '../testing/photograph';
import { loadReader } from '../testing/reader';
import { linear, qr, telepenAlpha, telepenNumeric, type Modules } from '../testing/symbols';
import type { FrameReader } from './read-frame';

let readFrame: FrameReader;
beforeAll(async () => void (readFrame = await loadReader()));

async function read(modules: Modules, shot?: Shot, kinds?: BarcodeKind[]) {
  const reads = await readFrame(frameOf(photograph(modules, shot)), kinds);
  return reads.map(({ text }) => text);
}

test('of 10,000 numbers of every kind and length, none is misread and nearly all are read', async () => {
  const random = seeded(Number(process.env.SCAN_SEED ?? 1));
  for (const [kind, make] of Object.entries(labelMakers(random))) {
    const wrong: string[] = [];
    // These two take longer to read, and have the strongest checks.
    const total = kind === 'qr' || kind === 'ean13' ? 400 : 1150;
    let right = 0;
    for (let count = 0; count < total; count += 1) {
      const { text, modules } = make();
      const texts = await read(modules, anyShot(random));
      if (texts.includes(text)) right += 1;
      wrong.push(...texts.filter((other) => other !== text).map((other) => `${text} as ${other}`));
    }
    expect.soft(wrong, kind).toEqual([]);
    // A short Telepen number is often a text as well, and is then not read.
    expect
      .soft(right / total, kind)
      .toBeGreaterThanOrEqual(kind === 'telepenNumeric' ? 0.88 : 0.97);
  }
}, 600_000);

describe('a label is read as it is printed', () => {
  test.each(['100209', '-1234562', 'A+B', '12$A', 'AB/C1', '5%D', '12345F'])(
    'Code 39 %s',
    async (text) => {
      expect(await read(linear(text, 'CODE39'))).toEqual([text]);
    },
  );

  test.each([
    ['30001000001661', telepenNumeric('30001000001661')],
    ['3000123X', telepenNumeric('3000123X')],
    ['C1234567', telepenAlpha('C1234567')],
    ['0100012345678905', linear('\xcf0100012345678905', 'CODE128')],
    ['00012345678905', linear('00012345678905', 'ITF')],
    ['036000291452', linear('036000291452', 'UPC')],
    ['LIB 0042', qr('LIB 0042')],
  ])('%s', async (text, modules) => {
    expect(await read(modules)).toEqual([text]);
  });
});

test('Code 39 is full ASCII where it spells a lower-case word, or the library says so', async () => {
  expect(await read(linear('12+A+B', 'CODE39'))).toEqual(['12ab']);
  expect(await read(linear('12+A+B', 'CODE39'), {}, ['code39'])).toEqual(['12+A+B']);
  expect(await read(linear('+B1234', 'CODE39'), {}, ['code39FullAscii'])).toEqual(['b1234']);
});

test('Telepen that could be a number or a text is read only once the library says which', async () => {
  const bars = telepenAlpha('AB7K2');
  expect(await read(bars)).toEqual([]);
  expect(await read(bars, {}, ['telepenAlpha'])).toEqual(['AB7K2']);
  expect(await read(bars, {}, ['telepenNumeric'])).toEqual(['3839284823']);
});

test.each([
  'https://example.com/9',
  'www.example.com',
  'bit.ly/3xYz',
  'Read the first chapter now',
  '7'.repeat(60),
])('a QR code that says %s is no label', async (text) => expect(await read(qr(text))).toEqual([]));

test('a kind that is switched off is not read, but an ISBN always is', async () => {
  const makers = Object.entries(labelMakers(seeded(2))).filter(([kind]) => kind !== 'codabar');
  for (const [kind, make] of makers)
    expect(await read(make().modules, {}, ['codabar']), kind).toEqual([]);
  expect(await read(linear('9780141439587', 'EAN13'), {}, ['codabar'])).toEqual(['9780141439587']);
});

test('a label right under the ISBN is read too', async () => {
  const [isbn, label] = [linear('9780141439587', 'EAN13'), linear('B1234567', 'CODE128')].map(
    (bars) => photograph(bars),
  );
  const reads = await readFrame(frameOf(isbn, isbn, isbn, label, label));
  expect(reads.map(({ text }) => text)).toContain('B1234567');
});

test('an ISBN and a label are read through a blur that merges their narrow bars', async () => {
  expect(await read(linear('9780141439587', 'EAN13'), { blur: 0.9, grain: 2 })).toEqual([
    '9780141439587',
  ]);
  expect(await read(linear('T12345', 'CODE39'), { blur: 0.8, grain: 2 })).toEqual(['T12345']);
});

test('a blurred EAN is read though print crowds its ends on most lines', async () => {
  const [bars] = linear('4065725365311', 'EAN13');
  const print = '1110001110001110001111000000';
  const [clear, crowded] = ['0'.repeat(print.length), print].map((beside) =>
    photograph([beside + bars + [...beside].reverse().join('')], { blur: 1.4, grain: 2 }),
  );
  const rows = Array.from({ length: 10 }, (_, row) => (row >= 1 && row <= 3 ? clear : crowded));
  const reads = await readFrame(frameOf(...rows));
  expect(reads.map(({ text }) => text)).toEqual(['4065725365311']);
});

test('an ITF that runs out of the picture is never read as a shorter number', async () => {
  const bars = linear('30121212121212', 'ITF');
  for (let inView = 0.5; inView < 0.9; inView += 0.01)
    expect(await read(bars, { inView })).toEqual([]);
});

// The bars are from `zint --dump`, four modules to a hexadecimal digit.
test.each(Object.entries(OTHER_KINDS))('%s is never read as another kind', async (_, dumps) => {
  const random = seeded(3);
  for (const dump of dumps) {
    const bits = dump.replace(/./g, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0'));
    expect(await read([bits.replace(/0+$/, '')], anyShot(random))).toEqual([]);
  }
});
