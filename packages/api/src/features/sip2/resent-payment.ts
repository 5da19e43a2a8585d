import { ledger } from '@carrel/db/schema/ledger';
import { sip2Payments } from '@carrel/db/schema/sip2';
import { MINUTE, type Instant, type Money } from '@carrel/domain';
import { readDate } from '@carrel/formats/sip2';
import { and, eq } from 'drizzle-orm';
import { digest, type Tx } from '../../kernel';
import { branchAt, type DeviceCall } from './device';

/** A device that tries again may date the message anew. Nobody pays the same thing twice so fast. */
const RETRY_WITHIN_MILLIS = 2 * MINUTE;

export type DevicePayment = Omit<typeof sip2Payments.$inferSelect, 'entryId'>;

function transactionOf({ fields, fingerprint }: DeviceCall): string | null {
  return fields.BK || fingerprint;
}

export function devicePayment(
  tx: Tx,
  call: DeviceCall,
  memberId: string,
  amount: Money,
): DevicePayment {
  return {
    memberId,
    amount,
    // Devices use one transaction id for several charges.
    key: digest(JSON.stringify([call.account.id, transactionOf(call), call.fields.CG ?? ''])),
    paidAt: readDate(call.fixed.date, branchAt(call).timeZone),
    receivedAt: tx.now,
  };
}

function areClose(first: Instant, second: Instant): boolean {
  return Math.abs(Date.parse(first) - Date.parse(second)) <= RETRY_WITHIN_MILLIS;
}

/** Devices start their transaction numbers again, so only the time tells two payments apart. */
function isResend(earlier: DevicePayment, payment: DevicePayment): boolean {
  if (earlier.key !== payment.key || earlier.amount !== payment.amount) return false;
  if (earlier.paidAt && payment.paidAt) return areClose(earlier.paidAt, payment.paidAt);
  return areClose(earlier.receivedAt, payment.receivedAt);
}

/** Data format 0000 knew a payment by its ledger reference, and one may be resent across the upgrade. */
async function postedBeforeUpgrade(
  { db }: Tx,
  call: DeviceCall,
  payment: DevicePayment,
): Promise<string | undefined> {
  const { memberId, amount, paidAt, receivedAt } = payment;
  const parts = [
    'sip2',
    call.account.login,
    transactionOf(call),
    memberId,
    amount,
    call.fields.CG ?? '',
  ];
  const isIt = and(eq(ledger.memberId, memberId), eq(ledger.reference, parts.join(':')));
  const entry = await db.select().from(ledger).where(isIt).get();
  return entry && areClose(entry.postedAt, paidAt ?? receivedAt) ? entry.id : undefined;
}

/** The ledger entry that an earlier sending made. A message with no number of any kind has none. */
export async function entryOfResent(
  tx: Tx,
  call: DeviceCall,
  payment: DevicePayment,
): Promise<string | undefined> {
  if (!transactionOf(call)) return undefined;
  const theirs = await tx.db
    .select()
    .from(sip2Payments)
    .where(eq(sip2Payments.memberId, payment.memberId));
  return (
    theirs.find((earlier) => isResend(earlier, payment))?.entryId ??
    postedBeforeUpgrade(tx, call, payment)
  );
}
