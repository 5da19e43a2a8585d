import { isUtf8 } from 'node:buffer';
import { phrase } from '@carrel/domain';
import iconv from 'iconv-lite';

const TELLTALE = /[ÂÃÄÅÌÐÑ][\x80-\xbf\u0152-\u2122]|â[\x80€]/;

export const DOUBLE_ENCODED = phrase(
  'Its accents had been encoded twice ("Ã©" for "é") and were repaired.',
);

function undoOnce(text: string): string | null {
  if (!TELLTALE.test(text)) return null;
  const asBytes = text.replace(/[\u0100-\uffff]/g, (character) => {
    const byte = iconv.encode(character, 'windows-1252').toString('latin1');
    // 0xFF is never UTF-8, so text with a character outside the code page is left alone.
    return byte === '?' ? '\xff' : byte;
  });
  const bytes = Buffer.from(asBytes, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : null;
}

/** Repairs UTF-8 that some program read as a Western code page and saved again, once or more. */
export function repairDoubleEncoding(text: string): string {
  const repaired = undoOnce(text);
  return repaired === null ? text : repairDoubleEncoding(repaired);
}
