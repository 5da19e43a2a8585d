import { LIMITS, TOO_LONG } from '../limits';
import type { Row } from './row';

/** One entry of a format that names each value, instead of having columns. */
export interface NamedValues {
  number: number;
  values: Map<string, string[]>;
  error?: string;
}

export function addValue(values: Map<string, string[]>, name: string, value: string): void {
  const text = value.trim();
  if (text === '') return;
  const earlier = values.get(name);
  if (earlier) earlier.push(text);
  else values.set(name, [text]);
}

/** A header with a column for each name, and a row for each entry. Repeated values become a list. */
export function rowsOfRecords(
  records: readonly NamedValues[],
  headerNumber: number,
  first: readonly string[] = [],
): Row[] {
  const names = new Set(records.flatMap(({ values }) => [...values.keys()]));
  const ordered = new Set([...first.filter((name) => names.has(name)), ...names]);
  // One over the limit is enough for the file to be refused.
  const headers = [...ordered].slice(0, LIMITS.columns + 1);
  const rows = records.map(({ number, values, error }) => {
    const cells = headers.map((name) => values.get(name)?.join(' | ') ?? '');
    const isTooLong = cells.reduce((sum, cell) => sum + cell.length, 0) > LIMITS.recordBytes;
    return { number, cells, error: isTooLong ? TOO_LONG : error };
  });
  return [{ number: headerNumber, cells: headers }, ...rows];
}
