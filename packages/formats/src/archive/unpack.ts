import { createWriteStream } from 'node:fs';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { phrase, say } from '@carrel/domain';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { FileError, readStart, sourceOfPath, type FileSource } from '../file';
import { inMegabytes, LIMITS } from '../limits';
import { ARCHIVE_FILES, ARCHIVE_INDEX } from './names';

const SAMPLE_BYTES = 128 * 1024;
const openZip = promisify<string, Options, ZipFile>(yauzl.open);

/** Such a zip is no workbook, and no use to an import of one kind. */
export async function refuseArchive(source: FileSource): Promise<void> {
  const start = await readStart(source, SAMPLE_BYTES);
  if (start.toString('latin1', 0, 4) !== 'PK\x03\x04' || !start.includes(ARCHIVE_INDEX)) return;
  throw new FileError(
    'wrong_kind_of_file',
    phrase(
      'This is a whole Carrel library. Import it as “everything”, or unzip it and import one of its files.',
    ),
  );
}

function notAnArchive(): FileError {
  return new FileError(
    'wrong_kind_of_file',
    phrase(
      'This is not the zip that “Export everything” makes. Import it as the catalog, members, loans, holds or balances.',
    ),
  );
}

function damaged(): FileError {
  const message = phrase('The zip is damaged or incomplete. Export it again.');
  return new FileError('file_unreadable', message);
}

function listEntries(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => entries.push(entry));
    zip.on('end', () => resolve(entries)).on('error', () => reject(damaged()));
  });
}

async function unpackEntry(zip: ZipFile, entry: Entry, path: string): Promise<void> {
  if (entry.uncompressedSize > LIMITS.fileBytes) {
    const limit = inMegabytes(LIMITS.fileBytes);
    const message = say('A file may be up to {limit}. Split it into smaller ones.', { limit });
    throw new FileError('file_too_large', message);
  }
  const openEntry = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  let checksum = 0;
  async function* summed(chunks: AsyncIterable<Buffer | string>): AsyncGenerator<Buffer | string> {
    for await (const chunk of chunks) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  }
  try {
    await pipeline(await openEntry(entry), summed, createWriteStream(path, { mode: 0o600 }));
  } catch (error) {
    // A full disk is no fault of the zip.
    throw Object.hasOwn(Object(error), 'syscall') ? error : damaged();
  }
  if (checksum !== entry.crc32) throw damaged();
}

/** Unpacks the files that an export of everything has, and no others, into a folder. */
export async function unpackArchive(path: string, folder: string): Promise<void> {
  const start = await readStart(await sourceOfPath(path), SAMPLE_BYTES);
  const zip = await openZip(path, { autoClose: false }).catch(() => {
    throw start.includes(ARCHIVE_INDEX) ? damaged() : notAnArchive();
  });
  try {
    // Unzipped and zipped again, they are inside a folder.
    const entries = new Map(
      (await listEntries(zip)).map((entry) => [posix.basename(entry.fileName), entry]),
    );
    if (!entries.has(ARCHIVE_INDEX)) throw notAnArchive();
    for (const name of Object.values(ARCHIVE_FILES)) {
      const entry = entries.get(name);
      if (!entry) throw damaged();
      await unpackEntry(zip, entry, join(folder, name));
    }
  } finally {
    zip.close();
  }
}
