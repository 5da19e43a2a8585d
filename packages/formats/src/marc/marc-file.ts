import { phrase, say } from '@carrel/domain';
import type { CatalogEntry } from '../entries';
import { FileError, metered, type FileSource } from '../file';
import type { ImportFile } from '../import-file';
import type { ReadOptions } from '../options';
import { decodeText, detectEncoding } from '../text/encoding';
import { amountStyle } from '../values/amount';
import { catalogEntryOf, foreignKind } from './catalog-entry';
import { joinContinuations } from './continuations';
import { RECORD_END } from './iso2709';
import { readIso2709 } from './iso2709-reader';
import { readMarcXml } from './marcxml-reader';
import { readMrk, writeMrk } from './mrk';
import { itemReading } from './read-copies';
import type { ReadRecord } from './record';

const SAMPLE_RECORDS = 20;

function foreignFileMessage(kind: string | undefined): string {
  if (!kind)
    return phrase('This file holds no MARC records. Export the catalog as MARC, MARCXML or CSV.');
  return say(
    'This file holds {kind, select, authority {MARC authority} holdings {MARC holdings}' +
      ' other {MARC classification}} records, not bibliographic ones. Export the ' +
      'bibliographic records, with their items, instead.',
    { kind },
  );
}

/** Refuses a file that starts with nothing but records of another kind, by that kind's name. */
async function requireBibliographic(records: AsyncIterable<ReadRecord>): Promise<void> {
  const kinds: string[] = [];
  for await (const { record } of records) {
    const kind = foreignKind(record);
    if (kind === null) return;
    if (kinds.push(kind) === SAMPLE_RECORDS) break;
  }
  throw new FileError('wrong_kind_of_file', foreignFileMessage(kinds[0]));
}

export async function openMarcFile(
  format: 'marc' | 'marcxml' | 'mrk',
  file: FileSource,
  options: ReadOptions,
): Promise<ImportFile<CatalogEntry>> {
  const source = metered(file);
  const encoding = format === 'marc' ? null : await detectEncoding(source, options.encoding);
  function records(): AsyncGenerator<ReadRecord> {
    if (!encoding) return joinContinuations(readIso2709(source));
    return (format === 'mrk' ? readMrk : readMarcXml)(decodeText(source, encoding.name));
  }
  await requireBibliographic(records());

  let reading = itemReading(amountStyle(options), options.words);
  const warnings = encoding?.doubt ? [encoding.doubt] : [];
  return {
    description: {
      format,
      encoding: encoding?.name ?? null,
      sheet: null,
      sheets: [],
      headerRow: 0,
      columns: [],
      warnings,
    },
    progress: source.fraction,
    account: async () => ({ columns: [], warnings: [], words: reading.glossary.words() }),

    async *entries() {
      reading = itemReading(amountStyle(options), options.words);
      let position = 0;
      for await (const read of records()) yield catalogEntryOf(read, ++position, reading);
    },

    async *extract(causes) {
      let position = 0;
      for await (const { record, bytes } of records()) {
        if (!causes.has(++position)) continue;
        if (bytes) yield Buffer.concat([bytes, Buffer.from(RECORD_END)]);
        else if (encoding) yield `${writeMrk(record)}\n`;
      }
    },
  };
}
