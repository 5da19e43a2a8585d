// SQLite plays whatever part of a -wal file is sound, whoever's it is, and says nothing of the rest.
// This reads one as https://sqlite.org/walformat.html describes it, to tell what that would leave out.
import { closeSync, openSync, readSync } from 'node:fs';
import { endianness } from 'node:os';
import { markIn } from './header';

export const LOG_HEADER_BYTES = 32;
export const INDEX_HEADER_BYTES = 48;
const FRAME_HEADER_BYTES = 24;
const MAGIC = { littleEndian: 0x377f0682, bigEndian: 0x377f0683 };

type Checksum = [number, number];

export interface LogFile {
  /** Changes each time that the log starts afresh. */
  salt: string;
  /** How many frames SQLite would play. */
  committed: number;
  /** Nothing follows them but what an earlier round of the log left. */
  endsCleanly: boolean;
  /** The last open mark that it would write, if any. */
  mark: number | undefined;
}

/** What the -shm file knew of the log. */
export type LogIndex = Pick<LogFile, 'salt' | 'committed'>;

function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function addTo([first, second]: Checksum, bytes: Buffer, isLittleEndian: boolean): Checksum {
  const view = viewOf(bytes);
  for (let at = 0; at < bytes.length; at += 8) {
    first = (first + view.getUint32(at, isLittleEndian) + second) >>> 0;
    second = (second + view.getUint32(at + 4, isLittleEndian) + first) >>> 0;
  }
  return [first, second];
}

function isStoredAt(bytes: Buffer, at: number, [first, second]: Checksum): boolean {
  return bytes.readUInt32BE(at) === first && bytes.readUInt32BE(at + 4) === second;
}

function readFrames(descriptor: number, pageBytes: number): LogFile | undefined {
  const header = Buffer.alloc(LOG_HEADER_BYTES);
  if (readSync(descriptor, header) < header.length) return undefined;
  if (!Object.values(MAGIC).includes(header.readUInt32BE(0))) return undefined;
  const isLittleEndian = header.readUInt32BE(0) === MAGIC.littleEndian;
  let checksum = addTo([0, 0], header.subarray(0, 24), isLittleEndian);
  if (!isStoredAt(header, 24, checksum) || header.readUInt32BE(8) !== pageBytes) return undefined;

  const salt = header.toString('hex', 16, 24);
  const log: LogFile = { salt, committed: 0, endsCleanly: false, mark: undefined };
  const frame = Buffer.alloc(FRAME_HEADER_BYTES + pageBytes);
  const page = frame.subarray(FRAME_HEADER_BYTES);
  let mark: number | undefined;
  for (let count = 1; ; count++) {
    const length = readSync(descriptor, frame);
    const followsCommit = log.committed === count - 1;
    if (length === 0) return { ...log, endsCleanly: followsCommit && count > 1 };
    if (length < frame.length) return log;
    if (frame.toString('hex', 8, 16) !== salt)
      return { ...log, endsCleanly: followsCommit && isLeftOver(descriptor, frame, salt) };
    checksum = addTo(addTo(checksum, frame.subarray(0, 8), isLittleEndian), page, isLittleEndian);
    if (!isStoredAt(frame, 16, checksum)) return log;
    if (frame.readUInt32BE(0) === 1) mark = markIn(page);
    const isCommit = frame.readUInt32BE(4) > 0;
    if (isCommit) Object.assign(log, { committed: count, mark });
  }
}

/** Whether this frame and all after it are from earlier rounds, and not a hole in this one. */
function isLeftOver(descriptor: number, frame: Buffer, salt: string): boolean {
  if (frame.readUInt32BE(0) === 0) return false;
  while (readSync(descriptor, frame) === frame.length)
    if (frame.toString('hex', 8, 16) === salt) return false;
  return true;
}

/** Undefined where it does not even start as the log of a database with such pages. */
export function readLog(file: string, pageBytes: number): LogFile | undefined {
  const descriptor = openSync(file, 'r');
  try {
    return readFrames(descriptor, pageBytes);
  } finally {
    closeSync(descriptor);
  }
}

/** From the start of a -shm file. Undefined where that tells nothing. */
export function logIndexIn(bytes: Buffer): LogIndex | undefined {
  if (bytes.length < INDEX_HEADER_BYTES) return undefined;
  const isLittleEndian = endianness() === 'LE';
  const numberAt = (at: number): number => viewOf(bytes).getUint32(at, isLittleEndian);
  const [first, second] = addTo([0, 0], bytes.subarray(0, 40), isLittleEndian);
  if (first !== numberAt(40) || second !== numberAt(44) || numberAt(16) === 0) return undefined;
  return { salt: bytes.toString('hex', 32, 40), committed: numberAt(16) };
}
