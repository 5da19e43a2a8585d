import type { FoundRecord, LookupSource } from '@carrel/api/kernel';
import { BLANK_TITLE, phrase } from '@carrel/domain';
import { cleanLine, cleanParagraphs, readLanguage, readPublicationDate } from '@carrel/formats';
import { z } from 'zod';
import { download, SourceError } from './download';

type OpenLibrarySource = Extract<LookupSource, { kind: 'open-library' }>;

const MOST_AUTHORS = 4;
const MOST_SUBJECTS = 8;

// Anyone can edit Open Library, so a field of an unexpected shape counts as absent.
const line = z.string().transform(cleanLine);
const optionalLine = line.nullable().catch(null);
const lines = z.array(line).catch([]);
const reference = z.object({ key: z.string().regex(/^\/\w+\/\w+$/) });
const references = z.array(reference).catch([]);
const description = z
  .union([z.string(), z.object({ value: z.string() }).transform(({ value }) => value)])
  .transform(cleanParagraphs)
  .nullable()
  .catch(null);
const shared = { description, subjects: lines, covers: z.array(z.number()).catch([]) };

const editionShape = z.object({
  ...shared,
  title: line,
  subtitle: optionalLine,
  authors: references,
  works: references,
  languages: references,
  publishers: lines,
  publish_date: optionalLine,
  edition_name: optionalLine,
  number_of_pages: z.int().positive().nullable().catch(null),
  series: lines,
  dewey_decimal_class: lines,
});
const workShape = z.object({
  ...shared,
  authors: z.array(z.object({ author: reference })).catch([]),
});
const authorShape = z.object({ name: line });

function under(base: string, path: string): URL {
  return new URL(base.replace(/\/$/, '') + path);
}

async function fetchCover(
  source: OpenLibrarySource,
  ids: number[],
  signal: AbortSignal,
): Promise<FoundRecord['cover']> {
  // A deleted cover leaves -1 in the list.
  const id = ids.find((candidate) => candidate > 0);
  if (id === undefined) return null;
  // Without `default=false`, a missing cover is a blank picture and not an error.
  const url = under(source.coversUrl, `/b/id/${id}-M.jpg?default=false`);
  const bytes = await download(url, signal).catch(() => null);
  const isJpeg = bytes?.toString('hex', 0, 3) === 'ffd8ff';
  return bytes && isJpeg ? { mediaType: 'image/jpeg', base64: bytes.toString('base64') } : null;
}

/** The edition says most. Its work and authors add to that, and may fail without harm. */
export async function askOpenLibrary(
  source: OpenLibrarySource,
  isbn: string,
  signal: AbortSignal,
): Promise<FoundRecord | null> {
  async function read<Shape>(key: string, shape: z.ZodType<Shape>): Promise<Shape | null> {
    const body = await download(under(source.url, `${key}.json`), signal);
    try {
      return body && shape.parse(JSON.parse(body.toString()));
    } catch {
      throw new SourceError(phrase('It did not answer with a book. Check its address.'));
    }
  }

  const edition = await read(`/isbn/${isbn}`, editionShape);
  if (!edition) return null;
  const work = edition.works[0] && (await read(edition.works[0].key, workShape).catch(() => null));
  const credited =
    edition.authors.length > 0
      ? edition.authors
      : (work?.authors.map(({ author }) => author) ?? []);
  const [cover, ...authors] = await Promise.all([
    fetchCover(source, [...edition.covers, ...(work?.covers ?? [])], signal),
    ...credited.slice(0, MOST_AUTHORS).map(({ key }) => read(key, authorShape).catch(() => null)),
  ]);
  const subjects = edition.subjects.length > 0 ? edition.subjects : (work?.subjects ?? []);
  const details = {
    ...BLANK_TITLE,
    title: [edition.title, edition.subtitle].filter(Boolean).join(': '),
    authors: authors.flatMap((author) => author?.name ?? []),
    isbns: [isbn],
    publisher: edition.publishers[0] ?? null,
    publicationDate: readPublicationDate(edition.publish_date ?? '', {
      order: null,
      timeZone: 'UTC',
    }),
    edition: edition.edition_name,
    language: readLanguage(edition.languages[0]?.key.split('/')[2] ?? 'und'),
    pages: edition.number_of_pages,
    subjects: subjects.slice(0, MOST_SUBJECTS),
    series: edition.series[0] ?? null,
    summary: edition.description ?? work?.description ?? null,
  };
  return {
    details,
    callNumber: edition.dewey_decimal_class[0]?.replaceAll('/', '') ?? null,
    cover,
  };
}
