import type { ImportKind } from '../entries';
import { LIMITS } from '../limits';
import type { Row } from '../table/row';
import { distinct } from '../text/clean';
import { SLIMS_HEADERS } from './catalog-fields';
import { evidentType } from './evidence';
import { meaningsOf } from './headers/meanings';

const HEADER_SEARCH_ROWS = 30;

function fieldsNamedIn(kind: ImportKind, row: Row): number {
  const cells = row.cells.slice(0, LIMITS.columns).filter((cell) => cell.trim() !== '');
  // "Book 12" names a book, and "Book" a column.
  const named = cells.map((cell) => meaningsOf(kind, cell).find(({ isLoose }) => !isLoose));
  return distinct(named.map((meaning) => meaning?.field ?? '')).length;
}

export function filledCells(row: Row): number {
  return row.cells.filter((cell) => cell.trim() !== '').length;
}

function looksLikeSlims(rows: readonly Row[]): boolean {
  const wide = rows.every(({ cells, error }) => error ?? cells.length >= SLIMS_HEADERS.length - 1);
  return wide && rows.some(({ cells }) => cells.slice(15, 18).some((cell) => /^<.+>$/s.test(cell)));
}

/** No header has an ISBN, an email address or a long number in it. */
function holdsValues({ cells }: Row): boolean {
  return cells.some((cell) => /^\d{4,}$/.test(cell.trim()) || evidentType([cell]) !== undefined);
}

/** The first of the rows that name the most fields, and how many it names. */
export function bestHeader(kind: ImportKind, rows: readonly Row[]): { row?: Row; score: number } {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const scores = top.map((row) => fieldsNamedIn(kind, row));
  const score = Math.max(0, ...scores);
  const widest = Math.max(0, ...top.map(filledCells));
  const firstWide = top.find((row) => filledCells(row) > widest / 2);
  const named = top[scores.indexOf(score)];
  // A few known words further down are more likely values than a header.
  const isFew = named && (score <= 1 || (score <= filledCells(named) / 2 && holdsValues(named)));
  const isValue = isFew && named !== top[0] && named.number > (firstWide?.number ?? 0);
  if (score === 0 || isValue) return { row: firstWide, score: 0 };
  const wideAndNamed = firstWide && fieldsNamedIn(kind, firstWide) === score;
  return { row: wideAndNamed ? firstWide : named, score };
}

/** Its number is 0 when the file has none. */
export function findHeader(
  kind: ImportKind,
  rows: readonly Row[],
  chosen: number | undefined,
): Row {
  const { row, score } = bestHeader(kind, rows);
  if (kind === 'catalog' && !chosen && score < 3 && looksLikeSlims(rows)) {
    return { number: 0, cells: SLIMS_HEADERS };
  }
  const found = row && score === 0 && holdsValues(row) ? undefined : row;
  const header = chosen === undefined ? found : rows.find(({ number }) => number === chosen);
  if (header) return header;
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return { number: chosen ?? 0, cells: Array.from({ length: width }, () => '') };
}
