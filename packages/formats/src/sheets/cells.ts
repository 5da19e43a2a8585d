import { say, type Money, unguardCell } from '@carrel/domain';
import { Rejection } from '../entries';
import { cleanLine, cleanParagraphs, distinct, narrowed, shortened } from '../text/clean';
import { readAmount, type AmountStyle } from '../values/amount';
import { readDate, type DateStyle } from '../values/date';
import { wholeNumberText } from '../values/isbn';
import { NO_MEANING, type Glossary } from '../words/glossary';
import type { FieldSpecs } from './field';

/** How one file spells things, learnt from all of it. */
export interface SheetStyle {
  dates: DateStyle;
  amounts: AmountStyle;
  /** The columns in which a comma separates the items of a list. */
  commaLists: ReadonlySet<number>;
  glossary: Glossary;
  /** What was noticed in learning this. */
  warnings: string[];
  today: string;
  /** Carrel's own export, in which only a bar separates items and no word stands for "blank". */
  exact: boolean;
}

/** For each field, the columns that hold it, best first. A spare one only fills their blanks. */
export type ColumnsByField = ReadonlyMap<
  string,
  readonly { index: number; header: string; rank: number; isSpare: boolean }[]
>;

interface Filled {
  index: number;
  header: string;
  text: string;
}

/** What a cell should have held. */
type Expected = 'number' | 'date' | 'amount' | 'email' | 'language' | 'status';

const MOST_STRAY_NUMBERS = 20;
const PLACEHOLDER = /^(#?n\/a|null|unspecified|\\N|[-–—?]+|#(value|ref)!|0000-00-00.*)$/i;
const NAME_SUFFIX = /,(?! ?(?:Jr|Sr|II|III|IV|Ph\.? ?D|M\.?D|Inc)\b)/;

export function cellText(cell: string | undefined): string {
  return cleanLine(unguardCell(cell?.trim() ?? ''));
}

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

/** One row, read by field. To read a cell is to take it: what is never read is reported as unused. */
export class Cells<Field extends string> {
  readonly warnings: string[] = [];
  /** The indexes of the cells that have been read. */
  readonly taken = new Set<number>();
  /** Words that have no meaning here, each with its header, to be kept in a note. */
  readonly strayWords: string[] = [];

  constructor(
    private readonly cells: readonly string[],
    private readonly columns: ColumnsByField,
    private readonly specs: FieldSpecs,
    readonly style: SheetStyle,
  ) {}

  has(field: Field): boolean {
    return this.columns.has(field);
  }

  /** The filled cells of a field, with their line breaks. */
  all(field: Field): string[] {
    return this.take(this.filled(field)).map(({ text }) => text);
  }

  /** The best filled cell of a field, which is not taken by looking at it. */
  peek(field: Field): string | null {
    return this.filled(field)[0]?.text ?? null;
  }

  paragraphs(field: Field): string | null {
    const filled = this.filled(field);
    return this.take(filled.filter(({ text }) => text === filled[0]?.text))[0]?.text ?? null;
  }

  text(field: Field): string | null {
    const text = this.paragraphs(field);
    return text === null ? null : cleanLine(text);
  }

  list(field: Field): string[] {
    const cells = this.take(this.filled(field));
    return distinct(cells.flatMap((cell) => this.split(cell).map(cleanLine)));
  }

  /** What each filled cell of a field means. A word that is not understood gets a warning. */
  meanings<Meaning extends string>(field: Field): Meaning[] {
    return this.take(this.filled(field)).flatMap(({ header, text }) => {
      const word = cleanLine(text);
      const meaning = this.style.glossary.read(field, word);
      if (meaning !== null && meaning !== NO_MEANING) return meaning as Meaning;
      const name = header || this.label(field);
      this.strayWords.push(`${name}: ${word}`);
      if (meaning === null) {
        const blanks = { text: shortened(word), header: shortened(name) };
        const cause = say('The word "{text}" under "{header}" is not understood.', blanks);
        this.warnings.push([cause, this.specs[field]?.vocabulary?.otherwise].join(' '));
      }
      return [];
    });
  }

  /** As `meanings`, but a word that is not understood rejects the row: it decides a loan or a debt. */
  sureMeanings<Meaning extends string>(field: Field): Meaning[] {
    const earlier = this.warnings.length;
    const meanings = this.meanings<Meaning>(field);
    const [problem] = this.warnings.slice(earlier);
    if (problem) throw new Rejection(problem);
    return meanings;
  }

  /** The place of a field's best column among its headers; below 0 for one that a person chose. */
  rankOf(field: Field): number {
    return this.columns.get(field)?.[0]?.rank ?? 0;
  }

  isLeftOf(field: Field, other: Field): boolean {
    const indexOf = (name: Field): number => this.columns.get(name)?.[0]?.index ?? Number.NaN;
    return indexOf(field) < indexOf(other);
  }

  flag(field: Field): boolean | null {
    const flags = this.meanings(field);
    return flags.length === 0 ? null : flags.includes('yes');
  }

  /** Every note of the row, and the stray words so far. It is read last. */
  note(field: Field): string | null {
    return distinct([...this.all(field), ...this.strayWords]).join('\n') || null;
  }

  /** The short cells with a digit in them, whatever they were read as. */
  strayNumbers(): string[] {
    const cells = this.cells.filter((cell) => cell.length < 200 && /\d/.test(cell));
    return cells.flatMap((cell) => cell.split(/[|;,]/).map(cellText)).slice(0, MOST_STRAY_NUMBERS);
  }

  count(field: Field): number | null {
    return this.optional(field, 'number', (text) => {
      const digits = wholeNumberText(text)?.replace(/[,.' ](?=\d{3}$)/, '') ?? '';
      return /^\d{1,6}$/.test(digits) ? Number(digits) : null;
    });
  }

  date(field: Field): string | null {
    return this.optional(field, 'date', (text) => readDate(text, this.style.dates));
  }

  amount(field: Field): Money | null {
    return this.optional(field, 'amount', (text) => readAmount(text, this.style.amounts));
  }

  /** A card number or barcode, which is useless once a spreadsheet has rounded it. */
  identifier(field: Field, text = this.text(field)): string | null {
    if (text === null) return null;
    const whole = this.style.exact ? text : wholeNumberText(narrowed(text));
    if (whole === null) {
      throw new Rejection(
        say(
          'The {label} "{text}" was rounded by a spreadsheet. Format the column as text and enter the numbers again.',
          { label: this.label(field), text: shortened(text) },
        ),
      );
    }
    return whole;
  }

  /** Reads a value that the row can do without: one that makes no sense is left out, with a warning. */
  optional<Value>(
    field: Field,
    expected: Expected,
    read: (text: string) => Value | null,
  ): Value | null {
    const text = this.text(field);
    const value = text === null ? null : read(narrowed(text));
    if (text !== null && value === null) {
      this.warnings.push(
        say(
          'The {label} "{text}" is no {expected, select, number {whole number} date {date} ' +
            'amount {clear amount} email {email address} language {known language} other {known status}} and was left out.',
          { label: this.label(field), text: shortened(text), expected },
        ),
      );
    }
    return value;
  }

  /** Rejects the row when a value that it cannot do without is blank or makes no sense. */
  required<Value>(field: Field, value: Value | null): Value {
    if (value !== null) return value;
    const text = this.text(field);
    const label = this.label(field);
    throw new Rejection(
      text === null
        ? say('It has no {label}.', { label })
        : say('The {label} "{text}" cannot be read.', { label, text: shortened(text) }),
    );
  }

  private label(field: Field): string {
    return this.specs[field]?.label.toLowerCase() ?? this.columns.get(field)?.[0]?.header ?? field;
  }

  private filled(field: Field): Filled[] {
    const filled: Filled[] = [];
    for (const { index, header, isSpare } of this.columns.get(field) ?? []) {
      if (isSpare && filled.length > 0) continue;
      const text = cleanParagraphs(unguardCell(this.cells[index]?.trim() ?? ''));
      const blank = !this.style.exact && field !== 'title' && isPlaceholder(text);
      if (text !== '' && !blank) filled.push({ index, header, text });
    }
    return filled;
  }

  private take(cells: Filled[]): Filled[] {
    for (const { index } of cells) this.taken.add(index);
    return cells;
  }

  private split({ index, text }: Filled): string[] {
    if (this.style.exact) return text.split(/(?<!\\)\|/).map((item) => item.replaceAll('\\|', '|'));
    if (text.startsWith('<') && text.endsWith('>')) return text.slice(1, -1).split(/>\s*</);
    if (text.includes('|')) return text.split('|');
    const items = text.split(/[;\n]/);
    return this.style.commaLists.has(index)
      ? items.flatMap((item) => item.split(NAME_SUFFIX))
      : items;
  }
}
