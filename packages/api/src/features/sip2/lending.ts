import { dateAt, refuse, Refused, type Instant, type Loan } from '@carrel/domain';
import type { ResponseField, Sip2Response } from '@carrel/formats/sip2';
import { transact, transactOnce, type View } from '../../kernel';
import { requireCard, requireScannedCopy } from '../../records';
import { checkout, renewAll, renewLoan } from '../circulation';
import { cancelLastAction } from './cancel';
import {
  dateOf,
  echo,
  fourDigits,
  institution,
  memberActor,
  orRefused,
  recordingActor,
  screenMessages,
  yesNo,
  type DeviceCall,
  type Handler,
} from './device';
import { copyFields, openLoanOn } from './item';
import { recordCheckout, WHILE_OFFLINE } from './no-block';

interface Lent {
  dueAt: Instant;
  /** The member had the copy before this message. */
  hadIt: boolean;
}

async function loanOnScannedCopy(view: View, barcode = ''): Promise<Loan | undefined> {
  return openLoanOn(view, (await requireScannedCopy(view.db, barcode)).copy);
}

/** A second scan on the same day is a slip of the hand, and must not use up a renewal. */
function beganToday({ policy, now }: View, loan: Loan): boolean {
  const began = loan.renewals.at(-1)?.at ?? loan.lentAt;
  return dateAt(policy, loan.branchId, began) === dateAt(policy, loan.branchId, now);
}

async function lendOrRenew(call: DeviceCall): Promise<Lent> {
  const { AB: barcode = '' } = call.fields;
  const memberId = await call.pins.requireMemberId(call);
  return transact(call.library, memberActor(call, memberId), async (tx) => {
    const lent = await checkout(tx, { barcode });
    const mayRenew = lent.alreadyOnLoan && call.fixed.renewalPolicy === 'Y';
    const loan = mayRenew ? await loanOnScannedCopy(tx, barcode) : undefined;
    const { dueAt } = loan && !beganToday(tx, loan) ? await renewLoan(tx, { barcode }) : lent;
    return { dueAt, hadIt: lent.alreadyOnLoan };
  });
}

async function lendAsAsked(call: DeviceCall): Promise<Lent> {
  if (call.fields.BI === 'Y' && (await cancelLastAction(call, ['loan.returned']))) {
    const restored = await loanOnScannedCopy(call, call.fields.AB);
    if (restored) return { dueAt: restored.dueAt, hadIt: false };
  }
  const recorded = call.fixed.noBlock === 'Y' ? await recordCheckout(call) : null;
  return recorded ? { dueAt: recorded.dueAt, hadIt: recorded.alreadyOnLoan } : lendOrRenew(call);
}

/** A machine may send its stored transactions twice, so each is renewed once. */
async function renewOffline(call: DeviceCall): Promise<Lent> {
  const { AA: card = '', AB: barcode } = call.fields;
  const request = { procedure: 'sip2.renew', requestId: `${call.fixed.date} ${barcode}` };
  return transactOnce(call.library, recordingActor(call), request, async (tx) => {
    const { memberId } = await requireCard(tx.db, card);
    if ((await loanOnScannedCopy(tx, barcode))?.memberId !== memberId) {
      refuse('LOAN_NOT_FOUND', 'There is no such loan on this account.');
    }
    return {
      dueAt: (await renewLoan(tx, { barcode, override: WHILE_OFFLINE })).dueAt,
      hadIt: true,
    };
  });
}

async function renewAsAsked(call: DeviceCall): Promise<Lent> {
  if (call.fixed.noBlock === 'Y') return renewOffline(call);
  const actor = memberActor(call, await call.pins.requireMemberId(call));
  const barcode = call.fields.AB ?? '';
  const { dueAt } = await transact(call.library, actor, (tx) => renewLoan(tx, { barcode }));
  return { dueAt, hadIt: true };
}

async function loanResponse(
  call: DeviceCall,
  code: string,
  outcome: Lent | Refused,
): Promise<Sip2Response> {
  const lent = outcome instanceof Refused ? undefined : outcome;
  return {
    code,
    fixed: [
      lent ? '1' : '0',
      yesNo(lent?.hadIt ?? false),
      'U',
      yesNo(lent !== undefined),
      dateOf(call),
    ],
    fields: [
      institution(call),
      echo(call, 'AA'),
      ...(await copyFields(call)),
      ['AH', lent ? dateOf(call, lent.dueAt) : ''],
      ...(outcome instanceof Refused ? screenMessages(outcome) : []),
    ],
  };
}

export const checkOutItem: Handler = async (call) =>
  loanResponse(call, '12', await orRefused(() => lendAsAsked(call)));

export const renewItem: Handler = async (call) =>
  loanResponse(call, '30', await orRefused(() => renewAsAsked(call)));

export const renewAllItems: Handler = async (call) => {
  const outcome = await orRefused(async () => {
    const actor = memberActor(call, await call.pins.requireMemberId(call));
    return transact(call.library, actor, (tx) => renewAll(tx, {}));
  });
  const { renewed, refused } = outcome instanceof Refused ? { renewed: [], refused: [] } : outcome;
  const reasons = refused.map(({ title, refusals }): ResponseField => [
    'AF',
    `${title.title.slice(0, 60)}: ${refusals[0]?.message}`,
  ]);
  return {
    code: '66',
    fixed: [
      outcome instanceof Refused ? '0' : '1',
      fourDigits(renewed.length),
      fourDigits(refused.length),
      dateOf(call),
    ],
    fields: [
      institution(call),
      ...renewed.map(({ barcode }): ResponseField => ['BM', barcode]),
      ...refused.map(({ barcode }): ResponseField => ['BN', barcode]),
      ...(outcome instanceof Refused ? screenMessages(outcome) : reasons),
    ],
  };
};
