import { PassThrough, Readable } from 'node:stream';
import { ZipFile } from 'yazl';

export interface ZipPart {
  name: string;
  content(): AsyncIterable<string | Buffer> | Iterable<string | Buffer>;
}

/** Reads each part only when its turn comes, and no faster than the zip itself is read. */
export async function* writeZip(parts: ZipPart[], mtime: Date): AsyncGenerator<Buffer> {
  const zip = new ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  let reading: Readable | undefined;
  zip.on('error', (error: Error) => output.destroy(error));
  for (const { name, content } of parts) {
    zip.addReadStreamLazy(name, { mtime, mode: 0o100600 }, (provide) => {
      reading = Readable.from(content(), { objectMode: false });
      reading.on('error', (error) => output.destroy(error));
      provide(null, reading);
    });
  }
  zip.end();
  try {
    yield* output;
  } finally {
    reading?.destroy();
  }
}
