import { say } from '@carrel/domain';
import type { Column } from '../options';
import { shortened } from '../text/clean';
import { cellText, isPlaceholder } from './cells';
import { blankHeader, exampleOf, type Layout } from './layout';

/** Counts each column's filled cells over the whole file, and those that no field took. */
export class CellAccount {
  private readonly columns: Column[];
  private readonly used: number[];

  constructor(private readonly layout: Layout) {
    this.columns = layout.columns.map((column) => ({ ...column, filled: 0 }));
    this.used = layout.columns.map(() => 0);
  }

  /** `taken` is null for a rejected row, which is named as a whole. */
  add(cells: readonly string[], taken: ReadonlySet<number> | null): void {
    for (const [index, column] of this.columns.entries()) {
      const cell = cells[index]?.trim() ?? '';
      if (cell === '') continue;
      const isTaken = taken?.has(index) ?? false;
      if (!isTaken && (isPlaceholder(cell) || cellText(cell) === '')) continue;
      column.filled += 1;
      if (isTaken) this.used[index] = (this.used[index] ?? 0) + 1;
      else if (taken && column.field !== null) column.unused += 1;
      if (column.filled === 1 && column.examples.length === 0) {
        column.examples = [exampleOf(column.header, cellText(cell))].filter(Boolean);
      }
    }
  }

  /** A column of which nothing was used is left out, whatever its header promised. */
  result(): { columns: Column[]; warnings: string[] } {
    const columns = this.columns.map((column, index) => {
      if (column.unused === 0) return column;
      const [best] = this.layout.columnsByField.get(column.field ?? '') ?? [];
      const yieldsTo = best && best.index !== index ? this.columns[best.index]?.header : null;
      const isIdle = this.used[index] === 0;
      const idle = isIdle && { field: null, isGuess: false, unused: 0 };
      return { ...column, yieldsTo: yieldsTo ?? null, ...idle };
    });
    const warnings = columns
      .filter(({ unused }) => unused > 0)
      .map(({ header, unused }) =>
        say(
          '{count, plural, one {# cell} other {# cells}} of "{header}" went unused, as another column of the row came first.',
          { count: unused, header: shortened(header) },
        ),
      );
    return { columns: shownColumns(columns), warnings };
  }
}

/** Without those that have neither a header nor anything under it. */
export function shownColumns(columns: readonly Column[]): Column[] {
  return columns.filter(({ header, filled }, index) => filled > 0 || header !== blankHeader(index));
}
