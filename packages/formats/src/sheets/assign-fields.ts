import type { ImportKind } from '../entries';
import { DATE_ORDERS, readDate, type DateOrder } from '../values/date';
import { evidentType, fits } from './evidence';
import { isAboutElsewhere, meaningsOf, type Meaning } from './headers/meanings';
import { FIELDS } from './kinds';

/** A column as the first rows show it. */
export interface Seen {
  index: number;
  header: string;
  /** Its filled cells. */
  values: string[];
}

export type Assignment = Pick<Meaning, 'field' | 'rank' | 'isGuess' | 'isSpare'> & Seen;

const CHOSEN_RANK = -1;
/**
 * Guesses that may beat a header's usual meaning though the values suit both: long "Comments" are
 * a summary, and an "Editor" on every row is the publisher.
 */
const RIVALS: Record<string, string[]> = {
  note: ['summary'],
  editors: ['publisher'],
  publisher: ['imprint'],
  publicationDate: ['imprint'],
  returned: ['dueDate'],
  region: ['status'],
};
const NEEDED = new Set(['title', 'card', 'barcode']);
const EVIDENT_FIELDS: Partial<Record<ImportKind, Record<string, string>>> = {
  catalog: { isbn: 'isbns', callNumber: 'callNumber', label: 'barcodes' },
  members: { email: 'email', label: 'card' },
  holds: { isbn: 'isbn' },
};

/** Gives fields to columns, the surest first, so that a guess never takes a better column's place. */
class Assigner {
  readonly assigned = new Map<number, Assignment>();

  constructor(
    private readonly kind: ImportKind,
    private readonly columns: readonly Seen[],
    private readonly today: string,
  ) {}

  assign(column: Seen, meaning: Omit<Assignment, keyof Seen>): void {
    this.assigned.set(column.index, { ...meaning, ...column });
  }

  /** A header is believed, unless the values suit another of its meanings and not this one. */
  byHeader(): void {
    const doubted: [Seen, Meaning][] = [];
    for (const column of this.columns) {
      const meanings = meaningsOf(this.kind, column.header);
      const sure = meanings.find(({ isGuess }) => !isGuess);
      if (!sure) continue;
      if (meanings.some((other) => this.outweighs(other, sure, column)))
        doubted.push([column, sure]);
      else this.assign(column, sure);
    }
    this.byGuess(doubted.map(([column, sure]) => [column, sure.field]));
    for (const [column, sure] of doubted) if (this.isOpen(column)) this.assign(column, sure);
  }

  byValues(): void {
    for (const column of this.columns.filter((seen) => this.isOpen(seen))) {
      const field = EVIDENT_FIELDS[this.kind]?.[evidentType(column.values) ?? ''];
      if (!field || this.has(field) || isAboutElsewhere(this.kind, column.header)) continue;
      this.assign(column, { field, rank: 0, isGuess: true, isSpare: false });
    }
  }

  private byGuess(refused: [Seen, string][]): void {
    const guesses = this.columns.flatMap((column) =>
      meaningsOf(this.kind, column.header)
        .filter(({ isGuess }) => isGuess)
        .filter(({ field }) => !refused.some(([seen, other]) => seen === column && other === field))
        .map((meaning) => ({ column, meaning, order: this.orderOf(meaning) })),
    );
    for (const { column, meaning } of guesses.toSorted((a, b) => a.order - b.order)) {
      const isFree = this.isOpen(column) && !this.has(meaning.field);
      if (isFree && this.isPlausible(meaning, column)) this.assign(column, meaning);
    }
  }

  /** Guesses that values can bear out come first, and dates last: they depend on the others. */
  private orderOf({ field, rank, isLoose }: Meaning): number {
    const { type, vocabulary } = FIELDS[this.kind][field] ?? {};
    const step = vocabulary || type === 'label' ? 0 : ({ year: 2, date: 3 }[String(type)] ?? 1);
    return step * 1000 + (isLoose ? 100 : 0) + rank;
  }

  private outweighs(other: Meaning, sure: Meaning, column: Seen): boolean {
    if (!other.isGuess || !this.fits(other, column)) return false;
    return RIVALS[sure.field]?.includes(other.field) === true || !this.fits(sure, column);
  }

  private isPlausible(meaning: Meaning, column: Seen): boolean {
    const { field, isLoose } = meaning;
    const { values } = column;
    if (field === 'name' && (this.has('firstName') || this.has('lastName'))) return false;
    if (NEEDED.has(field) && !isLoose) return values.length > 0;
    if (!this.fits(meaning, column)) return false;
    if (isLoose) return true;
    switch (field) {
      case 'publisher':
        return this.has('authors') && values.length > this.filled('authors') * 0.7;
      case 'imprint':
        return this.fits({ field: 'publicationDate' }, column);
      case 'identifiers':
        return values.some((text) => /isbn:/i.test(text));
      // In a register of copies, a bare date is the day on which the copy came.
      case 'purchaseDate':
        return this.has('barcodes');
      case 'publicationDate':
        return !this.has('barcodes') || !this.fits({ field: 'purchaseDate' }, column);
      // A "Return date" is when the copy is due, if it lies ahead or another says when it came.
      case 'dueDate':
        return (
          this.has('returned') ||
          values.some((text) => DATE_ORDERS.some((order) => this.isAhead(text, order)))
        );
      default:
        return true;
    }
  }

  private isAhead(text: string, order: DateOrder): boolean {
    return (readDate(text, { order, timeZone: 'UTC' }) ?? '') > this.today;
  }

  private fits({ field }: { field: string }, { values }: Seen): boolean {
    const spec = FIELDS[this.kind][field];
    return spec !== undefined && fits(spec, values);
  }

  private isOpen({ index }: Seen): boolean {
    return !this.assigned.has(index);
  }

  /** A column that is blank as far as can be seen does not keep a filled one from its field. */
  private has(field: string): boolean {
    return this.filled(field) > 0;
  }

  private filled(field: string): number {
    const columns = [...this.assigned.values()].filter((column) => column.field === field);
    return Math.max(0, ...columns.map(({ values }) => values.length));
  }
}

/** The columns that have a field, the best of each field first. */
export function assignFields(
  kind: ImportKind,
  columns: readonly Seen[],
  chosen: ReadonlyMap<number, string | null>,
  today: string,
): Assignment[] {
  const assigner = new Assigner(
    kind,
    columns.filter(({ index }) => !chosen.has(index)),
    today,
  );
  for (const column of columns) {
    const field = chosen.get(column.index);
    if (field)
      assigner.assign(column, { field, rank: CHOSEN_RANK, isGuess: false, isSpare: false });
  }
  assigner.byHeader();
  assigner.byValues();
  const assigned = [...assigner.assigned.values()].toSorted(
    (a, b) =>
      Number(a.isGuess) - Number(b.isGuess) ||
      Number(a.isSpare) - Number(b.isSpare) ||
      a.rank - b.rank ||
      a.index - b.index,
  );
  // A column that a person names as the barcode is the barcode, and not a second copy's.
  const isChosen = (field: string): boolean => [...chosen.values()].includes(field);
  return assigned.map((column) =>
    column.field === 'barcodes' && column.rank !== CHOSEN_RANK && isChosen(column.field)
      ? { ...column, isSpare: true }
      : column,
  );
}
