import { isSameSeries, refuse, type TitleDetails } from '@carrel/domain';
import { z } from 'zod';
import type { FoundRecord, Input, View } from '../../kernel';
import { isbn } from '../catalog';
import { listSources } from './sources';

export const lookUpInput = z.object({ isbn });

export interface LookedUp {
  isbn: string;
  /** For staff to confirm: nothing is saved. */
  record: FoundRecord | null;
  sources: { name: string; found: boolean; failure: string | null }[];
}

function isStated([, value]: [string, unknown]): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== null;
}

/** The earlier source is believed, and the later one fills what it leaves blank. */
function merge(earlier: FoundRecord, later: FoundRecord): FoundRecord {
  const stated: Partial<TitleDetails> = Object.fromEntries(
    Object.entries(earlier.details).filter(isStated),
  );
  const { series } = earlier.details;
  // A number in one series says nothing of another.
  const isOtherSeries = series !== null && !isSameSeries(series, later.details.series);
  return {
    details: { ...later.details, ...(isOtherSeries && { seriesNumber: null }), ...stated },
    callNumber: earlier.callNumber ?? later.callNumber,
    cover: earlier.cover ?? later.cover,
  };
}

/** Asks every enabled source at once. One that fails costs only what it would have added. */
export async function lookUp(view: View, input: Input<typeof lookUpInput>): Promise<LookedUp> {
  const service =
    view.library.services.lookup ?? refuse('LOOKUP_UNAVAILABLE', 'This server looks nothing up.');
  const enabled = (await listSources(view)).sources.filter((source) => source.enabled);
  const answers = await Promise.all(
    enabled.map(async (source) => ({
      name: source.name,
      ...(await service.ask(source, input.isbn)),
    })),
  );

  // A record that does not list the ISBN may be another edition's, and is used only for want of better.
  const records = answers.flatMap(({ record }) => record ?? []);
  const exact = records.filter(({ details }) => details.isbns.includes(input.isbn));
  const best = exact.length > 0 ? exact.reduce(merge) : records[0];
  const isbns = [...new Set([input.isbn, ...(best?.details.isbns ?? [])])];
  return {
    isbn: input.isbn,
    record: best ? { ...best, details: { ...best.details, isbns } } : null,
    sources: answers.map(({ name, record, failure }) => ({
      name,
      found: record !== null,
      failure,
    })),
  };
}
