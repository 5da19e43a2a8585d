import type { FoundRecord, LookupSource } from '@carrel/api/kernel';
import { phrase, say } from '@carrel/domain';
import { callNumberFromMarc, titleFromMarc } from '@carrel/formats';
import { readMarcXml } from '@carrel/formats/read';
import { download, SourceError } from './download';

type SruSource = Extract<LookupSource, { kind: 'sru' }>;

const DIAGNOSTIC = /<(?:\w+:)?message\b[^>]*>([^<]{1,200})/;
const NO_RECORDS = /numberOfRecords[^>]*>\s*0\s*</;
const MOST_RECORDS = 5;

/** Older records list only the ten-digit form, which only ISBNs from 978 have. */
function spellingsOf(isbn: string): string[] {
  if (!isbn.startsWith('978')) return [isbn];
  const digits = isbn.slice(3, 12);
  const check =
    Array.from(digits).reduce((sum, digit, at) => sum + Number(digit) * (at + 1), 0) % 11;
  return [isbn, digits + (check === 10 ? 'X' : check)];
}

function searchUrl(source: SruSource, isbn: string): URL {
  const url = new URL(source.url);
  const parameters = {
    version: url.searchParams.get('version') ?? '1.1',
    operation: 'searchRetrieve',
    query: spellingsOf(isbn)
      .map((spelling) => `${source.isbnIndex}=${spelling}`)
      .join(' or '),
    recordSchema: source.recordSchema,
    maximumRecords: String(MOST_RECORDS),
  };
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  return url;
}

export async function askSru(
  source: SruSource,
  isbn: string,
  signal: AbortSignal,
): Promise<FoundRecord | null> {
  const xml = String((await download(searchUrl(source, isbn), signal)) ?? '');
  const found: FoundRecord[] = [];
  for await (const { record, error } of readMarcXml([xml])) {
    const details = titleFromMarc(record);
    if (error === null && details.title !== '')
      found.push({ details, callNumber: callNumberFromMarc(record), cover: null });
  }
  // The index also holds the ISBNs that a record lists as cancelled, or as another edition's.
  const best = found.find(({ details }) => details.isbns.includes(isbn)) ?? found[0];
  if (best) return best;

  if (xml.includes('srw/diagnostic')) {
    const diagnostic = DIAGNOSTIC.exec(xml)?.[1];
    throw new SourceError(
      diagnostic
        ? say('It refused the search: {diagnostic}.', { diagnostic })
        : phrase('It refused the search: no reason given.'),
    );
  }
  if (NO_RECORDS.test(xml)) return null;
  throw new SourceError(
    phrase('It did not answer with MARC 21 records. Check its address and record schema.'),
  );
}
