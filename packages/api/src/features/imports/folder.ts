import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { MINUTE, refuse, say } from '@carrel/domain';
import { inMegabytes, LIMITS } from '@carrel/formats';
import type { ImportFile } from '../../kernel';

const STALLED_MILLIS = 10 * MINUTE;
const FILES: ImportFile[] = ['upload', 'rejects'];

export function requireFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  const limit = inMegabytes(LIMITS.fileBytes);
  refuse(
    'FILE_TOO_LARGE',
    say('A file may be up to {limit}. Split it into smaller ones.', { limit }),
  );
}

async function* withinLimit(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of chunks) {
    requireFileSize((bytes += chunk.length));
    yield chunk;
  }
}

/** Where a server keeps each import's uploaded file and rejected rows, for a short while. */
export class ImportFolder {
  constructor(private readonly directory: string) {}

  path(importId: string, which: ImportFile): string {
    return join(this.directory, `${importId}.${which}`);
  }

  has(importId: string, which: ImportFile): boolean {
    return existsSync(this.path(importId, which));
  }

  async saveUpload(importId: string, chunks: AsyncIterable<Buffer>): Promise<void> {
    await mkdir(this.directory, { recursive: true, mode: 0o700 });
    const file = createWriteStream(this.path(importId, 'upload'), { mode: 0o600 });
    await pipeline(withinLimit(chunks), file);
  }

  /** True once nothing has been added to the upload for a while, or there is none. */
  async isAbandoned(importId: string): Promise<boolean> {
    const stats = await stat(this.path(importId, 'upload')).catch(() => undefined);
    return (stats?.mtimeMs ?? 0) < Date.now() - STALLED_MILLIS;
  }

  async importIds(): Promise<string[]> {
    const names = existsSync(this.directory) ? await readdir(this.directory) : [];
    return [
      ...new Set(names.flatMap((name) => /^(\w+)\.(?:upload|rejects)$/.exec(name)?.[1] ?? [])),
    ];
  }

  async remove(importId: string, files: readonly ImportFile[] = FILES): Promise<void> {
    for (const which of files) await rm(this.path(importId, which), { force: true });
  }
}
