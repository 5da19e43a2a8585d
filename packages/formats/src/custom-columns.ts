import { writeCsv, type CsvCell, type CustomField, type NamedValues } from '@carrel/domain';
import type { ExportedCopy, ExportedTitle } from './exported';

/** `Donor [copy text]`: enough for an import to make the field again. */
export function customHeader({ name, of, type }: CustomField): string {
  return `${name} [${of} ${type}]`;
}

/** A CSV file's first line, with a column for each field at its end. */
export function withCustomHeaders(line: string, fields: readonly CustomField[]): string {
  return fields.length === 0 ? line : `${line.trimEnd()},${writeCsv([fields.map(customHeader)])}`;
}

export function customCells(fields: readonly CustomField[], values?: NamedValues): CsvCell[] {
  return fields.map(({ name }) => values?.[name] ?? null);
}

export function catalogCustomCells(
  fields: readonly CustomField[],
  title: ExportedTitle,
  copy: ExportedCopy | undefined,
): CsvCell[] {
  return fields.map(({ name, of }) => (of === 'title' ? title : copy)?.custom?.[name] ?? null);
}
