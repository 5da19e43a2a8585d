import iconv from 'iconv-lite';
import { UNREADABLE } from './clean';

/**
 * The bytes of each code page's everyday characters: punctuation, kana, Hangul and the first level
 * of ideographs. Korean is first, as its range lies inside that of Chinese.
 */
const EVERYDAY_BYTES: readonly (readonly [name: string, pair: RegExp])[] = [
  ['euc-kr', /^[\xa1\xa3\xb0-\xc8][\xa1-\xfe]$/],
  ['shift_jis', /^[\x81-\x83\x87-\x98].$/s],
  ['gb18030', /^[\xa1\xa3\xb0-\xd7][\xa1-\xfe]$/],
  ['big5', /^[\xa1\xa4-\xc6].$/s],
];
const SAMPLE_CHARACTERS = 2000;
const LEAST_SHARE = 0.85;

function everydayShare(sample: Buffer, name: string, pair: RegExp): number {
  const text = iconv.decode(sample, name).slice(0, SAMPLE_CHARACTERS);
  if (text.includes(UNREADABLE)) return 0;
  // A lone character inside a Latin word is an accented letter that swallowed its neighbour.
  const words = text.replace(/(?<=[a-z])\P{ASCII}|\P{ASCII}(?=[a-z])/gu, UNREADABLE);
  const characters = words.match(/\P{ASCII}/gu) ?? [];
  if (!/\P{ASCII}{2}/u.test(words)) return 0;
  const everyday = characters.filter((character) =>
    pair.test(iconv.encode(character, name).toString('latin1')),
  );
  return everyday.length / characters.length;
}

/** Tells Chinese, Japanese and Korean apart in a few words, which are too few for statistics. */
export function guessEastAsian(sample: Buffer): string | null {
  const shares = EVERYDAY_BYTES.map(([name, pair]) => everydayShare(sample, name, pair));
  const best = Math.max(...shares);
  return best < LEAST_SHARE ? null : (EVERYDAY_BYTES[shares.indexOf(best)]?.[0] ?? null);
}
