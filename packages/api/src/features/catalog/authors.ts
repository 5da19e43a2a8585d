import { authors, titleAuthors } from '@carrel/db/schema/catalog';
import { refuse, say, textKey } from '@carrel/domain';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  pageOf,
  paging,
  startsWith,
  text,
  textOrNone,
  type Input,
  type Page,
  type Tx,
  type View,
} from '../../kernel';
import { editTitle, requireTitle } from '../../records';

export interface Author {
  name: string;
  biography: string | null;
  titles: number;
}

export const authorName = text(500);
const biography = textOrNone(20_000);

export const listAuthorsInput = z.object({ ...paging, startsWith: text(200).optional() });
export const createAuthorInput = command({ name: authorName, biography: biography.optional() });
export const updateAuthorInput = command({
  name: authorName,
  /** Renames the author on every title. A name already in use merges the two. */
  newName: authorName.optional(),
  biography: biography.optional(),
});

export function listAuthors(
  { db }: View,
  input: Input<typeof listAuthorsInput>,
): Promise<Page<Author>> {
  const titles = sql<number>`(select count(*) from title_authors where author = authors.name)`;
  const query = db
    .select({ name: authors.name, biography: authors.biography, titles })
    .from(authors)
    .where(input.startsWith ? startsWith(authors.key, textKey(input.startsWith)) : undefined)
    .orderBy(authors.key);
  return pageOf(query, input);
}

function findAuthor(tx: Tx, name: string): Promise<typeof authors.$inferSelect | undefined> {
  return tx.db.select().from(authors).where(eq(authors.name, name)).get();
}

function authorNotFound(): never {
  return refuse('AUTHOR_NOT_FOUND', 'There is no such author in the catalog.');
}

async function titleIdsOf(tx: Tx, name: string): Promise<string[]> {
  const links = await tx.db.select().from(titleAuthors).where(eq(titleAuthors.author, name));
  return links.map(({ titleId }) => titleId);
}

export async function createAuthor(tx: Tx, input: Input<typeof createAuthorInput>): Promise<void> {
  const { name } = input;
  if (await findAuthor(tx, name))
    refuse('NAME_TAKEN', say('{name} is in the catalog already.', { name }));
  await tx.db.insert(authors).values({ name, key: textKey(name), biography: input.biography });
  await tx.emit({ type: 'author.added', data: { name } });
}

export async function updateAuthor(tx: Tx, input: Input<typeof updateAuthorInput>): Promise<void> {
  const { name, newName = name } = input;
  const before = (await findAuthor(tx, name)) ?? authorNotFound();
  const kept = (await findAuthor(tx, newName))?.biography ?? before.biography;
  const after = {
    key: textKey(newName),
    biography: input.biography === undefined ? kept : input.biography,
  };
  await tx.db
    .insert(authors)
    .values({ name: newName, ...after })
    .onConflictDoUpdate({ target: authors.name, set: after });

  if (newName !== name) {
    for (const titleId of await titleIdsOf(tx, name)) {
      const title = await requireTitle(tx.db, titleId);
      const renamed = title.authors.map((author) => (author === name ? newName : author));
      await editTitle(tx, title, { authors: [...new Set(renamed)] });
    }
    await tx.db.delete(authors).where(eq(authors.name, name));
  }
  await tx.emit({ type: 'author.updated', data: { name, newName } });
}

export async function removeAuthor(tx: Tx, { name }: { name: string }): Promise<void> {
  if (!(await findAuthor(tx, name))) authorNotFound();
  if ((await titleIdsOf(tx, name)).length > 0) {
    refuse(
      'AUTHOR_IN_USE',
      say('{name} is named on titles. Take the name off them first.', { name }),
    );
  }
  await tx.db.delete(authors).where(eq(authors.name, name));
  await tx.emit({ type: 'author.removed', data: { name } });
}
