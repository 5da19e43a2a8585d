import { phrase } from '@carrel/domain';
import { LIMITS, TOO_LONG } from '../limits';
import { addValue, type NamedValues } from '../table/records';

const ENTRY_START = /^[ \t]*%.*|@[ \t]*([a-z]+)\s*([{(])/gim;
/** No entry goes on past a line that starts another, so an open brace costs one entry. */
const NEXT_ENTRY = /\n[ \t\ufeff]*@[a-z]+\s*[{(]/gi;
const FILLER = /(?:[\s,]|%.*)*/y;
const KEY = /\s*([^,={}]*?)\s*(?=,|[})]\s*$)/my;
const FIELD_NAME = /([^\s,={}"#()]+)\s*=\s*/y;
const BARE_WORD = /[^\s,={}"#()]+/y;
const JOIN = /\s*#\s*/y;
const BROKEN = phrase(
  'The entry is broken: a brace, a quotation mark or an "=" is missing or out of place.',
);

class BrokenEntry extends Error {}

/** Reads one entry, from just inside its opening brace. */
class EntryScanner {
  at = 0;

  constructor(
    private readonly text: string,
    private readonly strings: ReadonlyMap<string, string>,
  ) {}

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Up to the closing sign, which does not count inside braces or behind a backslash. */
  until(close: string): string {
    const start = this.at;
    for (let depth = 0; this.at < this.text.length && depth >= 0; this.at++) {
      const character = this.text[this.at];
      if (character === close && depth === 0) return this.text.slice(start, this.at++);
      if (character === '\\') this.at++;
      if (character === '{') depth++;
      if (character === '}') depth--;
    }
    throw new BrokenEntry(BROKEN);
  }

  readFields(close: string, values: Map<string, string[]>): void {
    for (this.match(FILLER); this.text[this.at] !== close; this.match(FILLER)) {
      const name = this.match(FIELD_NAME)?.[1];
      if (!name) throw new BrokenEntry(BROKEN);
      addValue(values, name.toLowerCase(), this.value());
    }
    this.at++;
  }

  private value(): string {
    let value = this.part();
    while (this.match(JOIN)) {
      value += this.part();
      // Abbreviations made of abbreviations can grow without bound.
      if (value.length > LIMITS.recordBytes) throw new BrokenEntry(TOO_LONG);
    }
    // Braces keep the spaces at an abbreviation's ends.
    return /^\s|\s$/.test(value) ? `{}${value}{}` : value;
  }

  private part(): string {
    const word = this.match(BARE_WORD)?.[0];
    if (word) return this.strings.get(word.toLowerCase()) ?? word;
    const open = this.text[this.at];
    if (open !== '{' && open !== '"') return '';
    this.at++;
    return this.until(open === '{' ? '}' : '"');
  }
}

function readEntry(
  scanner: EntryScanner,
  type: string,
  close: string,
): Omit<NamedValues, 'number'> {
  const values = new Map<string, string[]>();
  try {
    if (type === 'comment' || type === 'preamble') {
      scanner.until(close);
    } else {
      if (type !== 'string') addValue(values, 'key', scanner.match(KEY)?.[1] ?? '');
      scanner.readFields(close, values);
    }
    return { values };
  } catch (error) {
    if (error instanceof BrokenEntry) return { values, error: error.message };
    throw error;
  }
}

/** The entries with their fields still in LaTeX, and their abbreviations written out. */
export function* bibtexEntries(text: string): Generator<NamedValues & { type: string }> {
  const strings = new Map<string, string>();
  const starts = new RegExp(ENTRY_START);
  let [line, counted, number, end] = [1, 0, 0, 0];
  for (let start = starts.exec(text); start; start = starts.exec(text)) {
    const type = start[1]?.toLowerCase();
    if (!type) continue;
    if (end < starts.lastIndex) {
      NEXT_ENTRY.lastIndex = starts.lastIndex;
      end = NEXT_ENTRY.exec(text)?.index ?? text.length;
    }
    const scanner = new EntryScanner(text.slice(starts.lastIndex, end), strings);
    const entry = readEntry(scanner, type, start[2] === '{' ? '}' : ')');
    starts.lastIndex = entry.error ? end : starts.lastIndex + scanner.at;
    if (type === 'string') {
      for (const [name, [value = '']] of entry.values) strings.set(name, value);
    } else if (type !== 'comment' && type !== 'preamble') {
      line += text.slice(counted, start.index).split('\n').length - 1;
      counted = start.index;
      number = Math.max(line, number + 1);
      yield { ...entry, type, number };
    }
  }
}
