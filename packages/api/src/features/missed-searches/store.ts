import { insertRows, type Db } from '@carrel/db';
import { MISS_OUTCOMES, missedSearches } from '@carrel/db/schema/searches';
import { addDays, dateAt, tidyWording, type LocalDate } from '@carrel/domain';
import { and, desc, eq, gt, lte } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  equalsIfGiven,
  pageOf,
  paging,
  text,
  type Input,
  type Page,
  type Tx,
  type View,
} from '../../kernel';
import { LONGEST_KEPT } from './keepable';
import { addedUp, withoutHalfTyped, worthKeeping, type MissedSearch } from './tally';

const KEPT_DAYS = 90;

type Today = Pick<View, 'now' | 'policy'>;

export const listMissesInput = z
  .object({ outcome: z.enum(MISS_OUTCOMES).optional(), ...paging })
  .prefault({});
// A character may take two units.
export const dismissMissInput = command({ query: text(LONGEST_KEPT * 2) });

function lastExpiredDay({ now, policy }: Today): LocalDate {
  return addDays(dateAt(policy, null, now), -KEPT_DAYS);
}

/**
 * Writes the whole table again, in the order of its text. Otherwise a row's place in it, or
 * PostgreSQL's number of the transaction that wrote it, would tell when it was asked.
 */
export async function addMisses(db: Db, today: Today, batch: MissedSearch[]): Promise<void> {
  const stored = await db
    .select()
    .from(missedSearches)
    .where(gt(missedSearches.lastAskedOn, lastExpiredDay(today)));
  const rows = worthKeeping(withoutHalfTyped(addedUp([...stored, ...batch])));
  rows.sort((one, other) => (one.query < other.query ? -1 : 1));
  await db.delete(missedSearches);
  await insertRows(db, missedSearches, rows);
}

export async function dropOldMisses(db: Db, today: Today): Promise<void> {
  await db.delete(missedSearches).where(lte(missedSearches.lastAskedOn, lastExpiredDay(today)));
}

export function listMisses(
  view: View,
  input: Input<typeof listMissesInput>,
): Promise<Page<MissedSearch>> {
  const { query, outcome, count, lastAskedOn } = missedSearches;
  const rows = view.db
    .select()
    .from(missedSearches)
    .where(and(gt(lastAskedOn, lastExpiredDay(view)), equalsIfGiven(outcome, input.outcome)))
    .orderBy(desc(count), desc(lastAskedOn), query);
  return pageOf(rows, input);
}

/** It leaves no event: the audit trail would keep the words for good. */
export async function dismissMiss(tx: Tx, input: Input<typeof dismissMissInput>): Promise<void> {
  const query = tidyWording(input.query).toLowerCase();
  await tx.db.delete(missedSearches).where(eq(missedSearches.query, query));
}
