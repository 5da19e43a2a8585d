import { updater, type Database, type Db } from '@carrel/db';
import { titles } from '@carrel/db/schema/catalog';
import { titleSources } from '@carrel/db/schema/imports';
import type { TitleDetails } from '@carrel/domain';
import { storedIssns } from '@carrel/formats';
import { and, eq, gt, isNotNull } from 'drizzle-orm';
import { property } from '../../../kernel';

const BATCH_SIZE = 500;

type Fillable = Pick<TitleDetails, 'series' | 'seriesNumber' | 'issns'>;
type Fill = (marc: string, title: Fillable) => Partial<Fillable> | undefined;

const updateTitleRow = updater(titles);

/** Answers with the last title that it looked at, or `true` once all have been. */
async function fillBatch(db: Db, after: string, fill: Fill): Promise<string | true> {
  const { series, seriesNumber, issns } = titles;
  const rows = await db
    .select({ id: titleSources.titleId, marc: titleSources.marc, series, seriesNumber, issns })
    .from(titleSources)
    .innerJoin(titles, eq(titles.id, titleSources.titleId))
    .where(and(gt(titleSources.titleId, after), gt(titles.id, after), isNotNull(titleSources.marc)))
    .orderBy(titleSources.titleId)
    .limit(BATCH_SIZE);
  for (const { id, marc, ...title } of rows) {
    const found = fill(marc ?? '', title);
    // This is no edit: a new version would stand in the way of undoing the import.
    if (found) await updateTitleRow(db, id, found);
  }
  return rows.at(-1)?.id ?? true;
}

/**
 * Gives titles of an older format something that is in their MARC records, once. It goes on from
 * where it was cut short, and servers that start together share the work.
 */
export async function fillFromRecords(database: Database, name: string, fill: Fill): Promise<void> {
  const progress = property<string | true>(name);
  while ((await progress.get(database.read)) !== true) {
    await database.write(async (db) => {
      const after = (await progress.get(db)) ?? '';
      if (after !== true) await progress.set(db, await fillBatch(db, after, fill));
    });
  }
}

export function ensureIssns(database: Database): Promise<void> {
  return fillFromRecords(database, 'issns_read', (marc, title) => {
    const issns = storedIssns(marc);
    return title.issns.length === 0 && issns.length > 0 ? { issns } : undefined;
  });
}
