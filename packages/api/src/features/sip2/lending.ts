import { beganOnDayOf, Refused, type Instant, type Loan } from '@carrel/domain';
import type { ResponseField } from '@carrel/formats/sip2';
import { transact, type View } from '../../kernel';
import { findCard, findCopy, requireScannedCopy } from '../../records';
import { checkout, renewAll, renewLoan } from '../circulation';
import { cancelLastAction } from './cancel';
import {
  dateOf,
  echo,
  fourDigits,
  institution,
  memberActor,
  orRefused,
  screenMessages,
  yesNo,
  type DeviceCall,
  type Handler,
} from './device';
import { copyFields, openLoanOn } from './item';
import { recordNoBlock } from './no-block';
import { barcodeOfTitle } from './own-loan';

interface Lent {
  dueAt: Instant;
  /** The member had the copy before this message. */
  hadIt: boolean;
}

async function loanOnScannedCopy(view: View, barcode = ''): Promise<Loan | undefined> {
  return openLoanOn(view, (await requireScannedCopy(view, barcode)).copy);
}

/** What a checkout or renewal has learnt so far, which its response needs even if it is refused. */
interface Asking {
  call: DeviceCall;
  /** Set once the device has shown that it speaks for them. */
  memberId?: string;
}

async function lendOrRenew(asking: Asking): Promise<Lent> {
  const { call } = asking;
  const { AB: barcode = '' } = call.fields;
  asking.memberId = await call.pins.requireMemberId(call);
  return transact(call.library, memberActor(call, asking.memberId), async (tx) => {
    const lent = await checkout(tx, { barcode });
    const mayRenew = lent.alreadyOnLoan && call.fixed.renewalPolicy === 'Y';
    const loan = mayRenew ? await loanOnScannedCopy(tx, barcode) : undefined;
    const { dueAt } =
      loan && !beganOnDayOf(tx.policy, loan, tx.now) ? await renewLoan(tx, { barcode }) : lent;
    return { dueAt, hadIt: lent.alreadyOnLoan };
  });
}

async function lendAsAsked(asking: Asking): Promise<Lent> {
  const { call } = asking;
  if (call.fields.BI === 'Y' && (await cancelLastAction(call, ['loan.returned']))) {
    const restored = await loanOnScannedCopy(call, call.fields.AB);
    if (restored) return { dueAt: restored.dueAt, hadIt: false };
  }
  const recorded = call.fixed.noBlock === 'Y' ? await recordNoBlock(call, 'checkout') : null;
  if (!recorded?.checkout) return lendOrRenew(asking);
  return { dueAt: recorded.checkout.dueAt, hadIt: recorded.checkout.alreadyOnLoan };
}

async function renewAsAsked(asking: Asking): Promise<Lent> {
  const { fields, fixed, pins, library } = asking.call;
  const isNoBlock = fixed.noBlock === 'Y';
  const memberId = isNoBlock
    ? (await findCard(asking.call, fields.AA ?? ''))?.memberId
    : await pins.requireMemberId(asking.call);
  asking.memberId = memberId;
  if (memberId && !fields.AB && fields.AJ) {
    const AB = await barcodeOfTitle(asking.call, memberId);
    asking.call = { ...asking.call, fields: { ...fields, AB } };
  }

  const { call } = asking;
  const renewed =
    isNoBlock || !memberId
      ? (await recordNoBlock(call, 'renewal')).checkout
      : await transact(library, memberActor(call, memberId), (tx) =>
          renewLoan(tx, { barcode: call.fields.AB ?? '' }),
        );
  return { dueAt: renewed?.dueAt ?? call.now, hadIt: true };
}

/** The loan that the asking member has on the copy, if they have. */
async function ownLoan({ call, memberId }: Asking): Promise<Loan | undefined> {
  const found = await findCopy(call, call.fields.AB ?? '');
  const loan = found && (await openLoanOn(call, found.copy));
  return loan && loan.memberId === memberId ? loan : undefined;
}

/** "Renewal ok" says whether the member had the copy already, even when the answer is no. */
function loanHandler(code: string, work: (asking: Asking) => Promise<Lent>): Handler {
  return async (request) => {
    const asking: Asking = { call: request };
    const outcome = await orRefused(() => work(asking));
    const { call } = asking;
    const isRefused = outcome instanceof Refused;
    const hadIt = isRefused ? (await ownLoan(asking)) !== undefined : outcome.hadIt;
    return {
      code,
      fixed: [isRefused ? '0' : '1', yesNo(hadIt), 'U', yesNo(!isRefused), dateOf(call)],
      fields: [
        institution(call),
        echo(call, 'AA'),
        ...(await copyFields(call)),
        ['AH', isRefused ? '' : dateOf(call, outcome.dueAt)],
        ...(isRefused ? screenMessages(outcome) : []),
      ],
    };
  };
}

export const checkOutItem: Handler = loanHandler('12', lendAsAsked);
export const renewItem: Handler = loanHandler('30', renewAsAsked);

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
