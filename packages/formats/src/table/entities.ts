import { phrase } from '@carrel/domain';
import { distinct } from '../text/clean';
import type { Sheet } from './row';

const CDATA_OR_ENTITY =
  /<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos);)[a-z][\w.-]{0,40};/gi;

/** Entities are never expanded, so a row that uses one would be imported with a hole in its text. */
export function rejectEntities(xml: string, sheets: readonly Sheet[]): void {
  const used = new Set(
    distinct(xml.match(CDATA_OR_ENTITY) ?? []).filter((found) => found.startsWith('&')),
  );
  if (used.size === 0) return;
  const hasOne = (cell: string): boolean =>
    cell.match(/&[\w.-]+;/g)?.some((name) => used.has(name)) ?? false;
  for (const row of sheets.flatMap(({ rows }) => rows)) {
    if (row.cells.some(hasOne))
      row.error = phrase('It has an XML entity. Entities are not expanded: write the text itself.');
  }
}
