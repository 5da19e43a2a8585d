import { blank, prepared, type Db } from '@carrel/db';
import { titles } from '@carrel/db/schema/catalog';
import { titleSources } from '@carrel/db/schema/imports';
import type { CatalogEntry } from '@carrel/formats';
import { and, eq, isNull, lt, or, type SQL } from 'drizzle-orm';
import { titleSortKey, type TitleRow } from '../../../records';
import { comparable, isPlausibly, isSameBook, startAlike } from './same-book';
import { earlierDigests, titleIdFromExport, type TitleSource } from './title-sources';

export interface StoredTitle {
  title: TitleRow;
  source: TitleSource | null;
}

/** A number that more records share is no record number. */
const MOST_WITH_A_NUMBER = 20;

type Finder = (db: Db, values: Record<string, string>) => Promise<StoredTitle[]>;

function titlesWhere(where: SQL | undefined): Finder {
  const { recordNumber, digest, invalidIsbn, marc, formerId } = titleSources;
  const query = prepared((db) =>
    db
      .select({ title: titles, source: { recordNumber, digest, invalidIsbn, marc, formerId } })
      .from(titles)
      .leftJoin(titleSources, eq(titleSources.titleId, titles.id))
      .where(where)
      .prepare(),
  );
  return (db, values) => query(db).all(values);
}

const hasNumber = eq(titleSources.recordNumber, blank('recordNumber'));
const hasSameTitle = and(
  eq(titles.sortKey, blank('sortKey')),
  lt(titles.id, blank('firstId')),
  isNull(titles.removedAt),
);
const withId = titlesWhere(eq(titles.id, blank('id')));
const withRecord = titlesWhere(and(hasNumber, eq(titleSources.digest, blank('digest'))));
const idsWithNumber = prepared((db) =>
  db
    .select({ id: titleSources.titleId })
    .from(titleSources)
    .where(hasNumber)
    .limit(MOST_WITH_A_NUMBER)
    .prepare(),
);
const withTitle = titlesWhere(hasSameTitle);
const unnumberedWithTitle = titlesWhere(
  and(hasSameTitle, or(isNull(titleSources.recordNumber), eq(titleSources.recordNumber, ''))),
);

export interface Search {
  entry: CatalogEntry;
  source: TitleSource;
  /** The titles of those of its copies that are in the catalog. */
  barcodeTitleIds: string[];
  firstId: string;
  /** What an earlier row that claimed a title called it. A dry run has not saved that. */
  claimedAs(titleId: string): string | undefined;
}

/** The title that an entry describes, from the surest evidence to the weakest. */
export async function findTitle(db: Db, search: Search): Promise<StoredTitle | undefined> {
  const { entry, firstId, claimedAs } = search;
  const { recordNumber, digest } = search.source;
  const isFree = ({ title }: StoredTitle): boolean => title.id < firstId && !claimedAs(title.id);
  const fits = ({ title }: StoredTitle): boolean => isPlausibly(title, entry.details);

  const [own] = entry.carrelId === null ? [] : await withId(db, { id: entry.carrelId });
  if (own) return own;
  const movedId = entry.carrelId && (await titleIdFromExport(db, entry.carrelId));
  if (movedId && movedId < firstId) return (await withId(db, { id: movedId }))[0];

  const holders: StoredTitle[] = [];
  for (const id of new Set(search.barcodeTitleIds)) holders.push(...(await withId(db, { id })));
  const numbered: StoredTitle[] = [];
  for (const { id } of recordNumber === '' ? [] : await idsWithNumber(db).all({ recordNumber })) {
    numbered.push(...(await withId(db, { id })));
  }
  const mayBeRecorded = recordNumber === '' || numbered.length > 0;
  // The same row may have been imported without its number in the series, or its ISSN.
  const digests = new Set([digest, ...earlierDigests(entry)]);
  const recorded: StoredTitle[] = [];
  for (const each of mayBeRecorded ? digests : []) {
    recorded.push(...(await withRecord(db, { recordNumber, digest: each })));
  }
  // Another import of the same file may be running too.
  const isTwin = (stored: StoredTitle): boolean =>
    digests.has(stored.source?.digest ?? '') &&
    (entry.carrelId === null ? !claimedAs(stored.title.id) : isFree(stored));
  // A barcode outranks a record number, but not one that an earlier row has just brought.
  const isHolder = (stored: StoredTitle): boolean =>
    isFree(stored)
      ? fits(stored)
      : recordNumber === '' &&
        comparable(claimedAs(stored.title.id) ?? '') === comparable(entry.details.title);
  const isRetitled = ({ title }: StoredTitle): boolean =>
    search.barcodeTitleIds.includes(title.id) ||
    (entry.marc !== null && startAlike(title, entry.details));
  const known =
    [...holders, ...recorded].find(isTwin) ??
    numbered.find((stored) => isFree(stored) && (fits(stored) || isRetitled(stored))) ??
    holders.find(isHolder);
  if (known) return known;

  const sameTitle = recordNumber === '' ? withTitle : unnumberedWithTitle;
  const book = { invalidIsbn: entry.invalidIsbn, ...entry.details };
  const candidates = await sameTitle(db, { sortKey: titleSortKey(book.title), firstId });
  return candidates.find(
    (stored) =>
      isFree(stored) &&
      isSameBook({ ...stored.title, invalidIsbn: stored.source?.invalidIsbn ?? null }, book),
  );
}
