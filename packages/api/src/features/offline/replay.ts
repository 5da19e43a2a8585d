import { newId } from '@carrel/db';
import { offlineConflicts } from '@carrel/db/schema/circulation';
import { refuse, Refused, type Instant, type Override, type Refusal } from '@carrel/domain';
import { z } from 'zod';
import {
  barcode,
  branchIdFor,
  command,
  id,
  instant,
  isStaff,
  type Input,
  type Tx,
} from '../../kernel';
import { requireCard, requireScannedCopy } from '../../records';
import { lend, takeBack, type Checkin, type Checkout } from '../circulation';

export const replayInput = command({
  kind: z.enum(['checkout', 'checkin']),
  card: barcode.optional(),
  barcode,
  /** When it really happened. A time still to come, from a clock that runs fast, counts as now. */
  occurredAt: instant,
  branchId: id.optional(),
});

export interface OfflineAction {
  kind: 'checkout' | 'checkin';
  card?: string | null;
  barcode: string;
  occurredAt: Instant;
  branchId: string;
}

export type Replayed =
  | { outcome: 'applied'; checkout: Checkout | null; checkin: Checkin | null }
  | { outcome: 'conflict'; conflictId: string; refusals: Refusal[] };

export async function applyOffline(
  tx: Tx,
  action: OfflineAction,
  staffSays: { override?: Override; returnFirst?: boolean } = {},
): Promise<Replayed> {
  const { branchId, occurredAt: at } = action;
  const found = await requireScannedCopy(tx.db, action.barcode);
  if (action.kind === 'checkin') {
    return {
      outcome: 'applied',
      checkout: null,
      checkin: await takeBack(tx, found, { branchId, at }),
    };
  }
  const { memberId, replaced: cardReplaced } = await requireCard(tx.db, action.card ?? '');
  const checkout = await lend(tx, found, { ...staffSays, memberId, cardReplaced, branchId, at });
  return { outcome: 'applied', checkout, checkin: null };
}

/** Applies what a device did while offline, at its real time. What is refused is kept for staff. */
export async function replayOffline(tx: Tx, input: Input<typeof replayInput>): Promise<Replayed> {
  const action = {
    ...input,
    occurredAt: input.occurredAt < tx.now ? input.occurredAt : tx.now,
    branchId: branchIdFor(tx.policy, tx.actor, input.branchId),
  };
  try {
    if (!isStaff(tx.actor) && !tx.policy.settings.kioskOffline) {
      refuse('OFFLINE_NOT_ALLOWED', 'This library does not let kiosks work offline.');
    }
    return await applyOffline(tx, action);
  } catch (error) {
    // The domain refuses before anything is saved, so the transaction can go on.
    if (!(error instanceof Refused)) throw error;
    const { refusals } = error;
    const conflictId = newId();
    const received = { id: conflictId, deviceName: tx.actor.name, receivedAt: tx.now };
    await tx.db.insert(offlineConflicts).values({ ...action, ...received, refusals });
    await tx.emit({
      type: 'offline.conflicted',
      branchId: action.branchId,
      data: { conflictId, kind: action.kind },
    });
    return { outcome: 'conflict', conflictId, refusals };
  }
}
