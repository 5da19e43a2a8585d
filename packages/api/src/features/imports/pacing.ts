import { setTimeout as pause } from 'node:timers/promises';
import { transactInBulk, viewOf, type Actor, type Library, type Tx, type View } from '../../kernel';

/** The longest that a checkout waits for an import, before that import's commit. */
const TURN_MILLIS = 25;
/** Long enough for a writer in another process, which asks for the lock every millisecond. */
const GAP_MILLIS = 3;

/** False once a turn has lasted long enough. */
type HasTime = () => boolean;

function startTurn(): HasTime {
  const end = performance.now() + TURN_MILLIS;
  return () => performance.now() < end;
}

/** One short transaction of a long job, followed by a gap in which others can write. */
export async function writingTurn<Result>(
  library: Library,
  actor: Actor,
  work: (tx: Tx, hasTime: HasTime) => Promise<Result>,
): Promise<Result> {
  const result = await transactInBulk(library, actor, (tx) => work(tx, startTurn()));
  await pause(GAP_MILLIS);
  return result;
}

/** Reading SQLite holds the thread, so a long read takes turns too. */
export async function readingTurn<Result>(
  library: Library,
  actor: Actor,
  work: (view: View, hasTime: HasTime) => Promise<Result>,
): Promise<Result> {
  const result = await work(await viewOf(library, actor), startTurn());
  await pause(1);
  return result;
}
