import { events } from '@carrel/db/schema/journal';
import {
  addMillis,
  LIKELY_OUTAGE_MILLIS,
  sightingsIn,
  type Instant,
  type Sighting,
} from '@carrel/domain';
import { and, eq, gte } from 'drizzle-orm';
import { eventColumns, type StoredEvent, type View } from '../../kernel';
import { Slice, type CopyRow } from '../../records';

export interface LoadedPast {
  slice: Slice;
  sightings: Sighting[];
}

/** A person by name, and a machine by its own. */
function whoIn({ actorKind, actorName, device }: StoredEvent): string | null {
  if (actorKind === 'system') return null;
  return actorKind === 'staff' ? actorName : (device ?? actorName);
}

/** What the server knows of a copy from shortly before a time until now. */
export async function loadPast({ db }: View, copy: CopyRow, at: Instant): Promise<LoadedPast> {
  const since = addMillis(at, -LIKELY_OUTAGE_MILLIS);
  const logged = await db
    .select(eventColumns)
    .from(events)
    .where(and(eq(events.titleId, copy.titleId), eq(events.copyId, copy.id), gte(events.at, since)))
    .orderBy(events.seq);
  const undone = new Set(
    logged.filter(({ type }) => type === 'loan.undone').map(({ data }) => data.actionId),
  );
  return {
    slice: await new Slice(db).addPastOf(copy, since),
    sightings: logged
      .filter(({ seq }) => !undone.has(seq))
      .flatMap((event) => sightingsIn({ ...event, device: whoIn(event) })),
  };
}
