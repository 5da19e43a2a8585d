import { attempts, sessions } from '@carrel/db/schema/access';
import { requests } from '@carrel/db/schema/journal';
import { members } from '@carrel/db/schema/members';
import { sip2Payments } from '@carrel/db/schema/sip2';
import { addMillis, DAY, type Instant } from '@carrel/domain';
import { and, inArray, lt, sql, type SQL } from 'drizzle-orm';
import { transact, viewOf, type Library } from '../../kernel';
import { forgetHistory } from '../history';
import { dropOldMisses } from '../missed-searches';
import { SCHEDULE } from './run-schedule';

/** How long a `requestId` is remembered: longer than any kiosk is likely to stay offline. */
const REQUEST_LIFE_MILLIS = 30 * DAY;
const DELETE_BATCH_SIZE = 500;

async function forgetEndedBy(
  library: Library,
  endedBy: Instant,
  signal?: AbortSignal,
  among?: SQL,
): Promise<void> {
  const hasHistory = sql`(
    exists (select 1 from loans where member_id = members.id and ended_at <= ${endedBy})
    or exists (select 1 from holds where member_id = members.id and ended_at <= ${endedBy}))`;
  const due = await library.database.snapshot((db) =>
    db.select({ id: members.id }).from(members).where(and(among, hasHistory)),
  );
  for (const { id } of due) {
    if (signal?.aborted) return;
    await transact(library, SCHEDULE, (tx) => forgetHistory(tx, id, { endedBy, automatic: true }));
  }
}

async function dropOldRequests(library: Library, before: Instant): Promise<void> {
  let dropped;
  do {
    dropped = await library.database.write((db) => {
      const old = db
        .select({ key: requests.key })
        .from(requests)
        .where(lt(requests.at, before))
        .limit(DELETE_BATCH_SIZE);
      return db.delete(requests).where(inArray(requests.key, old)).returning({ key: requests.key });
    });
  } while (dropped.length === DELETE_BATCH_SIZE);
}

/** Forgets reading history that is past keeping, and drops what has expired. */
export async function keepHouse(library: Library, signal?: AbortSignal): Promise<void> {
  const { now, policy } = await viewOf(library, SCHEDULE);
  const { historyDays } = policy.settings;
  await forgetEndedBy(library, now, signal, sql`keeps_history = 0`);
  if (historyDays !== null)
    await forgetEndedBy(library, addMillis(now, -historyDays * DAY), signal);
  await dropOldRequests(library, addMillis(now, -REQUEST_LIFE_MILLIS));
  await library.database.write(async (db) => {
    await db.delete(sessions).where(lt(sessions.expiresAt, now));
    await db
      .delete(sip2Payments)
      .where(lt(sip2Payments.receivedAt, addMillis(now, -REQUEST_LIFE_MILLIS)));
    await db.delete(attempts).where(lt(attempts.resetsAt, now));
    await dropOldMisses(db, { now, policy });
  });
}
