import { Parser } from 'htmlparser2';
import { LIMITS } from '../limits';
import { isEmptyRow, sheetOf, type Row, type Sheet } from './row';

type Attributes = Record<string, string | undefined>;

const UNSEEN = new Set(['script', 'style', 'title', 'xml', 'select', 'button']);
const BREAKS = new Set(['br', 'p', 'div', 'li']);
/** What a spreadsheet shows where a number does not fit its cell. */
const CUT_SHORT = /^#+$|^\d[.,]?\d*E\+\d+$/;

function spanOf(written: string | undefined, most: number): number {
  return Math.min(Math.max(1, Number.parseInt(written ?? '', 10) || 1), most);
}

/** One `<table>`, while its tags come in. */
class Grid {
  readonly rows: string[][] = [];
  /** The tables inside its cells. */
  readonly inner: Grid[] = [];
  private cell: { text: string; attributes: Attributes } | undefined;
  private column = 0;
  /** By column: a cell that is merged downwards speaks for each of its rows. */
  private readonly merged = new Map<number, { text: string; lastRow: number }>();

  startRow(): void {
    this.endCell();
    const row: string[] = [];
    for (const [column, { text, lastRow }] of this.merged) {
      if (lastRow >= this.rows.length) row[column] = text;
      else this.merged.delete(column);
    }
    this.rows.push(row);
    this.column = 0;
  }

  startCell(attributes: Attributes): void {
    this.endCell();
    if (this.rows.length === 0) this.startRow();
    this.cell = { text: '', attributes };
  }

  write(text: string): void {
    if (this.cell) this.cell.text += text;
  }

  endCell(): void {
    const row = this.rows.at(-1);
    if (!this.cell || !row) return;
    const { attributes } = this.cell;
    const shown = this.cell.text
      .replace(/ *\n\s*/g, '\n')
      .replace(/ +/g, ' ')
      .trim();
    const text = (CUT_SHORT.test(shown) && (attributes['x:num'] || attributes.sdval)) || shown;
    const lastRow = this.rows.length + spanOf(attributes.rowspan, 65_534) - 2;
    this.cell = undefined;
    while (row[this.column] !== undefined) this.column++;
    const span = spanOf(attributes.colspan, LIMITS.columns);
    for (let at = 0; at < span && this.column <= LIMITS.columns; at++, this.column++) {
      const part = at === 0 ? text : '';
      row[this.column] = part;
      if (lastRow >= this.rows.length) this.merged.set(this.column, { text: part, lastRow });
    }
  }

  /** False for a list, and for a frame that only places things on the page. */
  isTabular(): boolean {
    return this.rows.filter((row) => row.filter(Boolean).length > 1).length > 1;
  }
}

/** A small list inside a cell of data is that cell's text, and a frame is nothing. */
function tablesIn(grid: Grid): Grid[] {
  if (grid.inner.length === 0) return [grid];
  if (!grid.isTabular()) return grid.inner.flatMap(tablesIn);
  return [
    grid,
    ...grid.inner.filter((inner) => inner.inner.length > 0 || inner.isTabular()).flatMap(tablesIn),
  ];
}

function parseTables(html: string): Grid[] {
  const page = new Grid();
  const open: Grid[] = [];
  let unseen = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      const grid = open.at(-1);
      if (UNSEEN.has(name)) unseen++;
      if (BREAKS.has(name)) grid?.write('\n');
      if (name === 'tr') grid?.startRow();
      if (name === 'td' || name === 'th') grid?.startCell(attributes);
      if (name === 'table') open.push(new Grid());
    },
    ontext(text) {
      if (unseen === 0) open.at(-1)?.write(text.replace(/\s+/g, ' '));
    },
    onclosetag(name) {
      if (UNSEEN.has(name)) unseen--;
      if (BREAKS.has(name)) open.at(-1)?.write('\n');
      const grid = name === 'table' ? open.pop() : undefined;
      if (!grid) return;
      grid.endCell();
      const outer = open.at(-1) ?? page;
      outer.inner.push(grid);
      if (!grid.isTabular()) outer.write(`\n${grid.rows.flat().join('\n')}\n`);
    },
  });
  parser.end(html);
  return page.inner.flatMap(tablesIn);
}

/** A report may start a table on each page, or keep its header in a table of its own. */
function continues(earlier: readonly string[][], next: readonly string[][]): boolean {
  const [header = [], first = []] = [earlier[0], next[0]];
  const isHeaderOnly = earlier.length === 1 && header.length > 2 && header.every(Boolean);
  return header.length === first.length && (isHeaderOnly || header.join() === first.join());
}

/** The tables of a web page, which is what many systems save under the name of a workbook. */
export function readHtml(html: string): Sheet[] {
  const tables: string[][][] = [];
  for (const { rows } of parseTables(html)) {
    const earlier = tables.find((table) => continues(table, rows));
    if (!earlier) tables.push(rows);
    else for (const row of rows) earlier.push(row);
  }
  const numbered = tables.map((rows) =>
    rows.map((cells, index): Row => ({
      number: index + 1,
      cells: Array.from(cells, (cell) => cell ?? ''),
    })),
  );
  const filled = numbered.filter((rows) => !rows.every(isEmptyRow));
  // not translated: the name is typed after --sheet
  return filled.map((rows, index) => sheetOf(`Table ${index + 1}`, rows));
}
