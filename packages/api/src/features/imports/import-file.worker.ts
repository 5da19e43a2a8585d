import {
  sourceOfPath,
  type Entry,
  type FileAccount,
  type FileDescription,
  type ImportKind,
  type ReadOptions,
} from '@carrel/formats';
import { openImportFile, type ImportFile } from '@carrel/formats/read';
import { serveThread } from '@carrel/threads';

const ENTRIES_A_CALL = 150;

interface Batch {
  entries: Entry<unknown>[];
  progress: number;
}

let lastBatch: Promise<Batch> | undefined;
let file: ImportFile<unknown> | undefined;
let entries: AsyncGenerator<Entry<unknown>> | undefined;
let extracted: AsyncGenerator<string | Buffer> | undefined;

function opened(): ImportFile<unknown> {
  if (!file) throw new Error('No file is open.');
  return file;
}

async function readBatch(): Promise<Batch> {
  entries ??= opened().entries();
  const batch: Entry<unknown>[] = [];
  while (batch.length < ENTRIES_A_CALL) {
    const next = await entries.next();
    if (next.done) break;
    batch.push(next.value);
  }
  return { entries: batch, progress: opened().progress() };
}

const methods = {
  async open(kind: ImportKind, path: string, options: ReadOptions): Promise<FileDescription> {
    await lastBatch;
    entries = undefined;
    file = await openImportFile(kind, await sourceOfPath(path), options);
    return file.description;
  },

  /** Empty at the end of the file. Calls may overlap, and are answered in order. */
  nextEntries(): Promise<Batch> {
    lastBatch = lastBatch?.then(readBatch) ?? readBatch();
    return lastBatch;
  },

  account(): Promise<FileAccount> {
    return opened().account();
  },

  startExtract(causes: ReadonlyMap<number, string>): void {
    extracted = opened().extract(causes);
  },

  async nextExtracted(): Promise<string | Uint8Array | null> {
    return (await extracted?.next())?.value ?? null;
  },
};

export type ImportFileThread = typeof methods;
serveThread(methods);
