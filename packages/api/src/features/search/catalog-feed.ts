import { blank, prepared, type Db } from '@carrel/db';
import { copies, titles } from '@carrel/db/schema/catalog';
import { events } from '@carrel/db/schema/journal';
import type { CatalogFeed, FeedChanges, Holdings, IndexedTitle, Position } from '@carrel/search';
import { and, between, eq, getTableColumns, gt, inArray, isNull, sql } from 'drizzle-orm';
import { copyIsBorrowable, copyIsInStock } from '../../records';
import { ID_BLANKS, inChunks, type IdChunk } from './id-chunks';

type Shelved = Holdings & Pick<IndexedTitle, 'barcodes' | 'callNumbers'>;

const EDITS = /^(?:title\.|copy\.(?:added|updated)$)/;

const headline = { seq: events.seq, at: events.at, type: events.type, titleId: events.titleId };
// No LIMIT: SQLite plans a statement afresh each time that one is bound.
const lastEvent = prepared((db) =>
  db
    .select(headline)
    .from(events)
    .where(eq(events.seq, sql`(select max(seq) from events)`))
    .prepare(),
);
const eventsBetween = prepared((db) =>
  db
    .select(headline)
    .from(events)
    .where(between(events.seq, blank('first'), blank('last')))
    .orderBy(events.seq)
    .prepare(),
);

const { summary: _summary, ...titleColumns } = getTableColumns(titles);
const isWanted = and(inArray(titles.id, ID_BLANKS), isNull(titles.removedAt));
const titlesById = prepared((db) => db.select(titleColumns).from(titles).where(isWanted).prepare());
const copiesByTitle = prepared((db) =>
  db
    .select({
      titleId: copies.titleId,
      barcode: copies.barcode,
      callNumber: copies.callNumber,
      format: copies.format,
      loanCount: copies.loanCount,
      branchId: sql<string>`case when ${copyIsBorrowable} then ${copies.currentBranchId} else ${copies.homeBranchId} end`,
      state: sql<
        'free' | 'busy' | 'gone'
      >`case when ${copyIsBorrowable} then 'free' when ${copyIsInStock} then 'busy' else 'gone' end`,
    })
    .from(copies)
    .innerJoin(titles, eq(titles.id, copies.titleId))
    .where(isWanted)
    .prepare(),
);

function noHoldings(id: string): Shelved {
  return { id, stock: [], barcodes: [], callNumbers: [], popularity: 0 };
}

async function readHoldings(db: Db, chunk: IdChunk): Promise<Map<string, Shelved>> {
  const byTitle = new Map<string, Shelved>();
  for (const copy of await copiesByTitle(db).all(chunk)) {
    const { titleId: id, barcode, callNumber, branchId, format, state } = copy;
    const holdings = byTitle.get(id) ?? noHoldings(id);
    byTitle.set(id, holdings);
    holdings.barcodes.push(barcode);
    if (callNumber && !holdings.callNumbers.includes(callNumber))
      holdings.callNumbers.push(callNumber);
    holdings.popularity += copy.loanCount;
    if (state !== 'gone') holdings.stock.push({ branchId, format, available: state === 'free' });
  }
  return byTitle;
}

async function readTitles(db: Db, chunk: IdChunk): Promise<IndexedTitle[]> {
  const rows = await titlesById(db).all(chunk);
  const holdings = await readHoldings(db, chunk);
  return rows.map((row) => ({ ...row, ...(holdings.get(row.id) ?? noHoldings(row.id)) }));
}

/** The catalog as the search indexes follow it. */
export function catalogFeed(db: Db, libraryId: string): CatalogFeed {
  const positionOf = (event?: { seq: number; at: string }): Position => ({
    seq: event?.seq ?? 0,
    stamp: `${libraryId} ${event?.at ?? ''}`,
  });

  async function changesAfter(
    { seq, stamp }: Position,
    limit: number,
  ): Promise<FeedChanges | null> {
    const rows = await eventsBetween(db).all({ first: seq, last: seq + limit });
    const known = seq === 0 ? undefined : rows.shift();
    if (positionOf(known).stamp !== stamp) return null;
    const edited = new Set<string>();
    const circulated = new Set<string>();
    for (const { type, titleId } of rows) {
      if (titleId) (EDITS.test(type) ? edited : circulated).add(titleId);
    }
    return {
      position: positionOf(rows.at(-1) ?? known),
      editedIds: [...edited],
      circulatedIds: [...circulated],
    };
  }

  return {
    changesAfter,
    head: async () => positionOf(await lastEvent(db).get()),
    titles: (ids) => inChunks(ids, (chunk) => readTitles(db, chunk)),
    holdings: (ids) =>
      inChunks(ids, async (chunk) => [...(await readHoldings(db, chunk)).values()]),
    async idsAfter(id, limit) {
      const rows = await db
        .select({ id: titles.id })
        .from(titles)
        .where(gt(titles.id, id))
        .orderBy(titles.id)
        .limit(limit);
      return rows.map((row) => row.id);
    },
  };
}
