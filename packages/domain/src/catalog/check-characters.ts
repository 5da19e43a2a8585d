export const CHECKS = ['mod10', 'mod10_3_1', 'mod11', 'mod11_2_7', 'mod16', 'mod43'] as const;
export type Check = (typeof CHECKS)[number];

const CODE_39 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%';
const CODABAR = '0123456789-$:/.+';

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Letters before the digits do not count. Places are counted from the right, from 0. */
function digitCheck(
  text: string,
  modulus: 10 | 11,
  weigh: (digit: number, place: number) => number,
): string | undefined {
  const digits = /^\D*(\d+)$/.exec(text)?.[1];
  if (digits === undefined) return undefined;
  const total = sum(Array.from(digits, Number).toReversed().map(weigh));
  return '0123456789X'[(modulus - (total % modulus)) % modulus];
}

function totalIn(alphabet: string, text: string): number | undefined {
  const values = Array.from(text, (character) => alphabet.indexOf(character));
  return values.includes(-1) ? undefined : sum(values);
}

function doubleEveryOther(digit: number, place: number): number {
  const weighted = place % 2 === 0 ? digit * 2 : digit;
  return weighted > 9 ? weighted - 9 : weighted;
}

const CALCULATIONS: Record<Check, (text: string, guards: number) => string | undefined> = {
  mod10: (text) => digitCheck(text, 10, doubleEveryOther),
  mod10_3_1: (text) => digitCheck(text, 10, (digit, place) => digit * (place % 2 === 0 ? 3 : 1)),
  mod11: (text) => digitCheck(text, 11, (digit, place) => digit * (place + 2)),
  mod11_2_7: (text) => digitCheck(text, 11, (digit, place) => digit * ((place % 6) + 2)),
  mod16(text, guards) {
    const total = totalIn(CODABAR, text);
    return total === undefined ? undefined : CODABAR[(16 - ((total + guards) % 16)) % 16];
  },
  mod43(text) {
    const total = totalIn(CODE_39, text);
    // One check character in 43 is a space, which is trimmed from every scan.
    return total === undefined ? undefined : CODE_39[total % 43]?.trim();
  },
};

/**
 * Undefined for a text that the check cannot be worked out for. Codabar's check also counts the
 * start and stop letters: `guards` is their sum, with A as 0 and D as 3.
 */
export function checkCharacter(check: Check, text: string, guards = 0): string | undefined {
  return CALCULATIONS[check](text, guards);
}
