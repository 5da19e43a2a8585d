import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { say } from '@carrel/domain';

/** Bytes that can be read from the start more than once. */
export interface FileSource {
  size: number;
  chunks(): AsyncIterable<Buffer>;
}

export const FILE_ERROR_CODES = [
  'file_missing',
  'file_empty',
  'file_too_large',
  'file_unreadable',
  'wrong_kind_of_file',
  'mapping_needed',
  'date_order_needed',
  'word_unknown',
] as const;
type FileErrorCode = (typeof FILE_ERROR_CODES)[number];

/** The file as a whole cannot be read. The message names the cause and the cure. */
export class FileError extends Error {
  constructor(
    readonly code: FileErrorCode,
    message: string,
  ) {
    super(message);
  }
}

const CHUNK_BYTES = 256 * 1024;

export async function sourceOfPath(path: string): Promise<FileSource> {
  const stats = await stat(path).catch(() => null);
  if (!stats?.isFile())
    throw new FileError('file_missing', say('There is no file at {path}.', { path }));
  return { size: stats.size, chunks: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }) };
}

export function sourceOfBytes(content: Buffer | string, chunkBytes = CHUNK_BYTES): FileSource {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  return {
    size: bytes.length,
    async *chunks() {
      for (let start = 0; start < bytes.length; start += chunkBytes) {
        yield bytes.subarray(start, start + chunkBytes);
      }
    },
  };
}

export async function readStart(source: FileSource, length: number): Promise<Buffer> {
  const parts: Buffer[] = [];
  let total = 0;
  for await (const chunk of source.chunks()) {
    parts.push(chunk);
    total += chunk.length;
    if (total >= length) break;
  }
  return Buffer.concat(parts).subarray(0, length);
}

/** The same source, which also says how far its latest reading has come. */
export function metered(source: FileSource): FileSource & { fraction(): number } {
  let bytesRead = 0;
  return {
    size: source.size,
    fraction: () => bytesRead / source.size,
    async *chunks() {
      bytesRead = 0;
      for await (const chunk of source.chunks()) {
        bytesRead += chunk.length;
        yield chunk;
      }
    },
  };
}
