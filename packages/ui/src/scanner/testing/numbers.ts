import type { Random, Shot } from './photograph';
import { linear, qr, telepenAlpha, telepenNumeric, type Modules } from './symbols';

export interface Label {
  text: string;
  modules: Modules;
}

const DIGITS = '0123456789';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

function withEanCheck(digits: string): string {
  const total = [...digits].reduce((sum, digit, at) => sum + Number(digit) * (at % 2 ? 3 : 1), 0);
  return `${digits}${(10 - (total % 10)) % 10}`;
}

/** For each kind, a maker of random labels of any length that it is read at, up to 16. */
export function labelMakers(random: Random): Record<string, () => Label> {
  const between = (least: number, most: number) =>
    least + Math.floor(random() * (most - least + 1));
  const some = (alphabet: string, count: number) =>
    Array.from({ length: count }, () => alphabet[between(0, alphabet.length - 1)]).join('');
  const digits = (least: number) => some(DIGITS, between(least, 16));
  const pairs = (least: number) => some(DIGITS, 2 * between(least / 2, 8));
  const lettered = (least: number) =>
    some(LETTERS, between(1, 2)) + some(DIGITS, between(least - 1, 14));
  const mixed = (least: number) => [digits, lettered][between(0, 1)](least);
  const label = (text: string, draw: (text: string) => Modules) => ({ text, modules: draw(text) });
  const bars = (text: string, format: string) => ({ text, modules: linear(text, format) });

  return {
    codabar: () =>
      label(digits(4), (text) => linear(some('ABCD', 1) + text + some('ABCD', 1), 'codabar')),
    code39: () => bars(mixed(3), 'CODE39'),
    code39Short: () => bars(some(DIGITS, 6), 'CODE39'),
    code93: () => bars(mixed(3), 'CODE93'),
    code128: () => bars(mixed(3), 'CODE128'),
    itf: () => bars(pairs(6), 'ITF'),
    telepenNumeric: () => label(pairs(4), telepenNumeric),
    telepenAlpha: () => label(mixed(5), telepenAlpha),
    qr: () => label(mixed(3), qr),
    ean13() {
      const number = withEanCheck(some(DIGITS, 12));
      return { text: number.replace(/^0/, ''), modules: linear(number, 'EAN13') };
    },
  };
}

export function anyShot(random: Random, mostBlur = 0.45): Shot {
  return {
    scale: 2 + random(),
    blur: 0.2 + (mostBlur - 0.2) * random(),
    grain: 8 * random(),
    paper: 160 + 80 * random(),
    ink: 15 + 50 * random(),
    isUpsideDown: random() < 0.5,
    random,
  };
}
