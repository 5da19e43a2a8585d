import { localDate, phrase, refusal, Refused, type Instant } from '@carrel/domain';
import { readDate } from '@carrel/formats/sip2';
import { transact, type Tx } from '../../kernel';
import { requireCard, requireScannedCopy } from '../../records';
import { lend, type Checkin, type Checkout } from '../circulation';
import { replayOffline, type Replayed } from '../offline';
import { branchAt, orRefused, recordingActor, type DeviceCall } from './device';

export const WHILE_OFFLINE = { reason: phrase('Done while the device was offline') };
const KEPT_FOR_STAFF = refusal('OFFLINE_CONFLICT', 'It has been passed to the library’s staff.');

/** When the device says it happened. A clock that runs fast, or a blank, means now. */
function timeOf(call: DeviceCall, text: string | undefined): Instant {
  const { timeZone } = branchAt(call);
  const time = readDate(text, timeZone) ?? readDate(call.fixed.date, timeZone) ?? call.now;
  return time < call.now ? time : call.now;
}

/** The conflict has been saved by now, so the refusal takes nothing back. */
function applied(replayed: Replayed): Exclude<Replayed, { outcome: 'conflict' }> {
  if (replayed.outcome === 'applied') return replayed;
  throw new Refused([...replayed.refusals, KEPT_FOR_STAFF]);
}

async function lendAsDone(tx: Tx, call: DeviceCall, at: Instant): Promise<Checkout> {
  const { id: branchId, timeZone } = branchAt(call);
  const found = await requireScannedCopy(tx.db, call.fields.AB ?? '');
  const { memberId } = await requireCard(tx.db, call.fields.AA ?? '');
  const dueAt = readDate(call.fixed.dueDate, timeZone);
  // Some machines fill the field with the transaction's own date when they mean nothing by it.
  const dueOn =
    dueAt && localDate(dueAt, timeZone) > localDate(at, timeZone)
      ? localDate(dueAt, timeZone)
      : undefined;
  const past = { override: WHILE_OFFLINE, returnFirst: true, alreadyLeft: { dueOn } };
  return lend(tx, found, { memberId, branchId, at, ...past });
}

/** Records a loan made offline, past any limit. One that cannot be true is kept for staff. */
export async function recordCheckout(call: DeviceCall): Promise<Checkout | null> {
  const { AA: card, AB: barcode = '' } = call.fields;
  const occurredAt = timeOf(call, call.fixed.date);
  const replayed = await transact(
    call.library,
    recordingActor(call),
    async (tx): Promise<Replayed> => {
      const checkout = await orRefused(() => lendAsDone(tx, call, occurredAt));
      if (checkout instanceof Refused)
        return replayOffline(tx, { kind: 'checkout', card, barcode, occurredAt });
      return { outcome: 'applied', checkout, checkin: null };
    },
  );
  return applied(replayed).checkout;
}

export async function recordCheckin(call: DeviceCall): Promise<Checkin | null> {
  const action = { barcode: call.fields.AB ?? '', occurredAt: timeOf(call, call.fixed.returnDate) };
  const replayed = await transact(call.library, recordingActor(call), (tx) =>
    replayOffline(tx, { kind: 'checkin', ...action }),
  );
  return applied(replayed).checkin;
}
