import { prepared, type Db } from '@carrel/db';
import { copies, titles } from '@carrel/db/schema/catalog';
import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import { FORMATS, type Format } from '@carrel/domain';
import { highlighter, type TextRange } from '@carrel/search';
import { and, eq, inArray, isNull, sql } from 'drizzle-orm';
import { copyIsBorrowable, copyIsInStock } from '../../records';
import { ID_BLANKS, inChunks } from './id-chunks';

export interface Hit {
  id: string;
  title: string;
  alternateTitles: string[];
  authors: string[];
  series: string | null;
  seriesNumber: string | null;
  publisher: string | null;
  publicationDate: string | null;
  edition: string | null;
  language: string | null;
  isbns: string[];
  issns: string[];
  coverId: string | null;
  formats: Format[];
  /** Copies that can be borrowed now, copies in all, and holds waiting. */
  available: number;
  copies: number;
  holds: number;
  highlights: {
    title: TextRange[];
    alternateTitles: TextRange[][];
    authors: TextRange[][];
    series: TextRange[];
  };
}

const listedTitles = prepared((db) =>
  db
    .select({
      id: titles.id,
      title: titles.title,
      alternateTitles: titles.alternateTitles,
      authors: titles.authors,
      series: titles.series,
      seriesNumber: titles.seriesNumber,
      publisher: titles.publisher,
      publicationDate: titles.publicationDate,
      edition: titles.edition,
      language: titles.language,
      isbns: titles.isbns,
      issns: titles.issns,
      coverId: titles.coverId,
      formats: sql<string | null>`string_agg(${copies.format}, ' ')`,
      available: sql<number>`count(*) filter (where ${copyIsBorrowable})`,
      copies: sql<number>`count(${copies.id})`,
      holds: sql<number>`(select count(*) from ${holds} where ${holds.titleId} = ${titles.id} and ${holdIsLive} and ${holds.status} = 'waiting')`,
    })
    .from(titles)
    .leftJoin(copies, and(eq(copies.titleId, titles.id), copyIsInStock))
    .where(and(inArray(titles.id, ID_BLANKS), isNull(titles.removedAt)))
    .groupBy(titles.id)
    .prepare(),
);

/** An index only names titles. What is shown of them is read from the database, and never stale. */
export async function loadHits(db: Db, ids: string[], query = ''): Promise<Hit[]> {
  const rows = await inChunks(ids, (chunk) => listedTitles(db).all(chunk));
  const mark = highlighter(query);
  return rows
    .toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id))
    .map((row) => ({
      ...row,
      formats: FORMATS.filter((format) => row.formats?.split(' ').includes(format)),
      highlights: {
        title: mark(row.title),
        alternateTitles: row.alternateTitles.map(mark),
        authors: row.authors.map(mark),
        series: mark(row.series ?? ''),
      },
    }));
}
