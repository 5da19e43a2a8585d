import type { Db } from '@carrel/db';
import type { Actor } from './actor';
import { appendEvent } from './events/append';
import type { Library, Tx, View } from './library';

export async function viewOf(
  library: Library,
  actor: Actor,
  db: Db = library.database.read,
): Promise<View> {
  return { library, db, actor, now: library.clock(), policy: await library.policies.current(db) };
}

/** For long reads: one consistent view that no checkout waits for. */
export function inSnapshot<Result>(
  library: Library,
  actor: Actor,
  work: (view: View) => Promise<Result>,
): Promise<Result> {
  return library.database.snapshot(async (db) => work(await viewOf(library, actor, db)));
}

async function runIn<Result>(
  library: Library,
  actor: Actor,
  db: Db,
  work: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  const view = await viewOf(library, actor, db);
  const tx: Tx = { emit: (event, undo) => appendEvent(view, event, undo), decisions: [], ...view };
  const result = await work(tx);
  for (const step of library.beforeCommit) await step(tx);
  return result;
}

/** The one way to write. All of the work is on disk when this resolves, or none of it. */
export function transact<Result>(
  library: Library,
  actor: Actor,
  work: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  return library.database.write((db) => runIn(library, actor, db, work));
}

/** One step of a long job that can be run again. It is on disk once a `transact` has followed. */
export function transactInBulk<Result>(
  library: Library,
  actor: Actor,
  work: (tx: Tx) => Promise<Result>,
): Promise<Result> {
  return library.database.writeInBulk((db) => runIn(library, actor, db, work));
}
