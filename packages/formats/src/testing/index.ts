import { join } from 'node:path';
import fc from 'fast-check';
import type { EntryValues, ImportKind } from '../entries';
import { sourceOfBytes } from '../file';
import { parseStoredRecord } from '../marc/mrk';
import type { ReadOptions } from '../options';
import { openImportFile } from '../read';

export { writeIso2709 } from '../marc/iso2709-writer';
export { MARCXML_END, MARCXML_START, writeMarcXml } from '../marc/marcxml-writer';

export const CORPUS = process.env.CARREL_CORPUS;
export const NEEDS_CORPUS = '(skipped without CARREL_CORPUS)';

export function corpusPath(path: string) {
  return join(CORPUS ?? '', path);
}

/** A record from lines in MarcEdit's form, without the leading "=". */
export function marcRecord(...lines: string[]) {
  return parseStoredRecord(lines.map((line) => `=${line}`).join('\n'));
}

export async function readAll<Kind extends ImportKind>(
  kind: Kind,
  content: Buffer | string,
  options: Partial<ReadOptions> & { chunkBytes?: number } = {},
) {
  const source = sourceOfBytes(content, options.chunkBytes);
  const file = await openImportFile(kind, source, {
    currency: 'USD',
    currencyDigits: 2,
    timeZone: 'UTC',
    today: '2026-03-02',
    ...options,
  });
  const values: EntryValues[Kind][] = [];
  const errors = new Map<number, string>();
  const warnings = [...file.description.warnings];
  for await (const entry of file.entries()) {
    if ('error' in entry) errors.set(entry.position, entry.error);
    else values.push(entry.value);
    warnings.push(...entry.warnings);
  }
  const { columns, words, warnings: last } = await file.account();
  return { file, values, errors, warnings: [...warnings, ...last], columns, words };
}

/** The bytes with some stretches overwritten, cut out or added, often by those with a meaning. */
export function damaged(bytes: Buffer) {
  const telling = fc.constantFrom(...Buffer.from('\x1b\x1d\x1e\x1f"<>&$=,|{}\r\n\x009'));
  const edit = fc.record({
    at: fc.nat(bytes.length),
    remove: fc.nat(12),
    insert: fc.array(fc.oneof(telling, fc.nat(255)), { maxLength: 5 }),
  });
  return fc
    .array(edit, { minLength: 1, maxLength: 6 })
    .map((edits) =>
      edits.reduce(
        (result, { at, remove, insert }) =>
          Buffer.concat([
            result.subarray(0, at),
            Buffer.from(insert),
            result.subarray(at + remove),
          ]),
        bytes,
      ),
    );
}
