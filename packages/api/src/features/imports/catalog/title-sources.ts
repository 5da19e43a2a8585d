import { hash } from 'node:crypto';
import { inserter, type Db } from '@carrel/db';
import { titleSources } from '@carrel/db/schema/imports';
import { recordContent, type CatalogEntry } from '@carrel/formats';
import { eq } from 'drizzle-orm';

export type TitleSource = Omit<typeof titleSources.$inferSelect, 'titleId'>;

export const insertSource = inserter(titleSources);

export function shortDigest(text: string): string {
  return hash('sha1', text, 'base64url');
}

export function sourceOf(entry: CatalogEntry): TitleSource {
  const { sourceId, carrelId, details, invalidIsbn, marc } = entry;
  return {
    recordNumber: sourceId ?? (carrelId === null ? '' : `carrel:${carrelId.slice(0, 200)}`),
    digest: shortDigest(JSON.stringify([details, invalidIsbn]) + recordContent(marc)),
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
