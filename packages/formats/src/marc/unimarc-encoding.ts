import { say } from '@carrel/domain';
import iconv from 'iconv-lite';
import { UNREADABLE } from '../text/clean';
import { guessOtherScript } from '../text/code-page';

/** ISO 5426 from 0xA0, sixteen bytes a line. An underscore stands for a byte that is not used. */
const ISO_5426 = [
  '\u00a0¡„£$¥†§′‘“«♭©℗®',
  'ʻʼ‚___‡·″’”»♯ʹʺ¿',
  '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c',
  '\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d_\ufe20\ufe21\ufe23',
  '_ÆĐ___Ĳ_ŁØŒ_Þ___',
  '_æđð_ıĳ_łøœßþ___',
]
  .join('')
  .replaceAll('_', UNREADABLE);
/** Brackets around an article that does not count in filing. */
const NON_SORTING = /\x88([^\x88\x89]{0,20})\x89/g;
const USUAL_ACCENT = /[a-z][\xc1-\xd6][a-z]|[\xc1-\xc4\xc8][aeiou]|\xd0c|\xcf[csz]/gi;
/** Nothing, an accent with no letter to sit on, or a capital inside a word. */
const MISFIT = /\ufffd|\p{M}|(?<=\p{Ll})[ÆĐĲŁØŒÞ]/gu;

function fromIso5426(bytes: string): string {
  return (
    bytes
      .replace(/[\x80-\x9f]/g, '')
      // ISO 5426 puts an accent before its letter, and Unicode after.
      .replace(/([\xc0-\xdf]+)([^\xc0-\xdf])/g, '$2$1')
      .replace(/[\xa0-\xff]/g, (byte) => ISO_5426.charAt(byte.charCodeAt(0) - 0xa0))
      .normalize('NFC')
  );
}

/** The bytes decide, as many systems declare ISO 5426 in field 100 and write Latin-1. */
function isIso5426(bytes: string, codedData: string): boolean {
  const fits = bytes.match(USUAL_ACCENT)?.length ?? 0;
  const misfits = fromIso5426(bytes).match(MISFIT)?.length ?? 0;
  if (fits !== misfits) return fits > misfits;
  // The character sets are at 26 to 29, behind the indicators and the subfield's code.
  return /^(..)?03/.test(codedData.slice(30, 34));
}

/** For a UNIMARC record that is not UTF-8. */
export function unimarcDecoder(
  record: Buffer,
  codedData: string,
  warnings: Set<string>,
): (bytes: string) => string {
  if (isIso5426(record.toString('latin1'), codedData)) return fromIso5426;
  const name = guessOtherScript(record) ?? 'windows-1252';
  warnings.add(
    say('It is neither UTF-8 nor ISO 5426, and was read as {name}. Check its accents.', { name }),
  );
  return (bytes) => iconv.decode(Buffer.from(bytes.replace(NON_SORTING, '$1'), 'latin1'), name);
}
