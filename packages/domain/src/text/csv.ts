import { guardCell } from './formula-guard';

export type CsvCell = string | number | boolean | null;

/** Without it, Excel reads UTF-8 in the computer's own code page. */
export const BYTE_ORDER_MARK = '\ufeff';

// A spreadsheet set to semicolons or tabs would start a new cell, perhaps a formula, at one.
const NEEDS_QUOTES = /[",;\t\r\n]/;

function cellText(cell: CsvCell): string {
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  const text = guardCell(String(cell ?? ''));
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV lines in which no cell can run as a formula. The server and the staff app both write with it. */
export function writeCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('');
}
