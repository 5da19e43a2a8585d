import { ledger } from '@carrel/db/schema/ledger';
import { parseMoney, refuse, Refused, say, type PaymentMethod } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { transact, type Tx } from '../../kernel';
import { requireCard } from '../../records';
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
  const { memberId } = await requireCard(tx.db, fields.AA ?? '');

  // Devices restart their transaction numbers, and use one for several charges.
  const transaction = fields.BK || call.fingerprint;
  const parts = ['sip2', account.login, transaction, memberId, amount, fields.CG ?? ''];
  const reference = transaction ? parts.join(':') : undefined;
  const theirs = await tx.db.select().from(ledger).where(eq(ledger.memberId, memberId));
  const earlier = theirs.find((entry) => entry.reference === reference);
  if (earlier) return earlier.id;

  const named = fields.CG?.split(' ')[0];
  const chargeId = theirs.find(({ id, kind }) => id === named && kind === 'charge')?.id;
  const method = METHODS[fixed.paymentType ?? ''] ?? 'other';
  const posted = await pay(tx, {
    memberId,
    amount,
    method,
    chargeId,
    reference,
    allowCredit: true,
  });
  return posted.entryIds[0];
}

export const feePaid: Handler = async (call) => {
  const outcome = await orRefused(() =>
    transact(call.library, call.actor, (tx) => recordPayment(tx, call)),
  );
  const isRefused = outcome instanceof Refused;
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
