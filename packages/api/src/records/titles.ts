import { blank, inserter, newId, prepared, updater, type Db } from '@carrel/db';
import { authors, titleAuthors, titleIsbns, titles, titleTags } from '@carrel/db/schema/catalog';
import {
  BLANK_TITLE,
  currentValues,
  foldedWords,
  refuse,
  textKey,
  type TitleDetails,
} from '@carrel/domain';
import { and, eq, inArray } from 'drizzle-orm';
import { changedFields, given, type Tx } from '../kernel';
import { indexCustom, withStoredCustom } from './custom-values';

export type TitleRow = typeof titles.$inferSelect;
export type TitleEdit = Partial<TitleDetails & Pick<TitleRow, 'coverId' | 'custom'>>;

const insertTitleRow = inserter(titles);
const updateTitleRow = updater(titles);
const insertAuthor = inserter(authors, 'skip');
const linkAuthor = inserter(titleAuthors, 'skip');
const linkIsbn = inserter(titleIsbns, 'skip');
const linkTag = inserter(titleTags, 'skip');
const titleById = prepared((db) =>
  db
    .select()
    .from(titles)
    .where(eq(titles.id, blank('id')))
    .prepare(),
);

/** Shelf order: a leading English article does not count. */
export function titleSortKey(title: string): string {
  return foldedWords(title)
    .join(' ')
    .replace(/^(the|an|a) /, '')
    .slice(0, 80);
}

function titleNotFound(): never {
  return refuse('TITLE_NOT_FOUND', 'There is no such title in the catalog.');
}

export async function requireTitle(db: Db, titleId: string): Promise<TitleRow> {
  return (await titleById(db).get({ id: titleId })) ?? titleNotFound();
}

export async function requireListedTitle(db: Db, titleId: string): Promise<TitleRow> {
  const title = await requireTitle(db, titleId);
  return title.removedAt === null ? title : titleNotFound();
}

export async function indexTitle(db: Db, title: TitleRow): Promise<void> {
  const titleId = title.id;
  for (const isbn of title.isbns) await linkIsbn(db, { isbn, titleId });
  for (const tag of title.tags) await linkTag(db, { tag, titleId });
  for (const name of title.authors) {
    await insertAuthor(db, { name, key: textKey(name), biography: null });
    await linkAuthor(db, { author: name, titleId });
  }
}

export async function unindexTitle(db: Db, title: TitleRow): Promise<void> {
  const indexes = [
    { table: titleIsbns, column: titleIsbns.isbn, values: title.isbns },
    { table: titleTags, column: titleTags.tag, values: title.tags },
    { table: titleAuthors, column: titleAuthors.author, values: title.authors },
  ];
  for (const { table, column, values } of indexes.filter((index) => index.values.length > 0)) {
    await db.delete(table).where(and(inArray(column, values), eq(table.titleId, title.id)));
  }
}

export async function insertTitle(
  tx: Tx,
  details: TitleEdit & { title: string },
): Promise<TitleRow> {
  const row: TitleRow = {
    coverId: null,
    ...BLANK_TITLE,
    ...given(details),
    title: details.title,
    id: newId(),
    sortKey: titleSortKey(details.title),
    version: 1,
    createdAt: tx.now,
    removedAt: null,
    custom: currentValues(tx.policy, 'title', details.custom),
  };
  await insertTitleRow(tx.db, row);
  await indexTitle(tx.db, row);
  if (row.custom) await indexCustom(tx, row.id, null, row.custom);
  await tx.emit({ type: 'title.added', titleId: row.id });
  return row;
}

/** An edit that changes nothing writes nothing, and answers with the row it was given. */
export async function editTitle(tx: Tx, before: TitleRow, asked: TitleEdit): Promise<TitleRow> {
  const edit = withStoredCustom(tx, 'title', before, asked);
  const fields = changedFields<TitleEdit>(before, edit);
  if (fields.length === 0) return before;
  const sortKey = titleSortKey(edit.title ?? before.title);
  const changes = { ...given(edit), sortKey, version: before.version + 1 };
  const after = { ...before, ...changes };
  await updateTitleRow(tx.db, before.id, changes);
  await indexCustom(tx, before.id, before.custom, after.custom);
  if (before.removedAt === null) {
    await unindexTitle(tx.db, before);
    await indexTitle(tx.db, after);
  }
  await tx.emit({ type: 'title.updated', titleId: before.id, data: { fields } });
  return after;
}
