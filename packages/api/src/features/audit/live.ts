import { events } from '@carrel/db/schema/journal';
import { tracked, type TrackedEnvelope } from '@trpc/server';
import { asc, gt } from 'drizzle-orm';
import { Doorbell, latestSeq, type Library } from '../../kernel';
import { auditEntries, type AuditEntry } from './audit';

const BATCH_SIZE = 200;
const MAX_BACKLOG = 5000;

export interface Activity {
  entries: AuditEntry[];
  /** More happened than is worth sending, as in an import: load views afresh. */
  skipped: boolean;
}

/** Everything that happens, for staff. It resumes from the last batch that the client saw. */
export async function* watchActivity(
  library: Library,
  lastEventId: string | null | undefined,
  signal: AbortSignal | undefined,
): AsyncGenerator<TrackedEnvelope<Activity>> {
  const db = library.database.read;
  const bell = new Doorbell(signal);
  const stopListening = library.feed.listen(() => bell.ring());
  try {
    let position = lastEventId ? Number(lastEventId) : await latestSeq(db);
    // Gives the client a place to resume from, even if nothing happens before it is cut off.
    yield tracked(String(position), { entries: [], skipped: false });
    while (await bell.next()) {
      const head = await latestSeq(db);
      const skipped = head - position > MAX_BACKLOG || position > head;
      if (skipped) position = Math.max(0, head - BATCH_SIZE);
      const where = gt(events.seq, position);
      const entries = await auditEntries(db, { where, order: asc(events.seq), limit: BATCH_SIZE });
      position = entries.at(-1)?.seq ?? position;
      if (entries.length > 0) yield tracked(String(position), { entries, skipped });
      if (position < head) setImmediate(() => bell.ring());
    }
  } finally {
    stopListening();
  }
}

/** Says once at the start, and after each change to the member's account, that it is time to look. */
export async function* watchMember(
  library: Library,
  memberId: string,
  signal: AbortSignal | undefined,
): AsyncGenerator<{ memberId: string }> {
  const bell = new Doorbell(signal);
  const stopListening = library.feed.listen((news) => {
    if (news.some((event) => event.memberId === memberId)) bell.ring();
  });
  try {
    while (await bell.next()) yield { memberId };
  } finally {
    stopListening();
  }
}
