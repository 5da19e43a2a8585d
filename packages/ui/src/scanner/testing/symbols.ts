import JsBarcode from 'jsbarcode';
import { encode } from 'uqr';

/** Rows of modules, `1` for dark. A linear barcode has one row. */
export type Modules = string[];

export function linear(text: string, format: string): Modules {
  const target: { encodings?: { data: string }[] } = {};
  JsBarcode(target, text, { format, flat: true });
  return [
    (target.encodings ?? [])
      .map(({ data }) => data)
      .join('')
      .replace(/0+$/, ''),
  ];
}

export function qr(text: string): Modules {
  const { data } = encode(text, { border: 0, ecc: 'M', maskPattern: text.length % 8 });
  return data.map((row) => row.map(Number).join(''));
}

function telepenCharacter(code: number): string {
  const bits = [...code.toString(2).padStart(7, '0')].reverse().join('');
  const parity = bits.replaceAll('0', '').length % 2;
  return `${bits}${parity}`.replace(/1|00|010|01(1*)10/g, (group, ones: string | undefined) => {
    if (ones !== undefined) return `1000${'10'.repeat(ones.length)}1000`;
    return { 1: '10', '00': '1110', '010': '111000' }[group] ?? '';
  });
}

function telepen(codes: number[]): Modules {
  const check = (127 - (codes.reduce((sum, code) => sum + code) % 127)) % 127;
  return [[95, ...codes, check, 122].map(telepenCharacter).join('').slice(0, -1)];
}

export function telepenAlpha(text: string): Modules {
  return telepen(Array.from(text, (character) => character.charCodeAt(0)));
}

export function telepenNumeric(digits: string): Modules {
  const pairs = digits.match(/../g) ?? [];
  return telepen(pairs.map((pair) => (pair[1] === 'X' ? Number(pair[0]) + 17 : Number(pair) + 27)));
}
