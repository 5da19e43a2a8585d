import { titleTags } from '@carrel/db/schema/catalog';
import { count, eq } from 'drizzle-orm';
import { pageOf, type Page, type Paging, type Tx, type View } from '../../kernel';
import { editTitle, requireTitle } from '../../records';

export function listTags(
  { db }: View,
  input: Paging,
): Promise<Page<{ tag: string; titles: number }>> {
  const query = db.select({ tag: titleTags.tag, titles: count() }).from(titleTags);
  return pageOf(query.groupBy(titleTags.tag).orderBy(titleTags.tag), input);
}

/** Renames a tag on every title, or with no new name takes it off them. */
export async function replaceTag(
  tx: Tx,
  input: { tag: string; newTag?: string },
): Promise<{ titles: number }> {
  const links = await tx.db.select().from(titleTags).where(eq(titleTags.tag, input.tag));
  for (const { titleId } of links) {
    const title = await requireTitle(tx.db, titleId);
    const tags = title.tags.flatMap((tag) => (tag === input.tag ? (input.newTag ?? []) : tag));
    await editTitle(tx, title, { tags: [...new Set(tags)] });
  }
  return { titles: links.length };
}
