import type { Db } from '@carrel/db';
import { cursors } from '@carrel/db/schema/journal';
import { eq } from 'drizzle-orm';
import { systemActor } from '../actor';
import type { Library, Tx } from '../library';
import { transact } from '../transaction';
import { eventsAfter, latestSeq, type StoredEvent } from './read';

export interface Follower {
  name: string;
  /** Small enough that checkouts do not wait long for it. */
  batchSize: number;
  handle(tx: Tx, events: StoredEvent[]): Promise<void>;
}

export async function cursorOf(db: Db, name: string): Promise<number> {
  return (await db.select().from(cursors).where(eq(cursors.name, name)).get())?.seq ?? 0;
}

export async function moveCursor(db: Db, name: string, seq: number): Promise<void> {
  await db
    .insert(cursors)
    .values({ name, seq })
    .onConflictDoUpdate({ target: cursors.name, set: { seq } });
}

/**
 * Hands a follower the events it has not seen. Its cursor moves in the transaction that handles
 * them, so each is handled once, across crashes and servers.
 */
export async function advanceFollower(library: Library, follower: Follower): Promise<void> {
  const { name, batchSize } = follower;
  const target = await latestSeq(library.database.read);
  let position = await cursorOf(library.database.read, name);
  while (position < target) {
    position = await transact(library, systemActor(name), async (tx) => {
      const batch = await eventsAfter(tx.db, await cursorOf(tx.db, name), batchSize);
      const last = batch.at(-1);
      if (!last) return target;
      await follower.handle(tx, batch);
      await moveCursor(tx.db, name, last.seq);
      return last.seq;
    });
  }
}
