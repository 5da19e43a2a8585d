import { phrase } from '@carrel/domain';
import { CsvError, parse, type Options } from 'csv-parse/sync';
import { LIMITS, TOO_LONG } from '../limits';
import type { Row } from './row';

export const DELIMITERS = [',', ';', '\t', '|'];
const LINE_FEED = 0x0a;

type Parsed = Omit<Row, 'number'>;

function optionsFor(delimiter: string): Options {
  return { delimiter, record_delimiter: '\n', relax_column_count: true, trim: delimiter !== '\t' };
}

function attempt(text: string | Buffer, options: Options): string[][] | CsvError {
  try {
    return parse(text, options);
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
}

/** One line whose quotes break the rules: `5" disk`, `"Ping" and others`, or `\"` for a quote. */
function parseLooseLine(line: string, delimiter: string): Parsed {
  const strict = optionsFor(delimiter);
  const loose = { ...strict, relax_quotes: true, trim: false };
  for (const options of [{ ...strict, escape: '\\' }, loose]) {
    const rows = attempt(line, options);
    if (Array.isArray(rows)) return { cells: rows[0] ?? [] };
  }
  const cells = line.split(delimiter);
  // Tab-separated files seldom quote, so there a quote is text.
  if (delimiter === '\t') return { cells };
  return {
    cells,
    error: phrase('A quotation mark is opened and never closed. Close it or remove it.'),
  };
}

/** Parses whole lines into `rows` and returns what is left: a quoted cell that may go on. */
function parseLines(lines: Buffer, delimiter: string, rows: Parsed[], isLast: boolean): Buffer {
  let rest = lines;
  while (rest.length > 0) {
    let consumed = 0;
    const failure = attempt(rest, {
      ...optionsFor(delimiter),
      on_record(cells, { bytes }) {
        rows.push({ cells });
        consumed = bytes;
        return null;
      },
    });
    if (Array.isArray(failure)) return Buffer.alloc(0);
    rest = rest.subarray(consumed);
    const mayGoOn = !isLast && rest.length <= LIMITS.recordBytes;
    if (failure.code === 'CSV_QUOTE_NOT_CLOSED' && mayGoOn) return rest;
    // Giving up on one line only keeps a stray quote from swallowing the rows after it.
    const end = rest.includes(LINE_FEED) ? rest.indexOf(LINE_FEED) : rest.length;
    rows.push(parseLooseLine(rest.toString('utf8', 0, end), delimiter));
    rest = rest.subarray(end + 1);
  }
  return rest;
}

/** The text in whole lines that end in a line feed; null stands for a line over the limit. */
async function* wholeLines(
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<string | null> {
  let pending = '';
  let skipping = false;
  for await (const chunk of chunks) {
    // Carriage returns at the very end may be part of a longer line end.
    pending = (pending + chunk).replace(/\r{1,2}\n|\r(?!\r?$)/g, '\n');
    if (skipping) {
      skipping = !pending.includes('\n');
      pending = skipping ? '' : pending.slice(pending.indexOf('\n') + 1);
    }
    const end = pending.lastIndexOf('\n') + 1;
    yield pending.slice(0, end);
    pending = pending.slice(end);
    if (pending.length > LIMITS.recordBytes) {
      yield null;
      [pending, skipping] = ['', true];
    }
  }
  yield pending.replace(/\r{1,2}$/, '\n');
}

export async function* readDelimited(
  chunks: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
): AsyncGenerator<Row[]> {
  let open: Buffer = Buffer.alloc(0);
  let count = 0;
  function take(text: string, isLast: boolean): Parsed[] {
    const rows: Parsed[] = [];
    open = parseLines(Buffer.concat([open, Buffer.from(text)]), delimiter, rows, isLast);
    return rows;
  }
  const numbered = (rows: Parsed[]): Row[] => rows.map((row) => ({ ...row, number: ++count }));

  for await (const text of wholeLines(chunks)) {
    if (text === null) yield numbered([...take('', true), { cells: [], error: TOO_LONG }]);
    else if (text !== '') yield numbered(take(text, false));
  }
  yield numbered(take('', true));
}
