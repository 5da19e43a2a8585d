import { phrase, say } from '@carrel/domain';
import iconv from 'iconv-lite';
import { FileError, readStart, type FileSource } from './file';
import { inMegabytes, LIMITS } from './limits';
import type { FileFormat } from './options';
import { markedEncoding } from './text/encoding';

const SAMPLE_BYTES = 128 * 1024;
const ZIP = '504b';
const OLD_OFFICE = 'd0cf11e0';
const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [/^%PDF/, 'pdf'],
  [/^(.PNG|GIF8|.{6}(JFIF|Exif))/s, 'picture'],
  [/^SQLite format/, 'database'],
  [/^(\{\s*"|\[\s*\{)/, 'json'],
  [/^<(!doctype html|html)/i, 'page'],
];

function wrongKind(kind: string): FileError {
  const message = say(
    'This file is {kind, select, pdf {a PDF} picture {a picture} database {a database} json {JSON} ' +
      'page {a web page} compressed {compressed, and must be unpacked first} other {not text}}. ' +
      'Carrel imports CSV, TSV, XLSX, XLS, ODS, MARC, MARCXML and .mrk files.',
    { kind },
  );
  return new FileError('wrong_kind_of_file', message);
}

/** Tells a file's format from its content, whatever its name. */
export async function sniffFormat(source: FileSource): Promise<FileFormat> {
  if (source.size > LIMITS.fileBytes) {
    const message = say('A file may be up to {limit}. Split it into smaller ones.', {
      limit: inMegabytes(LIMITS.fileBytes),
    });
    throw new FileError('file_too_large', message);
  }
  const start = await readStart(source, SAMPLE_BYTES);
  const hex = start.toString('hex', 0, 4);
  if ((hex.startsWith(ZIP) && hex < `${ZIP}09`) || hex === OLD_OFFICE) return 'workbook';
  if (hex.startsWith('1f8b')) throw wrongKind('compressed');

  const encoding = markedEncoding(start) ?? 'latin1';
  const text = iconv.decode(start, encoding as iconv.Encoding).trimStart();
  if (text === '') throw new FileError('file_empty', phrase('The file is empty.'));
  const other = OTHER_FILES.find(([pattern]) => pattern.test(text));
  if (other) throw wrongKind(other[1]);
  if (/^(?:.*\r?\n){0,5}?=(LDR|00\d)[ \t\u00a0\u00c2]/i.test(text)) return 'mrk';
  if (/^<(\?xml|!|[\w:-]+[\s>][^]*<\/)/.test(text)) return 'marcxml';
  const hasDirectory =
    /^\d{5}.{19}\d{12}/.test(text) || (/\d{24}/.test(text) && text.includes('\x1e\x1d'));
  if (hasDirectory) return 'marc';
  const controls = text.match(/(?![\s\x80-\x9f])\p{Cc}/gu)?.length ?? 0;
  if (controls > text.length / 20) throw wrongKind('binary');
  return 'csv';
}
