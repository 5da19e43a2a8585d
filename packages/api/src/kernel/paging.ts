import { phrase } from '@carrel/domain';
import { and, eq, gte, lt, type SQL } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { z } from 'zod';

/** Spread into a list's input. A cursor is opaque: pass back the `nextCursor` you were given. */
export const paging = {
  cursor: z
    .string()
    .regex(/^\d{1,15}$/, phrase('Pass the nextCursor of the page before.'))
    .nullish(),
  limit: z.int().min(1).max(200).default(50),
};

export interface Paging {
  cursor?: string | null;
  limit: number;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

interface Pageable<Row> {
  limit(limit: number): { offset(offset: number): PromiseLike<Row[]> };
}

export async function pageOf<Row>(
  query: Pageable<Row>,
  { cursor, limit }: Paging,
): Promise<Page<Row>> {
  const offset = Number(cursor ?? 0);
  const rows = await query.limit(limit + 1).offset(offset);
  return {
    items: rows.slice(0, limit),
    nextCursor: rows.length > limit ? String(offset + limit) : null,
  };
}

export function mapPage<Row, Item>(page: Page<Row>, toItem: (row: Row) => Item): Page<Item> {
  return { ...page, items: page.items.map(toItem) };
}

/** A filter that applies only when a value was given. */
export function equalsIfGiven(column: SQLiteColumn, value: string | undefined): SQL | undefined {
  return value === undefined ? undefined : eq(column, value);
}

/** A prefix match that both engines answer from an index, with no wildcards to escape. */
export function startsWith(column: SQLiteColumn, prefix: string): SQL | undefined {
  return and(gte(column, prefix), lt(column, `${prefix}\u{10FFFF}`));
}
