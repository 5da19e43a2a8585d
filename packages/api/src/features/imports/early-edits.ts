import type { Db } from '@carrel/db';
import { imports } from '@carrel/db/schema/imports';
import { events } from '@carrel/db/schema/journal';
import type { Instant } from '@carrel/domain';
import { and, eq, inArray, lt } from 'drizzle-orm';

/** A record as the audit trail knows it. A copy's events are filed under its title. */
export type Subject =
  | { type: 'member' | 'title'; id: string }
  | { type: 'copy'; id: string; titleId: string; createdAt: Instant; isDamaged: boolean };

type Event = typeof events.$inferSelect;
type Run = typeof imports.$inferSelect;

async function eventsOf(db: Db, subject: Subject): Promise<Event[]> {
  const column = subject.type === 'member' ? events.memberId : events.titleId;
  const id = subject.type === 'copy' ? subject.titleId : subject.id;
  const types: Event['type'][] = [`${subject.type}.updated`, 'member.registered', 'title.added'];
  const found = await db
    .select()
    .from(events)
    .where(and(eq(column, id), inArray(events.type, types)))
    .orderBy(events.seq);
  return subject.type === 'copy' ? found.filter(({ copyId }) => copyId === subject.id) : found;
}

function isByImport(event: Event, runs: Run[]): boolean {
  const isDuring = ({ createdAt, updatedAt, actorName }: Run): boolean =>
    actorName === event.actorName && createdAt < event.at && event.at <= updatedAt;
  return event.actorKind === 'system' || runs.some(isDuring);
}

/**
 * For a record that an import made without marks: the fields that a person was the last
 * to change. None for a record that no import made.
 */
export async function editedByHand(
  db: Db,
  subject: Subject,
  firstId: string,
): Promise<Set<string>> {
  const history = await eventsOf(db, subject);
  const edits = history.filter(({ type }) => type === `${subject.type}.updated`);
  const edited = new Set<string>();
  // A return marks a copy as damaged without an edit.
  const isDamaged = subject.type === 'copy' && subject.isDamaged;
  if (edits.length === 0 && !isDamaged) return edited;

  const runs = await db
    .select()
    .from(imports)
    .where(and(inArray(imports.status, ['imported', 'interrupted']), lt(imports.id, firstId)));
  const madeAt = subject.type === 'copy' ? subject.createdAt : (history[0]?.at ?? '');
  if (!runs.some(({ id, updatedAt }) => id < subject.id && madeAt <= updatedAt)) return edited;
  for (const event of edits) {
    const fields = Array.isArray(event.data.fields) ? event.data.fields.map(String) : [];
    const isImported = isByImport(event, runs);
    for (const field of fields) {
      if (isImported) edited.delete(field);
      else edited.add(field);
    }
  }
  return isDamaged ? edited.add('condition') : edited;
}
