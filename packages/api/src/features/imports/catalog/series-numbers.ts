import type { Database } from '@carrel/db';
import { isSameSeries, type SeriesPlace } from '@carrel/domain';
import { storedSeries } from '@carrel/formats';
import { fillFromRecords } from './kept-records';

/** What the record can add. Nothing where staff have since changed or cleared the series. */
function placeFrom(marc: string, title: SeriesPlace): SeriesPlace | undefined {
  if (title.seriesNumber !== null) return undefined;
  const { series, seriesNumber, isUnderAuthor } = storedSeries(marc);
  if (title.series === null) return isUnderAuthor ? { series, seriesNumber } : undefined;
  const isNumbered = seriesNumber !== null && isSameSeries(title.series, series);
  return isNumbered ? { series: title.series, seriesNumber } : undefined;
}

export function ensureSeriesNumbers(database: Database): Promise<void> {
  return fillFromRecords(database, 'series_numbers_read', placeFrom);
}
