import { newId } from '@carrel/db';
import { ledger } from '@carrel/db/schema/ledger';
import { sip2Payments } from '@carrel/db/schema/sip2';
import { parseMoney, refuse, Refused, say, type PaymentMethod } from '@carrel/domain';
import { and, eq } from 'drizzle-orm';
import { transact, type Tx } from '../../kernel';
import { findCard, requireCard } from '../../records';
import { pay } from '../ledger';
import {
  dateOf,
  echo,
  institution,
  orRefused,
  screenMessages,
  yesNo,
  type DeviceCall,
  type Handler,
} from './device';
import { devicePayment, entryOfResent } from './resent-payment';

const METHODS: Record<string, PaymentMethod> = { '00': 'cash', '01': 'card', '02': 'card' };

/** The device holds the money already: no PIN is asked for, and too much becomes credit. */
async function recordPayment(tx: Tx, call: DeviceCall): Promise<string | undefined> {
  const { account, fields, fixed } = call;
  const { currency } = tx.policy.settings;
  if (!account.takesPayments) refuse('PAYMENTS_NOT_ALLOWED', 'Please pay at the desk.');
  if ((fixed.currency?.trim().toUpperCase() || currency) !== currency) {
    refuse('WRONG_CURRENCY', say('This library takes only {currency}.', { currency }));
  }
  const amount = parseMoney(fields.BV ?? '', tx.policy.settings) ?? 0;
  if (amount <= 0) refuse('INVALID_INPUT', 'The amount could not be read. Please ask at the desk.');
  const { memberId } = await requireCard(tx, fields.AA ?? '');

  const payment = devicePayment(tx, call, memberId, amount);
  const earlier = await entryOfResent(tx, call, payment);
  if (earlier) return earlier;

  const named = and(eq(ledger.memberId, memberId), eq(ledger.id, fields.CG?.split(' ')[0] ?? ''));
  const charge = await tx.db.select().from(ledger).where(named).get();
  const { entryIds } = await pay(tx, {
    memberId,
    amount,
    method: METHODS[fixed.paymentType ?? ''] ?? 'other',
    chargeId: charge?.kind === 'charge' ? charge.id : undefined,
    reference: ['sip2', account.login, fields.BK ?? '', newId()].join(':'),
    allowCredit: true,
  });
  await tx.db.insert(sip2Payments).values(entryIds.map((entryId) => ({ ...payment, entryId })));
  return entryIds[0];
}

/** The device may have kept the money all the same, so staff must be able to find it. */
async function noteRefused(tx: Tx, { fields }: DeviceCall, refused: Refused): Promise<void> {
  await tx.emit({
    type: 'sip2.payment_refused',
    memberId: (await findCard(tx, fields.AA ?? ''))?.memberId,
    reason: refused.message,
    data: { stated: fields.BV?.slice(0, 20) },
  });
}

export const feePaid: Handler = async (call) => {
  const outcome = await orRefused(() =>
    transact(call.library, call.actor, (tx) => recordPayment(tx, call)),
  );
  const isRefused = outcome instanceof Refused;
  if (isRefused) await transact(call.library, call.actor, (tx) => noteRefused(tx, call, outcome));
  return {
    code: '38',
    fixed: [yesNo(!isRefused), dateOf(call)],
    fields: [
      institution(call),
      echo(call, 'AA'),
      ...(isRefused ? screenMessages(outcome) : [['BK', call.fields.BK || outcome] as const]),
    ],
  };
};
