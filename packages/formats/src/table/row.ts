export interface Row {
  /** As a spreadsheet numbers it: from 1, with empty rows counted. */
  number: number;
  cells: string[];
  error?: string;
}

/** A file of rows, or one sheet of a workbook. It can be read more than once. */
export interface Table {
  name: string | null;
  batches(): AsyncIterable<Row[]> | Iterable<Row[]>;
  /** Set where the format leaves no doubt about it. */
  decimalMark?: '.';
  /** The field of each column, where the format says what they mean. Null is none. */
  fields?: Record<string, string | null>;
}

/** A table that is held whole. */
export interface Sheet extends Table {
  hidden: boolean;
  rows: Row[];
}

export function sheetOf(name: string | null, rows: Row[]): Sheet {
  return { name, rows, hidden: false, batches: () => [rows] };
}

export function isEmptyRow(row: Row): boolean {
  return row.error === undefined && row.cells.every((cell) => cell.trim() === '');
}

export async function firstRows(table: Table, count: number): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of table.batches()) {
    for (const row of batch) {
      if (!isEmptyRow(row) && rows.push(row) === count) return rows;
    }
  }
  return rows;
}
