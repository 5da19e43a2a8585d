import {
  addMillis,
  firstOpenDay,
  localDate,
  refusal,
  Refused,
  type Instant,
  type LocalDate,
  type ReportKind,
} from '@carrel/domain';
import { readDate } from '@carrel/formats/sip2';
import { digest, transactOnce } from '../../kernel';
import { replayOffline, type Replayed } from '../offline';
import { branchAt, recordingActor, type DeviceCall } from './device';

const KEPT_FOR_STAFF = refusal('OFFLINE_CONFLICT', 'It has been passed to the library’s staff.');
/** The protocol counts whole seconds, so a message about now can seem to be from before. */
const JUST_NOW_MILLIS = 5000;

export function statedTime(call: DeviceCall): Instant | null {
  const { timeZone } = branchAt(call);
  return readDate(call.fixed.returnDate, timeZone) ?? readDate(call.fixed.date, timeZone);
}

/** Some machines fill the field with the transaction's own date when they mean nothing by it. */
function dueDateGiven(call: DeviceCall, at: Instant): LocalDate | null {
  const branch = branchAt(call);
  const { timeZone } = branch;
  const dueAt = readDate(call.fixed.dueDate, timeZone);
  const dueOn = dueAt && localDate(dueAt, timeZone);
  return dueOn && dueOn > localDate(at, timeZone) ? firstOpenDay(branch, dueOn) : null;
}

/**
 * Records what a device did while offline, once, though it may send its stored transactions twice.
 * One that cannot be true is kept for staff, and refused.
 */
export async function recordNoBlock(
  call: DeviceCall,
  kind: ReportKind,
): Promise<Exclude<Replayed, { outcome: 'conflict' }>> {
  const { AA: card, AB: barcode = '' } = call.fields;
  const stated = statedTime(call);
  const isJustNow =
    !stated || (stated < call.now && stated > addMillis(call.now, -JUST_NOW_MILLIS));
  const occurredAt = isJustNow ? call.now : stated;
  const replay = {
    kind,
    card,
    barcode,
    occurredAt,
    noBlock: true,
    renews: call.fixed.renewalPolicy === 'Y',
    dueOn: dueDateGiven(call, occurredAt),
  };
  // So little of the card that the stored key cannot be tried against the list of members.
  const requestId = stated
    ? [kind, stated, barcode, digest(card ?? '').slice(0, 2)].join(' ')
    : undefined;
  const replayed = await transactOnce(
    call.library,
    recordingActor(call),
    { procedure: 'sip2.noBlock', requestId },
    (tx) => replayOffline(tx, replay),
  );
  if (replayed.outcome === 'applied') return replayed;
  // The conflict has been saved by now, so the refusal takes nothing back.
  // The advice to choose a later time is for staff who backdate.
  const shown = replayed.refusals.filter(({ code }) => code !== 'RETURNED_BEFORE_LENT');
  throw new Refused([...shown, KEPT_FOR_STAFF]);
}
