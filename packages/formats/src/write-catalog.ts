import { moneyToDecimal, type CustomField, type MoneyUnit } from '@carrel/domain';
import { catalogCustomCells } from './custom-columns';
import { ownCell, type ExportedCopy, type ExportedTitle } from './exported';
import { marcOfTitle } from './marc/export-record';
import { writeIso2709 } from './marc/iso2709-writer';
import { MARCXML_END, MARCXML_START, writeMarcXml } from './marc/marcxml-writer';
import { csvHeader, writeCsv, type CsvCell } from './table/write-csv';

interface CatalogWriter {
  start: string;
  write(titles: readonly ExportedTitle[], unit: MoneyUnit, fields?: CustomField[]): string | Buffer;
  end: string;
}

const CSV_COLUMNS = `title authors isbns barcode publisher publicationDate edition language pages
  subjects category tags series summary alternateTitles alternateAuthors branch status format
  condition price purchaseDate callNumber rack shelf collection issue referenceOnly rare link note
  carrelId seriesNumber issns carrelData`.split(/\s+/);

function list(items: readonly string[]): string {
  return items.map((item) => item.replaceAll('|', '\\|')).join(' | ');
}

function csvRow(
  { id, details, own }: ExportedTitle,
  copy: ExportedCopy | undefined,
  unit: MoneyUnit,
): CsvCell[] {
  const { own: ownOfCopy, ...shown } = copy ?? {};
  const price = copy?.price ?? null;
  const cells: Record<string, CsvCell | undefined> = {
    ...details,
    ...shown,
    authors: list(details.authors),
    isbns: list(details.isbns),
    issns: list(details.issns),
    subjects: list(details.subjects),
    tags: list(details.tags),
    alternateTitles: list(details.alternateTitles),
    alternateAuthors: list(details.alternateAuthors),
    barcode: copy && list([copy.barcode]),
    price: price === null ? null : moneyToDecimal(price, unit),
    carrelId: id,
    custom: null,
    carrelData: ownCell(unit, { ...own, copy: ownOfCopy }),
  };
  return CSV_COLUMNS.map((key) => cells[key] ?? null);
}

function jsonLine({ id, details, copies: held, custom }: ExportedTitle): string {
  const copies = held.map(({ own: _own, ...copy }) => copy);
  const { seriesNumber, issns, ...others } = details;
  return `${JSON.stringify({ id, ...others, copies, seriesNumber, issns, custom })}\n`;
}

export const CATALOG_WRITERS = {
  csv: {
    start: csvHeader(CSV_COLUMNS),
    // A row for each copy, and one for a title that has none.
    write: (titles, unit, fields = []) =>
      writeCsv(
        titles.flatMap((title) =>
          (title.copies.length > 0 ? title.copies : [undefined]).map((copy) =>
            csvRow(title, copy, unit).concat(catalogCustomCells(fields, title, copy)),
          ),
        ),
      ),
    end: '',
  },
  jsonl: { start: '', write: (titles) => titles.map(jsonLine).join(''), end: '' },
  marc: {
    start: '',
    write: (titles, unit) =>
      Buffer.concat(titles.map((title) => writeIso2709(marcOfTitle(title, unit)))),
    end: '',
  },
  marcxml: {
    start: MARCXML_START,
    write: (titles, unit) => titles.map((title) => writeMarcXml(marcOfTitle(title, unit))).join(''),
    end: MARCXML_END,
  },
} satisfies Record<string, CatalogWriter>;
