import type { CatalogField } from '../sheets/catalog-fields';
import { addValue, rowsOfRecords, type NamedValues } from '../table/records';
import { sheetOf, type Sheet } from '../table/row';

/** The columns of a list of references that the catalog has fields for. */
// not translated: these are a file's headers, and the rejected rows must import under them
const FIELDS_BY_HEADER = {
  Title: 'title',
  Subtitle: 'subtitle',
  Author: 'authors',
  Editor: 'editors',
  ISBN: 'isbns',
  ISSN: 'issns',
  Publisher: 'publisher',
  Published: 'publicationDate',
  Edition: 'edition',
  Language: 'language',
  Pages: 'pages',
  Series: 'series',
  'Series number': 'seriesNumber',
  Volume: 'issue',
  Keywords: 'tags',
  Abstract: 'summary',
  'Call number': 'callNumber',
  Note: 'note',
} satisfies Record<string, CatalogField>;
type Header = keyof typeof FIELDS_BY_HEADER;

const STANDARD_NUMBER = /\d[\d-]{6,15}[\dX]/gi;

/** An entry whose tags are moved to the catalog's columns. Those that are left keep their names. */
export class Reference {
  private readonly columns = new Map<string, string[]>();

  constructor(private readonly tags: Map<string, string[]>) {}

  first(tag: string): string {
    return this.tags.get(tag)?.[0] ?? '';
  }

  has(header: Header): boolean {
    return this.columns.has(header);
  }

  take(tag: string): string[] {
    const values = this.tags.get(tag) ?? [];
    this.tags.delete(tag);
    return values;
  }

  set(header: Header, values: readonly string[]): void {
    for (const value of values) addValue(this.columns, header, value);
  }

  /** Moves the first of these tags that the entry has. */
  move(header: Header, ...tags: string[]): void {
    const tag = tags.find((candidate) => this.tags.has(candidate));
    if (tag !== undefined) this.set(header, this.take(tag));
  }

  /** Reference managers list ISBNs and ISSNs together, with remarks between them. */
  moveNumbers(tag: string, otherwise: Header): void {
    for (const text of this.take(tag)) {
      const numbers = text.match(STANDARD_NUMBER) ?? [];
      const isWhole = numbers.length > 0 && !/^97[89] /.test(text);
      for (const number of isWhole ? numbers : [text]) {
        const { length } = number.replaceAll('-', '');
        const header = length === 8 ? 'ISSN' : otherwise;
        this.set(isWhole && length > 8 ? 'ISBN' : header, [number]);
      }
    }
  }

  values(format: string): Map<string, string[]> {
    const others = Array.from(this.tags, ([tag, values]) => [`${format} ${tag}`, values] as const);
    return new Map([...this.columns, ...others]);
  }
}

/** Each row has the number of the line on which its entry starts. */
export function sheetOfReferences(entries: readonly NamedValues[]): Sheet {
  const known: Record<string, string | undefined> = FIELDS_BY_HEADER;
  // A file whose every entry lacks a title is still told so entry by entry.
  const titled = entries.map((entry) => ({
    ...entry,
    values: new Map([['Title', []], ...entry.values]),
  }));
  const rows = rowsOfRecords(titled, 0, Object.keys(known));
  const headers = rows[0]?.cells ?? [];
  const fields = Object.fromEntries(headers.map((header) => [header, known[header] ?? null]));
  return { ...sheetOf(null, rows), fields };
}
