import { titles } from '@carrel/db/schema/catalog';
import { phrase, say, toIsbn13, toIssn, withdrawTitle } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  id,
  languageTag,
  requireVersion,
  text,
  textOrNone,
  type Input,
  type Tx,
} from '../../kernel';
import {
  applyRules,
  customAfter,
  customEditInput,
  editTitle,
  indexTitle,
  insertTitle,
  requireTitle,
  Slice,
  unindexTitle,
} from '../../records';
import { requireImage } from './images';

export const isbn = z
  .string()
  .max(32)
  .transform((typed, context) => {
    const digits = toIsbn13(typed);
    if (digits === null)
      context.addIssue(say('“{typed}” is not a valid ISBN. Check its digits.', { typed }));
    return digits ?? typed;
  });

const issn = z
  .string()
  .max(32)
  .transform((typed, context) => {
    const printed = toIssn(typed);
    if (printed === null)
      context.addIssue(say('“{typed}” is not a valid ISSN. Check its digits.', { typed }));
    return printed ?? typed;
  });

function listOf<Item extends z.ZodType>(item: Item, most: number): z.ZodArray<Item> {
  return z
    .array(item)
    .max(most)
    .overwrite((items) => [...new Set(items)]);
}

const titleFields = z
  .object({
    title: text(2000),
    alternateTitles: listOf(text(2000), 50),
    authors: listOf(text(500), 200),
    alternateAuthors: listOf(text(500), 200),
    isbns: listOf(isbn, 200),
    issns: listOf(issn, 200),
    publisher: textOrNone(1000),
    publicationDate: z
      .string()
      .regex(
        /^-?\d{1,4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?$/,
        phrase('Write a year, or YYYY-MM-DD.'),
      )
      .nullable(),
    edition: textOrNone(500),
    language: languageTag.nullable(),
    pages: z.int().min(1).max(1_000_000).nullable(),
    subjects: listOf(text(1000), 200),
    category: textOrNone(200),
    tags: listOf(text(200), 200),
    series: textOrNone(1000),
    seriesNumber: textOrNone(200),
    summary: textOrNone(20_000),
    coverId: id.nullable(),
    custom: customEditInput,
  })
  .partial();

export const createTitleInput = command({ ...titleFields.shape, title: text(2000) });
export const updateTitleInput = command({
  titleId: id,
  version: z.int().optional(),
  ...titleFields.shape,
});

export interface SavedTitle {
  titleId: string;
  version: number;
}

export async function createTitle(
  tx: Tx,
  details: Input<typeof createTitleInput>,
): Promise<SavedTitle> {
  await requireImage(tx.db, details.coverId);
  const custom = customAfter(tx, 'title', null, details.custom);
  const { id: titleId, version } = await insertTitle(tx, { ...details, custom });
  return { titleId, version };
}

export async function updateTitle(
  tx: Tx,
  { titleId, version, ...edit }: Input<typeof updateTitleInput>,
): Promise<SavedTitle> {
  const before = await requireTitle(tx.db, titleId);
  requireVersion(before, version);
  await requireImage(tx.db, edit.coverId);
  const custom = customAfter(tx, 'title', before.custom, edit.custom);
  return { titleId, version: (await editTitle(tx, before, { ...edit, custom })).version };
}

export async function removeTitle(tx: Tx, { titleId }: { titleId: string }): Promise<void> {
  const title = await requireTitle(tx.db, titleId);
  if (title.removedAt !== null) return;
  const slice = await new Slice(tx.db).addTitle(titleId);
  await applyRules(tx, slice, (draft) => withdrawTitle(draft, titleId));
  await tx.db.update(titles).set({ removedAt: tx.now }).where(eq(titles.id, titleId));
  await unindexTitle(tx.db, title);
  await tx.emit({ type: 'title.removed', titleId });
}

/** Its copies stay withdrawn until staff put each back. */
export async function restoreTitle(tx: Tx, { titleId }: { titleId: string }): Promise<void> {
  const title = await requireTitle(tx.db, titleId);
  if (title.removedAt === null) return;
  await tx.db.update(titles).set({ removedAt: null }).where(eq(titles.id, titleId));
  await indexTitle(tx.db, title);
  await tx.emit({ type: 'title.restored', titleId });
}
