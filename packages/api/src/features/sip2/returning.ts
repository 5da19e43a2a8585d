import { formatMoney, isSameVisit, refuse, Refused, type Instant } from '@carrel/domain';
import { readDate, type ResponseField } from '@carrel/formats/sip2';
import { transact, type View } from '../../kernel';
import { draftOf, nextStopOf, requireCopyScannedBy, Slice, type CopyRow } from '../../records';
import { returnCopy, type Checkin } from '../circulation';
import { cancelLastAction } from './cancel';
import {
  branchAt,
  dateOf,
  institution,
  orRefused,
  screenMessages,
  yesNo,
  type DeviceCall,
  type Handler,
} from './device';
import { copyFields } from './item';
import { recordNoBlock } from './no-block';

/** The values of CV, by which a sorter picks a bin. */
const ALERT = { holdHere: '01', holdElsewhere: '02', otherBranch: '04', staff: '99' };

type Returned = Pick<Checkin, 'next' | 'wasLost' | 'fine'>;

function alertFor({ next, wasLost }: Returned): string | null {
  if (next.to === 'hold_shelf') return ALERT.holdHere;
  if (next.to === 'transit') return next.holdId ? ALERT.holdElsewhere : ALERT.otherBranch;
  return next.to === 'repair' || wasLost ? ALERT.staff : null;
}

async function cancelCheckout(call: DeviceCall): Promise<Returned> {
  const wasUndone = await cancelLastAction(call, ['loan.opened', 'loan.renewed']);
  const { copy } = await requireCopyScannedBy(call, call.fields.AB ?? '');
  if (!wasUndone && copy.status === 'on_loan') {
    refuse('NOTHING_TO_CANCEL', 'This copy stays on loan: it was not lent here just now.');
  }
  const draft = draftOf(call, await new Slice(call.db).addCopy(copy));
  return { next: nextStopOf(draft, copy.id), wasLost: false, fine: 0 };
}

/**
 * When a book drop or sorter says that the copy was handed in, if not now. A return date that is
 * the message's own date means now, whatever the device's clock shows, and so does an impossible one.
 */
async function earlierReturn(
  view: View,
  call: DeviceCall,
  copy: CopyRow,
): Promise<Instant | undefined> {
  const { timeZone } = branchAt(call);
  const returnedAt = readDate(call.fixed.returnDate, timeZone);
  const sentAt = readDate(call.fixed.date, timeZone) ?? view.now;
  if (!returnedAt || returnedAt >= view.now || isSameVisit(returnedAt, sentAt)) return undefined;
  const [loan] = (await new Slice(view.db).addCopy(copy)).loans.values();
  return loan && loan.lentAt > returnedAt ? undefined : returnedAt;
}

async function takeBackAsAsked(call: DeviceCall): Promise<Returned> {
  if (call.fields.BI === 'Y') return cancelCheckout(call);
  const recorded = call.fixed.noBlock === 'Y' ? await recordNoBlock(call, 'checkin') : null;
  if (recorded?.checkin) return recorded.checkin;
  return transact(call.library, call.actor, async (tx) => {
    const found = await requireCopyScannedBy(tx, call.fields.AB ?? '');
    const at = await earlierReturn(tx, call, found.copy);
    return returnCopy(tx, found, { branchId: branchAt(tx).id, at });
  });
}

function routingFields({ policy }: DeviceCall, { next, fine }: Returned): ResponseField[] {
  const shownFine = formatMoney(fine, policy.settings, policy.settings.locale);
  const isBound = next.to === 'hold_shelf' || next.to === 'transit';
  return [
    ['CT', isBound ? next.branchName : null],
    // not translated: only the device shows it
    ['AF', fine > 0 ? `This was late. The fine is ${shownFine}.` : null],
  ];
}

export const checkInItem: Handler = async (call) => {
  const outcome = await orRefused(() => takeBackAsAsked(call));
  const isRefused = outcome instanceof Refused;
  const alert = isRefused ? ALERT.staff : alertFor(outcome);
  return {
    code: '10',
    fixed: [isRefused ? '0' : '1', yesNo(!isRefused), 'U', yesNo(alert !== null), dateOf(call)],
    fields: [
      institution(call),
      ...(await copyFields(call)),
      ['CV', alert],
      ...(isRefused ? screenMessages(outcome) : routingFields(call, outcome)),
    ],
  };
};
