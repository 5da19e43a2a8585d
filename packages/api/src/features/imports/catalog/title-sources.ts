import { hash } from 'node:crypto';
import { blank, inserter, prepared, type Db } from '@carrel/db';
import { titleSources } from '@carrel/db/schema/imports';
import { toIsbn13 } from '@carrel/domain';
import { hasSeriesUnderAuthor, recordContent, type CatalogEntry } from '@carrel/formats';
import { eq } from 'drizzle-orm';

export type TitleSource = Omit<typeof titleSources.$inferSelect, 'titleId'>;

export const insertSource = inserter(titleSources);

const withFormerId = prepared((db) =>
  db
    .select({ titleId: titleSources.titleId })
    .from(titleSources)
    .where(eq(titleSources.formerId, blank('formerId')))
    .prepare(),
);

/** The title that came from the one with this id in another Carrel library. */
export async function titleIdFromExport(db: Db, formerId: string): Promise<string | undefined> {
  return (await withFormerId(db).get({ formerId }))?.titleId;
}

export function shortDigest(text: string): string {
  return hash('sha1', text, 'base64url');
}

/** The digest as it was before Carrel read series numbers. Those that are stored must go on matching. */
function unnumberedDigest({ details, invalidIsbn, marc }: CatalogEntry): string {
  const { seriesNumber: _seriesNumber, issns: _issns, ...read } = details;
  if (marc !== null && read.series !== null && hasSeriesUnderAuthor(marc)) read.series = null;
  return shortDigest(JSON.stringify([read, invalidIsbn]) + recordContent(marc));
}

/** A MARC record's number is in the digest already, with the rest of the record. */
function numberedDigest(entry: CatalogEntry): string {
  const number = entry.marc === null ? entry.details.seriesNumber : null;
  return number === null ? unnumberedDigest(entry) : shortDigest(unnumberedDigest(entry) + number);
}

function digestOf(entry: CatalogEntry): string {
  const issns = entry.marc === null ? entry.details.issns.join() : '';
  return issns === '' ? numberedDigest(entry) : shortDigest(numberedDigest(entry) + issns);
}

/** An ISSN among the ISBNs was once taken for an ISBN that had lost two zeros. */
function withIssnsAsIsbns(entry: CatalogEntry): CatalogEntry {
  const { isbns, issns } = entry.details;
  const mistaken = issns.flatMap((issn) => toIsbn13(`00${issn}`) ?? []);
  return { ...entry, details: { ...entry.details, isbns: [...isbns, ...mistaken] } };
}

/** What the entry's digest was when Carrel read less of it. */
export function earlierDigests(entry: CatalogEntry): string[] {
  const { seriesNumber, issns } = entry.details;
  if (issns.length === 0)
    return entry.marc === null && seriesNumber ? [unnumberedDigest(entry)] : [];
  const readings = [entry, withIssnsAsIsbns(entry)];
  return readings.flatMap((reading) => [unnumberedDigest(reading), numberedDigest(reading)]);
}

export function sourceOf(entry: CatalogEntry): TitleSource {
  const { sourceId, carrelId, invalidIsbn, marc } = entry;
  return {
    recordNumber: sourceId ?? (carrelId === null ? '' : `carrel:${carrelId.slice(0, 200)}`),
    digest: digestOf(entry),
    invalidIsbn,
    marc,
    formerId: carrelId?.slice(0, 200) ?? null,
  };
}

/** With no source, the title is left with none. */
export async function replaceSource(
  db: Db,
  titleId: string,
  source: TitleSource | undefined,
): Promise<void> {
  await db.delete(titleSources).where(eq(titleSources.titleId, titleId));
  // Undo may hold a source from before they had former ids.
  if (source) await insertSource(db, { ...source, formerId: source.formerId ?? null, titleId });
}
