import { isAscii, isUtf8 } from 'node:buffer';
import { phrase } from '@carrel/domain';
import iconv from 'iconv-lite';
import { UNREADABLE } from '../text/clean';
import { DOUBLE_ENCODED, repairDoubleEncoding } from '../text/double-encoding';
import { isMostlyUtf8 } from '../text/encoding';
import { decodeReferences, ESCAPE, type Marc8Decoder } from './marc8';

const HIGH_BYTE = /[\x80-\xff]/;
const ACCENT_BYTE = /[\xe0-\xea\xed-\xf9]/g;

function fromUtf8(bytes: string, warnings: Set<string>): string {
  if (!HIGH_BYTE.test(bytes)) return bytes;
  const text = Buffer.from(bytes, 'latin1').toString();
  const repaired = repairDoubleEncoding(text);
  if (repaired !== text) warnings.add(DOUBLE_ENCODED);
  return repaired;
}

/** Half-finished conversions leave MARC-8 escapes in Unicode text. */
function decodeLeftovers(text: string, marc8: Marc8Decoder): string {
  if (!text.includes(ESCAPE)) return decodeReferences(text);
  return text.replace(/\p{ASCII}+/gu, marc8);
}

/** How much a high byte and the byte after it speak against MARC-8; negative when for it. */
function misfit(pair: string, marc8: Marc8Decoder): number {
  if (/^.[aeiouy\x80-\xff]/i.test(pair)) return -1;
  // An accent with no letter to sit on.
  if (!/^.[a-z&]/i.test(pair)) return 1;
  const composes = marc8(pair).normalize('NFC').length === 1;
  // "é" and "è" in Latin-1, but in MARC-8 accents that few consonants take.
  if (/^[\xe8\xe9][^cszr]/i.test(pair)) return composes ? 0 : 1;
  return composes ? -1 : 0;
}

/** In MARC-8 a high byte is mostly an accent that fits the next letter. In Latin-1 it is not. */
function isLatin1(bytes: string, marc8: Marc8Decoder): boolean {
  if (bytes.includes(ESCAPE)) return false;
  const pairs = Array.from(bytes.matchAll(ACCENT_BYTE), ({ index }) =>
    bytes.slice(index, index + 2),
  );
  const misfits = pairs.reduce((sum, pair) => sum + misfit(pair, marc8), 0);
  const unknown = Array.from(bytes.match(/[\x80-\xdf\xfc\xfd]/g) ?? [], marc8);
  return misfits + unknown.filter((character) => character === UNREADABLE).length > 0;
}

/** Tells a record's encoding from its bytes, as leaders often lie. */
export function decoderFor(
  record: Buffer,
  marc8: Marc8Decoder,
  warnings: Set<string>,
  /** Takes the place of MARC-8 in a record that is not MARC 21. */
  legacy: (() => Marc8Decoder) | null,
): (bytes: string) => string {
  if (isAscii(record)) return marc8;
  if (isUtf8(record) || isMostlyUtf8(record)) {
    return (text) => decodeLeftovers(fromUtf8(text, warnings), marc8);
  }
  if (legacy) return legacy();
  if (!isLatin1(record.toString('latin1'), marc8)) return marc8;
  warnings.add(
    phrase('It is neither UTF-8 nor MARC-8, and was read as Windows-1252. Check its accents.'),
  );
  return (text) => iconv.decode(Buffer.from(text, 'latin1'), 'windows-1252');
}
