import type { CustomField, MoneyUnit } from '@carrel/domain';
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
  /** Makes a copy wherever the file gives no barcode. */
  makeCopies?: boolean;
  /** By field, what the file's words mean: `{ status: { Stolen: 'lost' } }`. */
  words?: Record<string, Record<string, string>>;
}

export interface ReadOptions extends FileOptions, MoneyUnit {
  timeZone: string;
  /** `YYYY-MM-DD`. A ban that ended before it is over. */
  today: string;
  customFields?: readonly Pick<CustomField, 'id' | 'of' | 'name' | 'type'>[];
  /** The library's, which may say what the comma in `1,250` dinars is. */
  locale?: string;
}

export interface Column {
  header: string;
  field: string | null;
  examples: string[];
  /** The header alone did not settle the field. */
  isGuess: boolean;
  /** It is left out, and has a different number in each row. */
  mayBeBarcodes: boolean;
  /** How many of its cells hold anything. Until the file has been read, of its first rows. */
  filled: number;
  /** How many of those its field did not take. */
  unused: number;
  /** The header of the column that its field took first. */
  yieldsTo: string | null;
}

/** One of the distinct words in the columns of a field, such as the status "Stolen". */
export interface Word {
  field: string;
  word: string;
  count: number;
  /** Null when it is not understood. */
  meaning: string | null;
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

/** What is known only once a file has been read to its end. */
export interface FileAccount extends Pick<FileDescription, 'columns' | 'warnings'> {
  words: Word[];
}
