import type { Entry } from './entries';
import type { FileAccount, FileDescription } from './options';

/** A file that has been recognised and is ready to read. */
export interface ImportFile<Value> {
  description: FileDescription;
  /** Throws a `FileError` at once when a person must first map a column or say how dates run. */
  entries(): AsyncGenerator<Entry<Value>>;
  /** What became of the cells and words, once `entries` has ended. */
  account(): Promise<FileAccount>;
  /** How far `entries` has come, from 0 to 1. */
  progress(): number;
  /** The entries at these positions, as a file that can be fixed and imported again. */
  extract(causes: ReadonlyMap<number, string>): AsyncGenerator<string | Buffer>;
}
