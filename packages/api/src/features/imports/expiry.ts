import { importChanges, importProblems, imports } from '@carrel/db/schema/imports';
import { addMillis, DAY } from '@carrel/domain';
import { and, eq, inArray, isNull, lt } from 'drizzle-orm';
import type { Library } from '../../kernel';
import { dropRows, updateImport } from './store';

export const FILE_LIFE_MILLIS = DAY;
const UNDO_LIFE_MILLIS = 30 * DAY;

/** Forgets an import that changed nothing. */
export async function dropImport(library: Library, importId: string): Promise<void> {
  await dropRows(library, importProblems, importId);
  await library.database.write((db) => db.delete(imports).where(eq(imports.id, importId)));
}

/** Drops uploads that were never imported, and the details of imports too old to undo. */
export async function expireImports(library: Library): Promise<void> {
  const now = library.clock();
  const idleFor = (millis: number): ReturnType<typeof and> =>
    and(lt(imports.updatedAt, addMillis(now, -millis)), isNull(imports.expiredAt));
  const { read } = library.database;

  const isDraft = inArray(imports.status, ['uploaded', 'previewing', 'previewed']);
  const drafts = await read
    .select()
    .from(imports)
    .where(and(isDraft, idleFor(FILE_LIFE_MILLIS)));
  for (const { id } of drafts) await dropImport(library, id);

  for (const { id } of await read.select().from(imports).where(idleFor(UNDO_LIFE_MILLIS))) {
    await dropRows(library, importChanges, id);
    await dropRows(library, importProblems, id);
    await library.database.write((db) => updateImport(db, id, { expiredAt: now }));
  }
}
