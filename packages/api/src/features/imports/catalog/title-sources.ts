import { hash } from 'node:crypto';
import { inserter, type Db } from '@carrel/db';
import { titleSources } from '@carrel/db/schema/imports';
import { recordContent, storedSeries, type CatalogEntry } from '@carrel/formats';
import { eq } from 'drizzle-orm';

export type TitleSource = Omit<typeof titleSources.$inferSelect, 'titleId'>;

export const insertSource = inserter(titleSources);

export function shortDigest(text: string): string {
  return hash('sha1', text, 'base64url');
}

/** The digest as it was before Carrel read series numbers. Those that are stored must go on matching. */
export function unnumberedDigest({ details, invalidIsbn, marc }: CatalogEntry): string {
  const { seriesNumber: _seriesNumber, ...read } = details;
  if (marc !== null && read.series !== null && storedSeries(marc).isUnderAuthor) read.series = null;
  return shortDigest(JSON.stringify([read, invalidIsbn]) + recordContent(marc));
}

/** A MARC record's number is in the digest already, with the rest of the record. */
function digestOf(entry: CatalogEntry): string {
  const number = entry.marc === null ? entry.details.seriesNumber : null;
  return number === null ? unnumberedDigest(entry) : shortDigest(unnumberedDigest(entry) + number);
}

export function sourceOf(entry: CatalogEntry): TitleSource {
  const { sourceId, carrelId, invalidIsbn, marc } = entry;
  return {
    recordNumber: sourceId ?? (carrelId === null ? '' : `carrel:${carrelId.slice(0, 200)}`),
    digest: digestOf(entry),
    invalidIsbn,
    marc,
  };
}

/** With no source, the title is left with none. */
export async function replaceSource(
  db: Db,
  titleId: string,
  source: TitleSource | undefined,
): Promise<void> {
  await db.delete(titleSources).where(eq(titleSources.titleId, titleId));
  if (source) await insertSource(db, { ...source, titleId });
}
