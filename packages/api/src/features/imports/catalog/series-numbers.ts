import { updater, type Database, type Db } from '@carrel/db';
import { titles } from '@carrel/db/schema/catalog';
import { titleSources } from '@carrel/db/schema/imports';
import { isSameSeries, type SeriesPlace } from '@carrel/domain';
import { storedSeries } from '@carrel/formats';
import { and, eq, gt, isNotNull } from 'drizzle-orm';
import { property } from '../../../kernel';

const BATCH_SIZE = 500;

const updateTitleRow = updater(titles);

/** The last title that was looked at, or `true` once all have been. */
const progress = property<string | true>('series_numbers_read');

/** What the record can add. Nothing where staff have since changed or cleared the series. */
function placeFrom(marc: string, title: SeriesPlace): SeriesPlace | undefined {
  if (title.seriesNumber !== null) return undefined;
  const { series, seriesNumber, isUnderAuthor } = storedSeries(marc);
  if (title.series === null) return isUnderAuthor ? { series, seriesNumber } : undefined;
  const isNumbered = seriesNumber !== null && isSameSeries(title.series, series);
  return isNumbered ? { series: title.series, seriesNumber } : undefined;
}

async function convertBatch(db: Db): Promise<void> {
  const after = (await progress.get(db)) ?? '';
  if (after === true) return;
  const { series, seriesNumber } = titles;
  const rows = await db
    .select({ id: titleSources.titleId, marc: titleSources.marc, series, seriesNumber })
    .from(titleSources)
    .innerJoin(titles, eq(titles.id, titleSources.titleId))
    .where(and(gt(titleSources.titleId, after), gt(titles.id, after), isNotNull(titleSources.marc)))
    .orderBy(titleSources.titleId)
    .limit(BATCH_SIZE);
  for (const { id, marc, ...title } of rows) {
    const place = placeFrom(marc ?? '', title);
    // This is no edit: a new version would stand in the way of undoing the import.
    if (place) await updateTitleRow(db, id, place);
  }
  await progress.set(db, rows.at(-1)?.id ?? true);
}

/**
 * Gives titles of an older format the series numbers in their MARC records, once. It goes on from
 * where it was cut short, and servers that start together share the work.
 */
export async function ensureSeriesNumbers(database: Database): Promise<void> {
  while ((await progress.get(database.read)) !== true) await database.write(convertBatch);
}
