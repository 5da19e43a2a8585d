import type { BarcodeKind } from '@carrel/domain';

/** What each shift character makes of the letters A to Z. A space marks a pair with no meaning. */
const SHIFTS: Record<string, string> = {
  '+': 'abcdefghijklmnopqrstuvwxyz',
  '/': '!"#$%&\'()*+,-./          :',
  '%': '\x1b\x1c\x1d\x1e\x1f;<=>?[\\]^_{|}~\x7f\0@`\x7f\x7f\x7f',
  $: String.fromCharCode(...Array.from({ length: 26 }, (_, index) => index + 1)),
};
const PAIR = /([$%/+])([A-Z]?)/g;
/** Such as `+A+B`, which is no way to number a label, but is how full ASCII writes "ab". */
const LOWER_CASE_WORD = /(\+[A-Z]){2}/;

function asFullAscii(text: string): string | undefined {
  let isValid = true;
  const expanded = text.replace(PAIR, (_, shift: string, letter: string) => {
    const character = SHIFTS[shift]?.[letter.charCodeAt(0) - 65] ?? ' ';
    if (character === ' ') isValid = false;
    return character;
  });
  return isValid ? expanded : undefined;
}

/** Nothing in the bars says that they are full ASCII, so `A+B` and `12$A` stay as they are. */
export function spellCode39(text: string, kinds: readonly BarcodeKind[]): string | undefined {
  const fullAscii = kinds.includes('code39FullAscii') ? asFullAscii(text) : undefined;
  if (!kinds.includes('code39')) return fullAscii;
  return LOWER_CASE_WORD.test(text) ? (fullAscii ?? text) : text;
}
