import { buffer } from 'node:stream/consumers';
import { phrase, say } from '@carrel/domain';
import { FileError, type FileSource } from '../file';
import { inMegabytes, LIMITS } from '../limits';
import { readBibtex } from '../references/bibtex';
import { readRis } from '../references/ris';
import { decodeText, detectEncoding } from '../text/encoding';
import { rejectEntities } from './entities';
import { readHtml } from './html';
import { pagesOfArchive } from './mhtml';
import type { Sheet } from './row';
import { sheetsOf } from './workbook';
import { readXmlRecords } from './xml-records';

export type TextFormat = 'xmlWorkbook' | 'html' | 'mhtml' | 'xml' | 'ris' | 'bibtex';

interface Tables {
  sheets: Sheet[];
  warnings: string[];
}

function readPage(html: string): Tables {
  const sheets = readHtml(html);
  if (sheets.length > 0) return { sheets, warnings: [] };
  const message = phrase(
    'This file is a web page with no table. Export the list again as CSV, or open it in a spreadsheet and save it as XLSX.',
  );
  throw new FileError('wrong_kind_of_file', message);
}

function readXml(xml: string): Tables {
  const tables = readXmlRecords(xml);
  rejectEntities(xml, tables.sheets);
  if (tables.sheets.length > 0) return tables;
  const message = phrase(
    'This XML file holds no records. Export the list as CSV, or the catalog as MARC.',
  );
  throw new FileError('wrong_kind_of_file', message);
}

async function readXmlWorkbook(xml: string): Promise<Tables> {
  // The library tells the format by how the file starts, and knows no document type.
  const root = xml.slice(Math.max(0, xml.search(/<(\w+:)?(Workbook|document)[\s>]/)));
  const sheets = await sheetsOf(Buffer.from(`<?xml version="1.0"?>\n${root}`));
  rejectEntities(xml, sheets);
  return { sheets, warnings: [] };
}

const READERS: Record<Exclude<TextFormat, 'mhtml'>, (text: string) => Tables | Promise<Tables>> = {
  xmlWorkbook: readXmlWorkbook,
  html: readPage,
  xml: readXml,
  ris: (text) => ({ sheets: [readRis(text)], warnings: [] }),
  bibtex: (text) => ({ sheets: [readBibtex(text)], warnings: [] }),
};

/** The tables of a format whose columns are known only once all of it has been read. */
export async function readWholeText(
  format: TextFormat,
  source: FileSource,
  chosenEncoding: string | undefined,
): Promise<Tables & { encoding: string | null }> {
  if (source.size > LIMITS.unzippedBytes) {
    const message = say(
      'A file of this kind may be up to {limit}. Split it, or export it as CSV, which may be much larger.',
      { limit: inMegabytes(LIMITS.unzippedBytes) },
    );
    throw new FileError('file_too_large', message);
  }
  if (format === 'mhtml')
    return { ...readPage(pagesOfArchive(await buffer(source.chunks()))), encoding: null };

  const { name, doubt } = await detectEncoding(source, chosenEncoding);
  let text = '';
  for await (const part of decodeText(source, name)) text += part;
  const { sheets, warnings } = await READERS[format](text);
  return { sheets, encoding: name, warnings: doubt ? [doubt, ...warnings] : warnings };
}
