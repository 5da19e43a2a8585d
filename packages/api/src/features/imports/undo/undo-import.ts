import type { Db } from '@carrel/db';
import { importChanges } from '@carrel/db/schema/imports';
import { phrase, refuse } from '@carrel/domain';
import { and, count, desc, eq, lt } from 'drizzle-orm';
import {
  inSnapshot,
  transact,
  type Actor,
  type Library,
  type Tx,
  type View,
} from '../../../kernel';
import { readingTurn, writingTurn } from '../pacing';
import { updateImport } from '../store';
import { reverseCopy, reverseTitle } from './catalog';
import type { Change, Going } from './change';
import { reverseErasedMember, reverseKeptEntry, reversePastLoan } from './kept';
import { endOfImport, type ImportEnd } from './later-events';
import { reverseEntry, reverseHold, reverseLoan } from './lending';
import { reverseMember } from './members';
import { reversePolicy } from './policy';
import type { Reversal } from './reversal';

const ROWS_A_TURN = 100;
const MOST_OBSTACLES = 5;
/** Sorts after every id. */
const END = '~';

type ChangeRow = { id: string; changes: Change[] };

async function rowsBefore(db: Db, importId: string, id: string): Promise<ChangeRow[]> {
  const rows = await db
    .select()
    .from(importChanges)
    .where(and(eq(importChanges.importId, importId), lt(importChanges.id, id)))
    .orderBy(desc(importChanges.id))
    .limit(ROWS_A_TURN);
  return rows.map((row) => ({ id: row.id, changes: (row.changes as Change[]).toReversed() }));
}

function reversalOf(view: View, change: Change, end: ImportEnd, going: Going): Promise<Reversal> {
  if (change.type === 'title') return reverseTitle(view, change, end, going);
  if (change.type === 'member') return reverseMember(view, change, end, going);
  if (change.type === 'entry') return reverseEntry(view, change);
  if (change.type === 'erased_member') return reverseErasedMember(change.id);
  if (change.type === 'copy') {
    if (change.before === null) going.add(change.id);
    return reverseCopy(view, change, end, going);
  }
  going.add(change.id);
  if (change.type === 'loan') return reverseLoan(view, change, going);
  if (change.type === 'past_loan') return reversePastLoan(view, change, going);
  if (change.type === 'hold') return reverseHold(view, change);
  if (change.type === 'kept_entry') return reverseKeptEntry(view, change);
  return reversePolicy(change);
}

function refuseUndo(lead: string, obstacles: Iterable<string>): never {
  return refuse('IMPORT_IN_USE', [lead, ...obstacles].join(' '));
}

async function requireUnused(
  library: Library,
  actor: Actor,
  importId: string,
  end: ImportEnd,
): Promise<void> {
  const obstacles = new Set<string>();
  const going: Going = new Set();
  let position: string | undefined = END;
  while (position !== undefined && obstacles.size < MOST_OBSTACLES) {
    const from: string = position;
    position = await readingTurn(library, actor, async (view, hasTime) => {
      let reached: string | undefined;
      for (const row of await rowsBefore(view.db, importId, from)) {
        for (const change of row.changes) {
          const reversal = await reversalOf(view, change, end, going);
          if ('obstacle' in reversal) obstacles.add(reversal.obstacle);
        }
        reached = row.id;
        if (!hasTime() || obstacles.size >= MOST_OBSTACLES) break;
      }
      return reached;
    });
  }
  if (obstacles.size > 0)
    refuseUndo(phrase('Nothing was undone, as its records are in use.'), obstacles);
}

async function reverseRow(tx: Tx, row: ChangeRow, end: ImportEnd): Promise<void> {
  for (const change of row.changes) {
    // Checked again, as the library has been open all the while.
    const reversal = await reversalOf(tx, change, end, new Set());
    if ('obstacle' in reversal)
      refuseUndo(phrase('The undo stopped part of the way.'), [reversal.obstacle]);
    await reversal.reverse(tx);
  }
  await tx.db.delete(importChanges).where(eq(importChanges.id, row.id));
}

/** Takes an import back, last row first, if none of it has been used. It can be resumed. */
export async function undoImport(
  library: Library,
  actor: Actor,
  { importId, signal }: { importId: string; signal?: AbortSignal },
): Promise<void> {
  const end = await inSnapshot(library, actor, (view) => endOfImport(view, importId));
  await requireUnused(library, actor, importId, end);
  const [{ total } = { total: 0 }] = await library.database.snapshot((db) =>
    db.select({ total: count() }).from(importChanges).where(eq(importChanges.importId, importId)),
  );
  let done = 0;
  for (let isFinished = false; !isFinished;) {
    signal?.throwIfAborted();
    isFinished = await writingTurn(library, actor, async (tx, hasTime) => {
      const rows = await rowsBefore(tx.db, importId, END);
      for (const row of rows) {
        await reverseRow(tx, row, end);
        done += 1;
        if (!hasTime()) break;
      }
      const percent = Math.floor((100 * done) / Math.max(total, done, 1));
      await updateImport(tx.db, importId, { percent, updatedAt: tx.now });
      return rows.length === 0;
    });
  }
  await transact(library, actor, (tx) => tx.emit({ type: 'import.undone', data: { importId } }));
}
