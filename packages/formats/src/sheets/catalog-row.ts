import { say, type TitleDetails } from '@carrel/domain';
import type { CatalogEntry } from '../entries';
import { pagesIn } from '../marc/read-title';
import { distinct, narrowed, shortened } from '../text/clean';
import { findYear, readPublicationDate } from '../values/date';
import { readIsbns, splitIsbns, type Isbns } from '../values/isbn';
import { readIssns } from '../values/issn';
import { meansNoLanguage, readLanguage } from '../values/language';
import { authorsOf } from './author-cells';
import { TITLE_ID_HEADERS, type CatalogField } from './catalog-fields';
import type { Cells } from './cells';
import { copiesOf } from './copy-cells';

type Row = Cells<CatalogField>;

/** "No date", and what Calibre writes for it. */
const NO_DATE = /^\[?(n\.? ?d|s\.? ?[ad]|undated|unknown)\.?\]?\.?$|^010[01]-/i;
/** Years of the Hijri, Buddhist and Vikram calendars. */
const OTHER_ERA = /^\d{4} ?(A\.?H|H|هـ|B\.?E|B\.?S)\.?$/;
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

function isbnsOf(row: Row): Isbns {
  const tagged = /isbn:([\dX-]+)/i.exec(row.peek('identifiers') ?? '')?.slice(1) ?? [];
  if (tagged.length > 0) row.all('identifiers');
  return readIsbns([...row.all('isbns').flatMap(splitIsbns), ...tagged]);
}

function issnsOf(row: Row, isbns: Isbns): string[] {
  const { valid, warnings } = readIssns(row.all('issns').flatMap(splitIsbns));
  row.warnings.push(...warnings);
  return distinct([...valid, ...isbns.issns]);
}

function languageOf(row: Row): string | null {
  if (meansNoLanguage(row.text('language') ?? '')) return null;
  return row.optional('language', 'language', (text) => {
    const [first = '', ...others] = text.split('(')[0]?.split(/[,;|/]/) ?? [];
    const language = readLanguage(first.trim());
    if (language && others.some((other) => (readLanguage(other.trim()) ?? language) !== language)) {
      row.warnings.push(
        say('A title has one language: the first of "{text}" was kept.', { text: shortened(text) }),
      );
    }
    return language;
  });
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
  return /\p{L}/u.test(text)
    ? row.optional('pages', 'number', (extent) => pagesIn(extent) ?? pagesIn(`${extent} p`))
    : row.count('pages') || null;
}

function publicationDateOf(row: Row): string | null {
  const written = row.text('publicationDate');
  if (written === null) return findYear(row.peek('imprint') ?? '');
  if (NO_DATE.test(written)) return null;
  if (OTHER_ERA.test(written)) return row.optional('publicationDate', 'date', () => null);
  return row.optional('publicationDate', 'date', (text) =>
    readPublicationDate(
      row.style.exact && /^\d+$/.test(text) ? text.padStart(4, '0') : text,
      row.style.dates,
    ),
  );
}

/** An imprint is "London: Tor, 2007", or in LibraryThing "Tor (2007), Edition: 1st, 864 pages". */
function publisherOf(row: Row): string | null {
  const named = row.text('publisher');
  if (named !== null) return named;
  const [beforeYear = ''] = row.text('imprint')?.split(/ ?\(|,? \[?c?\d{4}/) ?? [];
  return beforeYear.split(/ ?: /).at(-1)?.split(', ')[0] || null;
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
  const main = row.style.exact
    ? written
    : written.replace(SUBFIELD_MARK, '$1 ').replace(/ [/:;]$/, '');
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
    issns: issnsOf(row, isbns),
    publisher: publisherOf(row),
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

export function readCatalogRow(row: Row): CatalogEntry {
  const isbns = isbnsOf(row);
  row.warnings.push(...isbns.warnings);
  const details = detailsOf(row, isbns);
  const copies = copiesOf(row);
  // Beside a barcode, an id may well number the copy and not the title.
  const isOfTitle = row.rankOf('sourceId') >= 0 && row.rankOf('sourceId') < TITLE_ID_HEADERS.length;
  const sourceId = copies[0]?.barcode && !isOfTitle ? null : row.text('sourceId');
  return {
    carrelId: row.text('carrelId'),
    sourceId: sourceId && `row:${sourceId.slice(0, 200)}`,
    details,
    invalidIsbn: isbns.invalid[0] ?? null,
    copies,
    marc: null,
    ...(!row.has('barcodes') && { strayNumbers: row.strayNumbers() }),
  };
}
