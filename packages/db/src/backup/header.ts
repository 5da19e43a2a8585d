// The offsets are those of https://sqlite.org/fileformat.html, section "The Database Header".
// Never read an open library's own file this way: closing it would drop SQLite's locks.
import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const SMALLEST_PAGE = 512;

export interface Header {
  pageBytes: number;
  /** Whether its latest changes may be in a -wal file. */
  usesLog: boolean;
  /** See sqlite/open-mark.ts. */
  mark: number;
}

export type HeaderFault = 'empty' | 'cut short' | 'packed' | 'web page' | 'companion' | 'unknown';

const OTHER_FILES: [HeaderFault, string[]][] = [
  ['packed', ['PK', '\x1f\x8b', 'BZh', '\xfd7zXZ', '7z\xbc\xaf', '\x28\xb5\x2f\xfd', 'Rar!']],
  ['companion', ['\x37\x7f\x06\x82', '\x37\x7f\x06\x83', '\x18\xe2\x2d\0', '\0\x2d\xe2\x18']],
];

/** The first bytes of a file, fewer if it is shorter, and its size. */
export async function startOf(
  file: string,
  length: number,
): Promise<{ bytes: Buffer; size: number }> {
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, 0);
    return { bytes: buffer.subarray(0, bytesRead), size: (await handle.stat()).size };
  } finally {
    await handle.close();
  }
}

export function markIn(firstPage: Buffer): number {
  return firstPage.readInt32BE(60);
}

function headerIn(bytes: Buffer): Header {
  const pageBytes = bytes.readUInt16BE(16);
  return {
    pageBytes: pageBytes === 1 ? 65_536 : pageBytes,
    usesLog: bytes[18] === 2,
    mark: markIn(bytes),
  };
}

/** Of a file in which `faultInHeader` finds nothing. */
export async function headerOf(file: string): Promise<Header> {
  return headerIn((await startOf(file, HEADER_BYTES)).bytes);
}

function otherKind(text: string): HeaderFault {
  if (text.startsWith('ustar', 257)) return 'packed';
  if (/^(\xef\xbb\xbf)?\s*(<|\{"error)/.test(text)) return 'web page';
  const known = OTHER_FILES.find(([, starts]) => starts.some((start) => text.startsWith(start)));
  return known?.[0] ?? 'unknown';
}

/** Why a file is no whole SQLite database, as far as its first bytes and its length tell. */
export async function faultInHeader(file: string): Promise<HeaderFault | undefined> {
  const { bytes, size } = await startOf(file, SMALLEST_PAGE);
  if (size === 0) return 'empty';
  const text = bytes.toString('latin1');
  if (!MAGIC.startsWith(text.slice(0, MAGIC.length))) return otherKind(text);
  if (size < SMALLEST_PAGE) return 'cut short';
  const { pageBytes, usesLog } = headerIn(bytes);
  // SQLite itself would read the missing end of a page as zeros.
  if (size % pageBytes !== 0) return 'cut short';
  // A crash in mid-checkpoint leaves a header that counts pages which are still in the log.
  if (usesLog && existsSync(`${file}-wal`)) return undefined;
  return size < bytes.readUInt32BE(28) * pageBytes ? 'cut short' : undefined;
}

/** Whether a file is the working file of some library, or one of its companions. No backup is. */
export async function isWorkingFile(file: string): Promise<boolean> {
  const main = file.replace(/-(wal|shm)$/, '');
  if (!existsSync(main)) return false;
  return (await faultInHeader(main)) === undefined && (await headerOf(main)).usesLog;
}
