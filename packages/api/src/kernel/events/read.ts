import { blank, prepared, type Db } from '@carrel/db';
import { events } from '@carrel/db/schema/journal';
import { getTableColumns, gt, max } from 'drizzle-orm';

const { undo: _undo, ...eventColumns } = getTableColumns(events);

export { eventColumns };
export type StoredEvent = Omit<typeof events.$inferSelect, 'undo'>;

const after = prepared((db) =>
  db
    .select(eventColumns)
    .from(events)
    .where(gt(events.seq, blank('seq')))
    .orderBy(events.seq)
    .limit(blank('limit'))
    .prepare(),
);

export function eventsAfter(db: Db, seq: number, limit: number): Promise<StoredEvent[]> {
  return after(db).all({ seq, limit });
}

const highest = prepared((db) =>
  db
    .select({ seq: max(events.seq) })
    .from(events)
    .prepare(),
);

export async function latestSeq(db: Db): Promise<number> {
  return (await highest(db).get())?.seq ?? 0;
}
