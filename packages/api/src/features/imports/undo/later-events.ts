import type { Db } from '@carrel/db';
import { events } from '@carrel/db/schema/journal';
import { and, eq, gt, gte, inArray } from 'drizzle-orm';
import type { View } from '../../../kernel';
import { requireImport } from '../store';

export type LaterEvent = Pick<typeof events.$inferSelect, 'seq' | 'type' | 'copyId' | 'data'>;

/** Where in the audit trail an import ended. Null for one that was interrupted. */
export type ImportEnd = number | null;

export async function endOfImport(view: View, importId: string): Promise<ImportEnd> {
  const { createdAt } = await requireImport(view, importId);
  const ends = await view.db
    .select({ seq: events.seq, data: events.data })
    .from(events)
    .where(and(gte(events.at, createdAt), eq(events.type, 'import.finished')));
  return ends.find(({ data }) => data.importId === importId)?.seq ?? null;
}

/** A record's version counts only edits of its fields. All else that befell it is in the audit trail. */
export function eventsAfter(
  db: Db,
  seq: ImportEnd,
  subject: { column: 'memberId' | 'titleId'; id: string },
  types: LaterEvent['type'][],
): Promise<LaterEvent[]> {
  if (seq === null) return Promise.resolve([]);
  const isTheirs = eq(events[subject.column], subject.id);
  return db
    .select({ seq: events.seq, type: events.type, copyId: events.copyId, data: events.data })
    .from(events)
    .where(and(isTheirs, gt(events.seq, seq), inArray(events.type, types)))
    .orderBy(events.seq);
}
