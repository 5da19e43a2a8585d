import type { MoneyUnit } from '@carrel/domain';
import type { DateOrder } from './values/date';

/** What a person may say about a file, where it cannot be told from the file itself. */
export interface FileOptions {
  encoding?: string;
  dateOrder?: DateOrder;
  sheet?: string;
  /** The number of the header row; 0 when there is none. */
  headerRow?: number;
  /** The field of a column, by its header. Null leaves the column out. */
  columns?: Record<string, string | null>;
}

export interface ReadOptions extends FileOptions, MoneyUnit {
  timeZone: string;
}

export interface Column {
  header: string;
  field: string | null;
  examples: string[];
}

export type FileFormat = 'marc' | 'marcxml' | 'mrk' | 'csv' | 'workbook';

/** What Carrel made of a file. Only spreadsheets have columns. */
export interface FileDescription {
  format: FileFormat;
  encoding: string | null;
  sheet: string | null;
  sheets: string[];
  headerRow: number;
  columns: Column[];
  /** What holds for the file as a whole. */
  warnings: string[];
}
