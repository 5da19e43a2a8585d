import { BYTE_ORDER_MARK, writeCsv } from '@carrel/domain';

export type CsvRow = Record<string, string | number | null | undefined>;

/** The keys of the first row are the headings. */
export function toCsv(rows: CsvRow[]): string {
  const headings = Object.keys(rows[0] ?? {});
  const lines = rows.map((row) => headings.map((heading) => row[heading] ?? null));
  return BYTE_ORDER_MARK + writeCsv([headings, ...lines]);
}
