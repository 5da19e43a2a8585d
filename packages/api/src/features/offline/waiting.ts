import { newId } from '@carrel/db';
import { offlineConflicts } from '@carrel/db/schema/circulation';
import { barcodeKey, keysMeantBy, phrase, refuse, Refused, type Refusal } from '@carrel/domain';
import { and, eq, isNull } from 'drizzle-orm';
import type { Tx, View } from '../../kernel';
import { findCopy, formatsIn } from '../../records';
import { applyAction, type AppliedAction, type Attempt, type OfflineAction } from './apply-action';

export type ConflictRow = typeof offlineConflicts.$inferSelect;

const SETTLED_BY_NEWS = phrase('A later report explained it');
/** No news of the copy answers these. */
const FOR_STAFF_ALONE = new Set([
  'OFFLINE_NOT_ALLOWED',
  'CLOCK_WAS_WRONG',
  'COPY_IS_DIGITAL',
  'BORROWER_IN_DOUBT',
]);

export function newsMaySettle(refusals: Refusal[]): boolean {
  return !refusals.some(({ code }) => FOR_STAFF_ALONE.has(code));
}

/** Two devices may spell one label differently, as when only one sends its check character. */
async function isSameCopy(view: View, a: string, b: string): Promise<boolean> {
  if (barcodeKey(a) === barcodeKey(b)) return true;
  const formats = formatsIn(view, 'copy');
  const keys = keysMeantBy(formats, a);
  if (!keysMeantBy(formats, b).some((key) => keys.includes(key))) return false;
  const found = await findCopy(view, a);
  return found !== undefined && found.copy.id === (await findCopy(view, b))?.copy.id;
}

/** The open conflicts about one label, oldest first. */
export async function openConflictsOn(view: View, barcode: string): Promise<ConflictRow[]> {
  const { resolvedAt, occurredAt, id } = offlineConflicts;
  const open = await view.db
    .select()
    .from(offlineConflicts)
    .where(isNull(resolvedAt))
    .orderBy(occurredAt, id);
  const about: ConflictRow[] = [];
  for (const conflict of open) {
    if (await isSameCopy(view, barcode, conflict.barcode)) about.push(conflict);
  }
  return about;
}

/** Those that another report of the same copy may settle. */
export async function waitingOn(view: View, barcode: string): Promise<ConflictRow[]> {
  return (await openConflictsOn(view, barcode)).filter(({ refusals }) => newsMaySettle(refusals));
}

export async function requireOpenConflict({ db }: View, conflictId: string): Promise<ConflictRow> {
  const isOpen = and(eq(offlineConflicts.id, conflictId), isNull(offlineConflicts.resolvedAt));
  const conflict = await db.select().from(offlineConflicts).where(isOpen).get();
  return (
    conflict ?? refuse('CONFLICT_NOT_FOUND', 'There is no such conflict. It may have been settled.')
  );
}

export async function keepForStaff(
  tx: Tx,
  action: OfflineAction,
  refusals: Refusal[],
): Promise<string> {
  const { kind, branchId } = action;
  const conflictId = newId();
  await tx.db
    .insert(offlineConflicts)
    .values({ ...action, id: conflictId, receivedAt: tx.now, refusals });
  await tx.emit({ type: 'offline.conflicted', branchId, data: { conflictId, kind } });
  return conflictId;
}

/** The card goes, as with the barcode it is reading history. */
export async function markSettled(
  tx: Tx,
  conflictId: string,
  resolution: 'applied' | 'dismissed',
  reason?: string,
): Promise<void> {
  await tx.db
    .update(offlineConflicts)
    .set({ resolution, resolvedAt: tx.now, card: null })
    .where(eq(offlineConflicts.id, conflictId));
  await tx.emit({ type: `offline.${resolution}`, reason, data: { conflictId } });
}

export async function tryAction(tx: Tx, attempt: Attempt): Promise<AppliedAction | Refused> {
  try {
    return await applyAction(tx, attempt);
  } catch (error) {
    if (error instanceof Refused) return error;
    throw error;
  }
}

/**
 * Reports from several devices come in any order, so a conflict may only be waiting for the rest
 * of its story. Records every one that can be now, and says whether there was any.
 */
export async function settleWaiting(
  tx: Tx,
  barcode: string,
  justIn: OfflineAction[] = [],
): Promise<boolean> {
  const waiting = await waitingOn(tx, barcode);
  for (const action of waiting) {
    const outcome = await tryAction(tx, { action, waiting: [...waiting, ...justIn] });
    if (outcome instanceof Refused) continue;
    await markSettled(tx, action.id, 'applied', SETTLED_BY_NEWS);
    await settleWaiting(tx, barcode, justIn);
    return true;
  }
  return false;
}
