import { isUtf8 } from 'node:buffer';
import { say } from '@carrel/domain';
import iconv from 'iconv-lite';
import { FileError, readStart, type FileSource } from '../file';
import { shortened, UNREADABLE } from './clean';
import { guessCodePage } from './code-page';

export interface Encoding {
  name: string;
  /** Set when the file does not mark its encoding, and the choice could be wrong. */
  doubt: string | null;
}

const SAMPLE_BYTES = 256 * 1024;
const DECLARED = /(?:^\s*<\?xml[^>]*encoding|<meta[^>]*charset)=["']?(?!utf|us-ascii)(\w[\w-]*)/i;
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
export function markedEncoding(start: Buffer): string | null {
  const hex = start.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark));
  if (marked) return marked[1];
  const sample = start.subarray(0, 400);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (odd > sample.length / 8 && even < odd / 8) return 'utf-16le';
  if (even > sample.length / 8 && odd < even / 8) return 'utf-16be';
  return null;
}

/** Damaged UTF-8 still has more good characters than bad; a code page has next to none. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().match(/\P{ASCII}/gu) ?? [];
  const bad = beyondAscii.filter((character) => character === UNREADABLE).length;
  return bad * 2 <= beyondAscii.length;
}

/** The lines that are not ASCII, from the first chunk that is not UTF-8 on; null for UTF-8. */
async function sampleUnlessUtf8(source: FileSource): Promise<Buffer | null> {
  let sample = '';
  let carried: Buffer = Buffer.alloc(0);
  let valid = true;
  for await (const chunk of source.chunks()) {
    const bytes = Buffer.concat([carried, chunk]);
    const end = bytes.findLastIndex((byte) => byte < 0x30) + 1 || bytes.length - 1024;
    const whole = bytes.subarray(0, Math.max(0, end));
    carried = bytes.subarray(whole.length);
    valid &&= isUtf8(whole);
    if (sample.length < SAMPLE_BYTES) sample += linesBeyondAscii(whole);
    else if (!valid) break;
  }
  if (valid && isUtf8(carried)) return null;
  return Buffer.from(sample + linesBeyondAscii(carried), 'latin1');
}

function linesBeyondAscii(bytes: Buffer): string {
  const lines = bytes.toString('latin1').split(/[\r\n]/);
  return lines.flatMap((line) => (/[\x80-\xff]/.test(line) ? `${line}\n` : [])).join('');
}

export async function detectEncoding(source: FileSource, chosen?: string): Promise<Encoding> {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw new FileError(
      'file_unreadable',
      say('There is no encoding "{chosen}". Use a name such as utf-8, windows-1252 or shift_jis.', {
        chosen: shortened(chosen),
      }),
    );
  }
  const start = await readStart(source, 4096);
  const known = markedEncoding(start) ?? chosen;
  if (known) return { name: known, doubt: null };

  const sample = await sampleUnlessUtf8(source);
  if (!sample || isMostlyUtf8(sample)) return { name: 'utf-8', doubt: null };
  // Pages that claim Latin-1 use the quotation marks and the euro of Windows.
  const declared = DECLARED.exec(start.toString())?.[1]?.replace(/^iso-8859-1$/i, 'windows-1252');
  if (declared && iconv.encodingExists(declared)) return { name: declared, doubt: null };

  const name = guessCodePage(sample);
  const example = /\p{L}{0,20}\P{ASCII}\p{L}{0,20}/u.exec(iconv.decode(sample, name))?.[0] ?? '';
  const doubt = say(
    'The file is not UTF-8 and was read as {name}. If "{example}" looks wrong, choose another encoding.',
    { name, example: shortened(example) },
  );
  return { name, doubt };
}

/** The file's text, without a byte-order mark. */
export async function* decodeText(source: FileSource, encoding: string): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  for await (const chunk of source.chunks()) yield decoder.write(chunk);
  yield decoder.end() ?? '';
}
