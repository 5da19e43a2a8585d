import { say, type Money, unguardCell } from '@carrel/domain';
import { Rejection } from '../entries';
import { cleanLine, cleanParagraphs, distinct, narrowed, shortened } from '../text/clean';
import { readAmount, type AmountStyle } from '../values/amount';
import { readDate, type DateStyle } from '../values/date';
import { wholeNumberText } from '../values/isbn';
import type { FieldSpecs } from './field';

/** How one file spells things, learnt from all of it. */
export interface SheetStyle {
  dates: DateStyle;
  amounts: AmountStyle;
  /** Fields in which a comma separates the items of a list. */
  commaLists: ReadonlySet<string>;
  /** Carrel's own export, in which only a bar separates items and no word stands for "blank". */
  exact: boolean;
}

/** For each field, the columns that hold it, best first. */
export type ColumnsByField = ReadonlyMap<string, readonly number[]>;

/** What a cell should have held. */
type Expected = 'number' | 'date' | 'amount' | 'email' | 'language' | 'condition' | 'status';

const PLACEHOLDER = /^(#?n\/a|null|unspecified|\\N|[-–—?]+|#(value|ref)!|0000-00-00.*)$/i;
const YES = /^(y|yes|true|t|x|[1-9]|ja|oui|s[ií]|wahr|vrai)$/i;
const NAME_SUFFIX = /,(?! ?(?:Jr|Sr|II|III|IV|Ph\.? ?D|M\.?D|Inc)\b)/;

export function cellText(cell: string | undefined): string {
  return cleanLine(unguardCell(cell?.trim() ?? ''));
}

/** One row, read by field. */
export class Cells<Field extends string> {
  readonly warnings: string[] = [];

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
    const texts: string[] = [];
    for (const column of this.columns.get(field) ?? []) {
      const text = cleanParagraphs(unguardCell(this.cells[column]?.trim() ?? ''));
      const blank = !this.style.exact && field !== 'title' && PLACEHOLDER.test(text);
      if (text !== '' && !blank) texts.push(text);
    }
    return texts;
  }

  paragraphs(field: Field): string | null {
    return this.all(field)[0] ?? null;
  }

  text(field: Field): string | null {
    const text = this.paragraphs(field);
    return text === null ? null : cleanLine(text);
  }

  list(field: Field): string[] {
    return distinct(this.all(field).flatMap((text) => this.split(field, text).map(cleanLine)));
  }

  flag(field: Field): boolean | null {
    const text = this.text(field);
    return text === null ? null : YES.test(text);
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
            'amount {clear amount} email {email address} language {known language} ' +
            'condition {known condition} other {known status}} and was left out.',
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
    return this.specs[field]?.label.toLowerCase() ?? field;
  }

  private split(field: Field, text: string): string[] {
    if (this.style.exact) return text.split(/(?<!\\)\|/).map((item) => item.replaceAll('\\|', '|'));
    if (text.startsWith('<') && text.endsWith('>')) return text.slice(1, -1).split(/>\s*</);
    if (text.includes('|')) return text.split('|');
    const items = text.split(/[;\n]/);
    return this.style.commaLists.has(field)
      ? items.flatMap((item) => item.split(NAME_SUFFIX))
      : items;
  }
}
