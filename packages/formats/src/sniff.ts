import { phrase, say } from '@carrel/domain';
import iconv from 'iconv-lite';
import { FileError, readStart, type FileSource } from './file';
import { notText, refuseByStart, refuseXml } from './foreign-files';
import { inMegabytes, LIMITS } from './limits';
import type { FileFormat } from './options';
import type { TextFormat } from './table/whole-text';
import { markedEncoding } from './text/encoding';

const SAMPLE_BYTES = 128 * 1024;
const ZIP = '504b';
const OLD_OFFICE = 'd0cf11e0';
/** Behind lines such as "Provider: JSTOR". A row of a spreadsheet may quote an entry, and has separators. */
const RIS = /^(?:(?:\w+: .*|(?!\w+: )[^\t,;\r\n]*)[\r\n]){0,30}?[ \t]*TY[ \t\u00a0]{1,3}- /;
const BIBTEX =
  /^(?:%.*[\r\n]\s*|(?!%)[^\t,;"@\s][^\t,;"@\r\n]*[\r\n]\s*){0,200}?@[a-z]+\s*[{(][^]*=/i;
const MARCXML = /<(?:[\w.-]+:)?(?:control|data)field\s[^>]*tag=|MARC21\/slim|marcxchange/;
const XML_WORKBOOK = /<(?:\w+:)?Workbook[\s>][^]*<(?:\w+:)?Worksheet[\s>]|<office:document[\s>]/;
const PAGE = /<(?:!doctype html|html)[\s>]|<tr[\s>][^]*<t[dh][\s>]/i;

type SniffedFormat = FileFormat | TextFormat;

function markupFormat(text: string): SniffedFormat {
  if (MARCXML.test(text)) return 'marcxml';
  // A value of a record may hold HTML.
  if (PAGE.test(text.replace(/<!\[CDATA\[[^]*?(?:\]\]>|$)/g, ''))) return 'html';
  if (XML_WORKBOOK.test(text)) return 'xmlWorkbook';
  refuseXml(text);
  return 'xml';
}

/** Tells a file's format from its content, whatever its name. */
export async function sniffFormat(source: FileSource): Promise<SniffedFormat> {
  if (source.size > LIMITS.fileBytes) {
    const message = say('A file may be up to {limit}. Split it into smaller ones.', {
      limit: inMegabytes(LIMITS.fileBytes),
    });
    throw new FileError('file_too_large', message);
  }
  const start = await readStart(source, SAMPLE_BYTES);
  const hex = start.toString('hex', 0, 4);
  if ((hex.startsWith(ZIP) && hex < `${ZIP}09`) || hex === OLD_OFFICE) return 'workbook';

  const encoding = markedEncoding(start) ?? 'latin1';
  const text = iconv.decode(start, encoding as iconv.Encoding).trimStart();
  if (text === '') throw new FileError('file_empty', phrase('The file is empty.'));
  refuseByStart(text);
  if (/^(?:.*\r?\n){0,5}?=(LDR|00\d)[ \t\u00a0\u00c2]/i.test(text)) return 'mrk';
  if (/^<(\?xml|!|[\w:-]+[\s>][^]*(<\/|\/>|<t[dh]))/i.test(text)) return markupFormat(text);
  if (/^(?:[\w-]+: .*\r?\n(?:[ \t].*\r?\n)*){0,10}?MIME-Version:/i.test(text)) return 'mhtml';
  if (RIS.test(text)) return 'ris';
  if (BIBTEX.test(text)) return 'bibtex';
  const hasDirectory =
    /^\d{5}.{19}\d{12}/.test(text) || (/\d{24}/.test(text) && text.includes('\x1e\x1d'));
  if (hasDirectory) return 'marc';
  const controls = text.match(/(?![\s\x80-\x9f])\p{Cc}/gu)?.length ?? 0;
  if (controls > text.length / 20) throw notText();
  return 'csv';
}
