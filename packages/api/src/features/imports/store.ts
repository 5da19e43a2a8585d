import { inserter, newId, updater, type Db } from '@carrel/db';
import { importChanges, importProblems, imports } from '@carrel/db/schema/imports';
import { addMillis, MINUTE, refuse } from '@carrel/domain';
import type { Column, FileDescription, Word } from '@carrel/formats';
import { and, desc, eq, inArray } from 'drizzle-orm';
import { z } from 'zod';
import {
  equalsIfGiven,
  id,
  mapPage,
  pageOf,
  paging,
  type Input,
  type Library,
  type Page,
  type Paging,
  type Tx,
  type View,
} from '../../kernel';
import type { ImportOptions, UploadKind } from './options';
import { NO_COUNTS, type Counts, type Problem, type Sample } from './report';
import type { Change } from './undo/change';

/** A job that has not been heard of for this long went down with its process. */
const SILENCE_MILLIS = MINUTE;
const DELETED_AT_ONCE = 500;
const UNCOUNTED = { isGuess: false, mayBeBarcodes: false, unused: 0, yieldsTo: null };
const AFTER_SILENCE = {
  previewing: 'uploaded',
  importing: 'interrupted',
  undoing: 'interrupted',
} as const;

/** What Carrel made of a file, and the codes in it that it could not place. */
export interface Findings extends FileDescription {
  unknownTiers: string[];
  unknownBranches: string[];
  samples: Sample[];
  words: Word[];
  /** What the import does besides its rows. Imports by earlier versions have none. */
  notes?: string[];
}

type ImportRow = typeof imports.$inferSelect;

export interface ImportRecord extends ImportRow {
  kind: UploadKind;
  options: ImportOptions;
  description: Findings | null;
  counts: Counts;
}

const insertImport = inserter(imports);
const insertProblem = inserter(importProblems);
const insertChanges = inserter(importChanges);
export const updateImport: (db: Db, id: string, fields: Partial<ImportRecord>) => Promise<void> =
  updater(imports);

export function isRunning(status: ImportRow['status']): status is keyof typeof AFTER_SILENCE {
  return status in AFTER_SILENCE;
}

/** An earlier version stored less about a file. */
function completed(stored: Findings): Findings {
  const columns = stored.columns.map((column) => ({
    ...UNCOUNTED,
    filled: column.examples.length,
    ...(column as Pick<Column, 'header' | 'field' | 'examples'>),
  }));
  return { ...stored, columns, words: stored.words ?? [] };
}

function recordOf(row: ImportRow, { now, library }: View): ImportRecord {
  const isSilent =
    row.updatedAt < addMillis(now, -SILENCE_MILLIS) && !library.services.imports?.isRunning(row.id);
  const status = isSilent && isRunning(row.status) ? AFTER_SILENCE[row.status] : row.status;
  const description = row.description === null ? null : completed(row.description as Findings);
  return { ...row, status, description } as ImportRecord;
}

export async function createImport(
  { db, now, actor }: Tx,
  file: { id: string; kind: UploadKind; fileName: string },
): Promise<void> {
  await insertImport(db, {
    ...file,
    status: 'uploaded',
    options: {},
    description: null,
    counts: NO_COUNTS,
    percent: 0,
    failure: null,
    actorName: actor.name,
    createdAt: now,
    updatedAt: now,
    expiredAt: null,
  });
}

export async function requireImport(view: View, importId: string): Promise<ImportRecord> {
  const row = await view.db.select().from(imports).where(eq(imports.id, importId)).get();
  return row ? recordOf(row, view) : refuse('IMPORT_NOT_FOUND', 'There is no such import.');
}

export async function listImports(view: View, input: Paging): Promise<Page<ImportRecord>> {
  const page = await pageOf(view.db.select().from(imports).orderBy(desc(imports.id)), input);
  return mapPage(page, (row) => recordOf(row, view));
}

export async function storeProblems(db: Db, importId: string, problems: Problem[]): Promise<void> {
  for (const problem of problems) await insertProblem(db, { ...problem, id: newId(), importId });
}

export const listProblemsInput = z.object({
  ...paging,
  importId: id,
  severity: z.enum(['error', 'warning']).optional(),
});

/** Errors first, each kind in the order of the file. */
export function listProblems(
  { db }: View,
  input: Input<typeof listProblemsInput>,
): Promise<Page<Problem>> {
  const { importId, position, severity, message } = importProblems;
  const query = db
    .select({ position, severity, message })
    .from(importProblems)
    .where(and(eq(importId, input.importId), equalsIfGiven(severity, input.severity)))
    .orderBy(severity, position, importProblems.id);
  return pageOf(query, input);
}

export function storeChanges(db: Db, importId: string, changes: Change[]): Promise<void> {
  const memberId = changes.find(({ type }) => type === 'member')?.id ?? null;
  return insertChanges(db, { id: newId(), importId, memberId, changes });
}

/** In small steps, as an import may have millions of them. */
export async function dropRows(
  library: Library,
  table: typeof importProblems | typeof importChanges,
  importId: string,
): Promise<void> {
  let dropped;
  do {
    dropped = await library.database.write((db) => {
      const some = db
        .select({ id: table.id })
        .from(table)
        .where(eq(table.importId, importId))
        .limit(DELETED_AT_ONCE);
      return db.delete(table).where(inArray(table.id, some)).returning({ id: table.id });
    });
  } while (dropped.length === DELETED_AT_ONCE);
}
