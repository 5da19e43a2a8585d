import { blank, inserter, prepared, type Db } from '@carrel/db';
import { importMarks } from '@carrel/db/schema/imports';
import { eq } from 'drizzle-orm';

/** A digest of each field that a file has stated, by name. Those of an object are `name.key`. */
export type Marks = Record<string, number>;

const insertRow = inserter(importMarks);
const isOwn = eq(importMarks.id, blank('id'));
const rowOf = prepared((db) => db.select().from(importMarks).where(isOwn).prepare());
const deleteRow = prepared((db) => db.delete(importMarks).where(isOwn).prepare());

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (Array.isArray(value) && value.length === 0);
}

export function isGroup(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** FNV-1a. It is taken for every field of every row, and is only ever compared with one other. */
export function markOf(value: unknown): number {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash;
}

export function marksOf(stated: object, prefix = ''): Marks {
  const marks: Marks = {};
  for (const [name, value] of Object.entries(stated)) {
    if (isGroup(value)) Object.assign(marks, marksOf(value, `${prefix}${name}.`));
    else if (!isBlank(value)) marks[prefix + name] = markOf(value);
  }
  return marks;
}

export async function loadMarks(db: Db, id: string): Promise<Marks | undefined> {
  const row = await rowOf(db).get({ id });
  return row && (JSON.parse(row.digests) as Marks);
}

/** For a record that an import has just made. */
export function markNew(db: Db, id: string, stated: object): Promise<void> {
  return insertRow(db, { id, digests: JSON.stringify(marksOf(stated)) });
}

/** With no marks, the record is left with none. */
export async function replaceMarks(db: Db, id: string, marks?: Marks): Promise<void> {
  await deleteRow(db).run({ id });
  if (marks) await insertRow(db, { id, digests: JSON.stringify(marks) });
}
