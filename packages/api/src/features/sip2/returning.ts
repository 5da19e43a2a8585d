import { formatMoney, refuse, Refused } from '@carrel/domain';
import type { ResponseField } from '@carrel/formats/sip2';
import { transact } from '../../kernel';
import { draftOf, nextStopOf, requireScannedCopy, Slice } from '../../records';
import { checkin, type Checkin } from '../circulation';
import { cancelLastAction } from './cancel';
import {
  dateOf,
  institution,
  orRefused,
  screenMessages,
  yesNo,
  type DeviceCall,
  type Handler,
} from './device';
import { copyFields } from './item';
import { recordCheckin } from './no-block';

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
  const { copy } = await requireScannedCopy(call.db, call.fields.AB ?? '');
  if (!wasUndone && copy.status === 'on_loan') {
    refuse('NOTHING_TO_CANCEL', 'This copy stays on loan: it was not lent here just now.');
  }
  const draft = draftOf(call, await new Slice(call.db).addCopy(copy));
  return { next: nextStopOf(draft, copy.id), wasLost: false, fine: 0 };
}

async function takeBackAsAsked(call: DeviceCall): Promise<Returned> {
  if (call.fields.BI === 'Y') return cancelCheckout(call);
  const recorded = call.fixed.noBlock === 'Y' ? await recordCheckin(call) : null;
  const barcode = call.fields.AB ?? '';
  return recorded ?? transact(call.library, call.actor, (tx) => checkin(tx, { barcode }));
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
