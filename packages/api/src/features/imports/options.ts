import { DATE_ORDERS } from '@carrel/formats';
import { z } from 'zod';

const name = z.string().min(1).max(500);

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
  })
  .partial();
export type ImportOptions = z.infer<typeof importOptions>;
