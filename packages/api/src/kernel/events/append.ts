import { inserter, prepared, type Db } from '@carrel/db';
import { events } from '@carrel/db/schema/journal';
import type { Instant, LibraryEvent, UndoRecord } from '@carrel/domain';
import { sql } from 'drizzle-orm';
import type { Actor } from '../actor';

const nextSeq = prepared((db) =>
  db
    .select({ seq: sql<number | null>`max(${events.seq}) + 1` })
    .from(events)
    .prepare(),
);
const insertEvent = inserter(events);

export async function appendEvent(
  { db, now, actor }: { db: Db; now: Instant; actor: Actor },
  event: LibraryEvent,
  undo: UndoRecord | undefined,
): Promise<number> {
  // Writers take turns, so one more than the highest is free, gapless and in commit order. Reading
  // it first is faster than RETURNING, which makes SQLite keep a journal of the statement.
  const seq = (await nextSeq(db).get())?.seq ?? 1;
  await insertEvent(db, {
    seq,
    type: event.type,
    at: now,
    actorKind: actor.kind,
    actorId: actor.id,
    actorName: actor.name,
    device: actor.device,
    branchId: event.branchId ?? actor.branchId,
    memberId: event.memberId ?? null,
    titleId: event.titleId ?? null,
    copyId: event.copyId ?? null,
    loanId: event.loanId ?? null,
    holdId: event.holdId ?? null,
    reason: event.reason ?? null,
    data: event.data ?? {},
    undo: undo ?? null,
  });
  return seq;
}
