import { phrase } from '@carrel/domain';
import { DATE_ORDERS, IMPORT_KINDS } from '@carrel/formats';
import { z } from 'zod';
import { forbid, type Actor } from '../../kernel';

/** One kind of record, or the zip that holds a whole library. */
export const UPLOAD_KINDS = [...IMPORT_KINDS, 'everything'] as const;
export type UploadKind = (typeof UPLOAD_KINDS)[number];

export function requireAllowed({ role }: Actor, kind: UploadKind): void {
  if (kind !== 'everything' || role === 'admin') return;
  forbid(phrase('A whole library comes with its rules, so only an administrator can import one.'));
}

const name = z.string().min(1).max(500);
const wordsOrAll = z.union([z.boolean(), z.array(name).max(200)]);

export const importOptions = z
  .object({
    encoding: name,
    dateOrder: z.enum(DATE_ORDERS),
    sheet: name,
    /** The number of the header row; 0 when there is none. */
    headerRow: z.int().min(0).max(300),
    /** The field of a column, by its header. Null leaves the column out. */
    columns: z.record(name, name.nullable()),
    /** By field, what the file's words mean: `{ status: { Stolen: 'lost' } }`. */
    words: z.record(name, z.record(name, name)),
    /** Make a copy with a new barcode wherever the file gives none. */
    makeCopies: z.boolean(),
    /** The old system's codes, each with the name or id of the tier or branch that it means. */
    tiers: z.record(name, name),
    branches: z.record(name, name),
    /** Make a branch or tier for each word that names none, or for those listed. */
    makeBranches: wordsOrAll,
    makeTiers: wordsOrAll,
  })
  .partial();
export type ImportOptions = z.infer<typeof importOptions>;
