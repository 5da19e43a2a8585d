import { readClock, refusal, Refused, type Instant, type Refusal } from '@carrel/domain';
import { z } from 'zod';
import { barcode, branchIdFor, command, id, instant, isStaff, type Tx } from '../../kernel';
import type { AppliedAction, OfflineAction } from './apply-action';
import { refusalsForDoubts } from './doubts';
import { keepForStaff, newsMaySettle, settleWaiting, tryAction, waitingOn } from './waiting';

export const replayInput = command({
  kind: z.enum(['checkout', 'checkin']),
  card: barcode.optional(),
  barcode,
  /** When it really happened. A time still to come, from a clock that runs fast, counts as now. */
  occurredAt: instant,
  branchId: id.optional(),
  /** What was scanned earlier in the visit and may have been another person's card. */
  doubts: z.array(barcode).max(200).optional(),
});

interface Replay extends Pick<OfflineAction, 'kind' | 'barcode' | 'renews'> {
  card?: string;
  /** By the device's clock. */
  occurredAt: Instant;
  branchId?: string;
  noBlock?: boolean;
  doubts?: string[];
  dueOn?: OfflineAction['dueOn'];
}

export type Replayed =
  AppliedAction | { outcome: 'conflict'; conflictId: string; refusals: Refusal[] };

const NOT_ALLOWED = refusal(
  'OFFLINE_NOT_ALLOWED',
  'This library does not let kiosks work offline.',
);

function actionOf({ actor, policy, now }: Tx, replay: Replay): OfflineAction {
  const { kind, card = null, noBlock = false, dueOn = null } = replay;
  const { at, clock } = readClock(replay.occurredAt, now);
  // A program that staff run may bring old records on purpose.
  const isOldOnPurpose = clock === 'reset' && isStaff(actor) && !noBlock;
  return {
    kind,
    card: kind === 'checkin' ? null : card,
    barcode: replay.barcode,
    occurredAt: at,
    clock: isOldOnPurpose ? undefined : clock,
    branchId: branchIdFor(policy, actor, replay.branchId),
    deviceName: actor.device ?? actor.name,
    noBlock,
    renews: replay.renews,
    // A due date from a clock that is far out is as far out.
    dueOn: clock === 'fast' ? null : dueOn,
  };
}

async function applyWithWaiting(tx: Tx, action: OfflineAction): Promise<AppliedAction | Refused> {
  const attempt = async (): Promise<AppliedAction | Refused> =>
    tryAction(tx, { action, waiting: await waitingOn(tx, action.barcode) });
  let outcome = await attempt();
  // A return that ends no loan, and a loan that has no end, each explain the other.
  if (outcome instanceof Refused && newsMaySettle(outcome.refusals)) {
    if (await settleWaiting(tx, action.barcode, [action])) outcome = await attempt();
  }
  if (!(outcome instanceof Refused)) await settleWaiting(tx, action.barcode);
  return outcome;
}

async function reasonsToHold(tx: Tx, { kind, doubts = [] }: Replay): Promise<Refusal[]> {
  const isAllowed = isStaff(tx.actor) || tx.policy.settings.kioskOffline;
  const ofBorrower = kind === 'checkin' ? [] : await refusalsForDoubts(tx, doubts);
  return isAllowed ? ofBorrower : [NOT_ALLOWED, ...ofBorrower];
}

/** Applies what a device did while offline, at its real time. What is refused is kept for staff. */
export async function replayOffline(tx: Tx, replay: Replay): Promise<Replayed> {
  const action = actionOf(tx, replay);
  const held = await reasonsToHold(tx, replay);
  const outcome = held.length > 0 ? new Refused(held) : await applyWithWaiting(tx, action);
  if (!(outcome instanceof Refused)) return outcome;
  const { refusals } = outcome;
  return { outcome: 'conflict', conflictId: await keepForStaff(tx, action, refusals), refusals };
}
