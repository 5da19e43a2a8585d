import { rootCause } from '@carrel/db';
import { holds, loans } from '@carrel/db/schema/circulation';
import {
  assignShelvedCopies,
  phrase,
  reviewHold,
  reviewLoan,
  type Draft,
  type Instant,
} from '@carrel/domain';
import { and, isNotNull, lte, sql } from 'drizzle-orm';
import { systemActor, transact, viewOf, type Library } from '../../kernel';
import { applyRules, Slice } from '../../records';
import { lapsedHoldIds } from '../holds';

const BATCH_SIZE = 20;

export const SCHEDULE = systemActor(phrase('Schedule'));

interface Duty {
  table: typeof holds | typeof loans;
  load(slice: Slice, id: string): Promise<unknown>;
  review(draft: Draft, id: string): void;
}

const DUTIES: Duty[] = [
  { table: holds, load: (slice, id) => slice.addHold(id), review: reviewHold },
  { table: loans, load: (slice, id) => slice.addLoan(id), review: reviewLoan },
];

/** A hold whose member can no longer be lent its copy lets go of it. */
const RELEASE: Duty = {
  table: holds,
  load: (slice, id) => slice.addHold(id),
  review: (draft, id) => assignShelvedCopies(draft, draft.holds.get(id).titleId),
};

/** One record that fails is tried again next time, and holds up no other. */
async function reviewOne(library: Library, duty: Duty, id: string): Promise<void> {
  try {
    await transact(library, SCHEDULE, async (tx) => {
      const slice = new Slice(tx.db);
      await duty.load(slice, id);
      await applyRules(tx, slice, (draft) => duty.review(draft, id));
    });
  } catch (error) {
    library.log.error({ err: rootCause(error), id }, 'The schedule could not review a record');
  }
}

async function reviewAllDue(
  library: Library,
  duty: Duty,
  now: Instant,
  signal?: AbortSignal,
): Promise<void> {
  const { reviewAt, id } = duty.table;
  let last = { reviewAt: '' as string | null, id: '' };
  while (!signal?.aborted) {
    const due = await library.database.read
      .select({ reviewAt, id })
      .from(duty.table)
      .where(
        and(
          isNotNull(reviewAt),
          lte(reviewAt, now),
          sql`(${reviewAt}, ${id}) > (${last.reviewAt}, ${last.id})`,
        ),
      )
      .orderBy(reviewAt, id)
      .limit(BATCH_SIZE);
    await Promise.all(due.map((record) => reviewOne(library, duty, record.id)));
    const next = due.at(-1);
    if (!next) return;
    last = next;
  }
}

/**
 * Expires holds, returns digital loans, renews automatically and raises reminders. Each record says
 * when it is next due a look, and moves that on in the same transaction, so the schedule catches up
 * after downtime and does nothing twice, on any number of servers.
 */
export async function runSchedule(library: Library, signal?: AbortSignal): Promise<void> {
  const now = library.clock();
  // First, so that such a hold keeps its place and does not expire.
  for (const id of await lapsedHoldIds(await viewOf(library, SCHEDULE))) {
    if (!signal?.aborted) await reviewOne(library, RELEASE, id);
  }
  for (const duty of DUTIES) await reviewAllDue(library, duty, now, signal);
}
