import { titleAuthors, titleIsbns, titles, titleTags } from '@carrel/db/schema/catalog';
import { and, eq, inArray, isNotNull, isNull, type SQL } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { z } from 'zod';
import {
  pageOf,
  paging,
  startsWith,
  text,
  type Availability,
  type Input,
  type Page,
  type View,
} from '../../kernel';
import {
  availabilityOf,
  customFiltersInput,
  matchingCustom,
  titleSortKey,
  type TitleRow,
} from '../../records';
import { isbn } from './titles';

export const listTitlesInput = z.object({
  ...paging,
  startsWith: text(200).optional(),
  author: text(500).optional(),
  tag: text(200).optional(),
  isbn: isbn.optional(),
  removed: z.boolean().default(false),
  custom: customFiltersInput,
});

export type TitleListing = Omit<TitleRow, 'sortKey' | 'summary'> & Availability;
type TitleIndex = typeof titleAuthors | typeof titleIsbns | typeof titleTags;

export async function listTitles(
  view: View,
  input: Input<typeof listTitlesInput>,
): Promise<Page<TitleListing>> {
  const { db } = view;
  function indexedUnder(index: TitleIndex, column: SQLiteColumn, value?: string): SQL | undefined {
    if (value === undefined) return undefined;
    return inArray(
      titles.id,
      db.select({ id: index.titleId }).from(index).where(eq(column, value)),
    );
  }

  const where = and(
    input.removed ? isNotNull(titles.removedAt) : isNull(titles.removedAt),
    input.startsWith ? startsWith(titles.sortKey, titleSortKey(input.startsWith)) : undefined,
    indexedUnder(titleAuthors, titleAuthors.author, input.author),
    indexedUnder(titleTags, titleTags.tag, input.tag),
    indexedUnder(titleIsbns, titleIsbns.isbn, input.isbn),
    await matchingCustom(view, 'title', input.custom),
  );
  const page = await pageOf(
    db.select().from(titles).where(where).orderBy(titles.sortKey, titles.id),
    input,
  );
  const items = await Promise.all(
    page.items.map(async ({ sortKey: _sortKey, summary: _summary, ...title }) => ({
      ...title,
      ...(await availabilityOf(db, title.id)),
    })),
  );
  return { ...page, items };
}
