import { phrase, say, type TitleDetails } from '@carrel/domain';
import { Rejection, stated, type CatalogEntry, type CopyEntry } from '../entries';
import { pagesIn } from '../marc/read-title';
import { distinct, narrowed } from '../text/clean';
import { readCondition, readFormat, readShelfStatus } from '../values/copy-words';
import { readPublicationDate } from '../values/date';
import { readIsbns, splitIsbns, type Isbns } from '../values/isbn';
import { meansNoLanguage, readLanguage } from '../values/language';
import type { CatalogField } from './catalog-fields';
import type { Cells } from './cells';

type Row = Cells<CatalogField>;

const MOST_COPIES_IN_A_ROW = 1000;
/** "No date", and what Calibre writes for it. */
const NO_DATE = /^\[?(n\.? ?d|s\.? ?[ad]|undated|unknown)\.?\]?\.?$|^010[01]-/i;
/** What is left in a title that was copied out of a MARC record: "Aircraft : $b its development". */
const SUBFIELD_MARK = / ?([:;=,.]) \$b /g;
const HTML_TAG = /<\/?(?:p|div|br|span|b|i|em|strong|ul|li|h\d|a|font)\b[^<>]*>/gi;
const HTML_ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: ' ',
  '#39': "'",
};

function authorsOf(row: Row): string[] {
  // Calibre joins names with an ampersand, which a firm such as "Smith & Sons" also has.
  const named = row.list('authors').flatMap((text) => {
    const parts = text.split(' & ');
    return !row.style.exact && parts.every((part) => part.includes(' ')) ? parts : [text];
  });
  const inParts = [row.text('authorFirstName'), row.text('authorLastName')].filter(Boolean);
  if (named.length > 0) return distinct(named);
  return inParts.length > 0 ? [inParts.join(' ')] : row.list('editors');
}

function isbnsOf(row: Row): Isbns {
  const tagged = /isbn:([\dX-]+)/i.exec(row.text('identifiers') ?? '')?.slice(1) ?? [];
  return readIsbns([...row.all('isbns').flatMap(splitIsbns), ...tagged]);
}

function languageOf(row: Row): string | null {
  if (meansNoLanguage(row.text('language') ?? '')) return null;
  return row.optional('language', 'language', (text) =>
    readLanguage(text.split(/[,;|/(]/)[0]?.trim() ?? ''),
  );
}

/** Calibre keeps descriptions as HTML. */
function summaryOf(row: Row): string | null {
  const text = row.paragraphs('summary');
  if (text === null || row.style.exact || !/<\/(p|div)>|<br/i.test(text)) return text;
  const plain = text
    .replace(HTML_TAG, (tag) => (/^<(\/p|\/li|br)/i.test(tag) ? '\n' : ''))
    .replace(/&(#?\w+);/g, (whole, name: string) => HTML_ENTITIES[name] ?? whole);
  return plain.replace(/\n\s+/g, '\n').trim() || null;
}

function pagesOf(row: Row): number | null {
  const text = row.text('pages') ?? '';
  return /\p{L}/u.test(text) ? pagesIn(text) : row.count('pages') || null;
}

function publicationDateOf(row: Row): string | null {
  if (NO_DATE.test(row.text('publicationDate') ?? '')) return null;
  return row.optional('publicationDate', 'date', (text) =>
    readPublicationDate(text, row.style.dates),
  );
}

function seriesNumberOf(row: Row): string | null {
  const text = row.text('seriesNumber');
  if (text === null || row.style.exact) return text;
  // Calibre gives the number 1.0 to every book that is in no series.
  if (row.has('series') && row.text('series') === null) return null;
  return narrowed(text)
    .replace(/^(\d+)[.,]00?$/, '$1')
    .replace(/^(\d+)[.,]50?$/, '$1.5');
}

function detailsOf(row: Row, isbns: Isbns): TitleDetails {
  const written = row.required('title', row.text('title'));
  const main = row.style.exact ? written : written.replace(SUBFIELD_MARK, '$1 ');
  const subtitle = row.text('subtitle');
  const title = subtitle ? `${main}: ${subtitle}` : main;
  const otherTitles = row.style.exact
    ? row.list('alternateTitles')
    : [row.text('alternateTitles') ?? ''];
  return {
    title,
    alternateTitles: otherTitles.filter((other) =>
      row.style.exact ? true : !title.includes(other),
    ),
    authors: authorsOf(row),
    alternateAuthors: row.list('alternateAuthors'),
    isbns: isbns.valid,
    // LibraryThing: "Tor (2007), Edition: 1st, Hardcover, 864 pages".
    publisher: row.text('publisher') ?? (row.text('imprint')?.split(/ ?\(|, /)[0] || null),
    publicationDate: publicationDateOf(row),
    edition: row.text('edition'),
    language: languageOf(row),
    pages: pagesOf(row),
    subjects: row.list('subjects'),
    category: row.text('category'),
    tags: row.list('tags'),
    series: row.text('series'),
    seriesNumber: seriesNumberOf(row),
    summary: summaryOf(row),
  };
}

function copiesOf(row: Row): CopyEntry[] {
  const barcodes = [
    ...new Set(row.list('barcodes').map((text) => row.identifier('barcodes', text))),
  ];
  const quantity = row.count('quantity') ?? (row.style.exact ? 0 : 1);
  if (quantity > MOST_COPIES_IN_A_ROW) {
    throw new Rejection(
      say('One row may stand for at most {limit} copies.', { limit: MOST_COPIES_IN_A_ROW }),
    );
  }
  const price = row.amount('price');
  if (price !== null && price < 0)
    row.warnings.push(phrase('The price is negative and was left out.'));
  const copy = {
    branch: row.text('branch'),
    status: readShelfStatus(row.text('status')),
    details: stated({
      format: readFormat(row.all('format').join(' ')),
      condition: row.optional('condition', 'condition', readCondition),
      price: price !== null && price >= 0 ? price : null,
      purchaseDate: row.date('purchaseDate'),
      callNumber: row.text('callNumber'),
      rack: row.text('rack'),
      shelf: row.text('shelf'),
      collection: row.text('collection'),
      issue: row.text('issue'),
      referenceOnly: row.flag('referenceOnly'),
      rare: row.flag('rare'),
      link: row.text('link'),
      note: row.paragraphs('note'),
    }),
  };
  const length = Math.max(barcodes.length, quantity);
  return Array.from({ length }, (_, index) => ({ ...copy, barcode: barcodes[index] ?? null }));
}

export function readCatalogRow(row: Row): CatalogEntry {
  const isbns = isbnsOf(row);
  row.warnings.push(...isbns.warnings);
  const details = detailsOf(row, isbns);
  const copies = copiesOf(row);
  // Beside a barcode, an id may well number the copy and not the title.
  const sourceId = copies[0]?.barcode ? null : row.text('sourceId');
  return {
    carrelId: row.text('carrelId'),
    sourceId: sourceId && `row:${sourceId.slice(0, 200)}`,
    details,
    invalidIsbn: isbns.invalid[0] ?? null,
    copies,
    marc: null,
  };
}
