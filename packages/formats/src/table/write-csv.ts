import { writeCsv } from '@carrel/domain';

export { BYTE_ORDER_MARK, writeCsv, type CsvCell } from '@carrel/domain';

/** The first line of an export, with `dueDate` spelled `due_date`. */
export function csvHeader(keys: readonly string[]): string {
  const headers = keys.map((key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
  return writeCsv([headers]);
}
