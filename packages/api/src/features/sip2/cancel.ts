import { events } from '@carrel/db/schema/journal';
import { addMillis, MINUTE, phrase, type CirculationEventType } from '@carrel/domain';
import { and, desc, eq, inArray } from 'drizzle-orm';
import { transact } from '../../kernel';
import { requireScannedCopy } from '../../records';
import { undoAction } from '../circulation';
import { recordingActor, type DeviceCall } from './device';

const CANCEL_WITHIN_MILLIS = 10 * MINUTE;
const ACTIONS = ['loan.opened', 'loan.renewed', 'loan.returned', 'loan.undone'] as const;

/**
 * Undoes the last thing done to the copy, if this device has just done it and it is of these
 * types. The hold, queue place and fine that it changed come back. False when there is none.
 */
export function cancelLastAction(
  call: DeviceCall,
  types: CirculationEventType[],
): Promise<boolean> {
  return transact(call.library, recordingActor(call), async (tx) => {
    const { copy } = await requireScannedCopy(tx, call.fields.AB ?? '');
    const [last] = await tx.db
      .select()
      .from(events)
      .where(
        and(
          eq(events.titleId, copy.titleId),
          eq(events.copyId, copy.id),
          inArray(events.type, ACTIONS),
        ),
      )
      .orderBy(desc(events.seq))
      .limit(1);
    const isOwn =
      last?.device === call.account.name && last.at >= addMillis(tx.now, -CANCEL_WITHIN_MILLIS);
    if (!isOwn || !last.undo || !types.some((type) => type === last.type)) return false;
    const reason = phrase('The device could not finish it');
    await undoAction(tx, { actionId: last.seq, reason, override: { reason } });
    return true;
  });
}
