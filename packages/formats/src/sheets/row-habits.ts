import { phrase } from '@carrel/domain';
import type { Row } from '../table/row';
import { filledCells } from './header-row';
import type { Layout } from './layout';

const DITTO = /^(?:- ?do\.? ?-|["“”〃]|''|,,|ditto|dito|idem|s\.d\.a\.?)$/i;
const FULL_ROW = 4;

/** "Do" with a capital is a name. */
function isDitto(text: string): boolean {
  return DITTO.test(text) || text === 'do' || text === 'do.';
}

/** What people do in a list that they keep by hand. */
export class RowHabits {
  private above: readonly string[] = [];
  private readonly areRowsFull: boolean;

  constructor(
    private readonly layout: Layout,
    sample: readonly Row[],
  ) {
    const full = sample.filter((row) => filledCells(row) >= FULL_ROW);
    this.areRowsFull = full.length > sample.length / 2;
  }

  /** The row's cells, with the cell above in place of each ditto mark. */
  read(row: Row, warnings: string[]): readonly string[] {
    const cells = row.cells.map((cell, index) => {
      const above = this.above[index] ?? '';
      if (cell.length > 8 || above === '' || !isDitto(cell.trim())) return cell;
      warnings.push(phrase('A ditto mark was read as the cell above it.'));
      return above;
    });
    if (this.mayBeHeading(row)) {
      warnings.push(
        phrase('It has only a title. If it is a heading, delete the row from the file.'),
      );
    }
    this.above = cells;
    return cells;
  }

  private mayBeHeading(row: Row): boolean {
    const [title] = this.layout.columnsByField.get('title') ?? [];
    const hasTitle = title !== undefined && Boolean(row.cells[title.index]?.trim());
    return this.areRowsFull && hasTitle && filledCells(row) === 1;
  }
}
