import { blank, prepared } from '@carrel/db';
import { onlinePayments } from '@carrel/db/schema/payments';
import { addMillis, DAY, type Money } from '@carrel/domain';
import { and, eq, gt } from 'drizzle-orm';
import type { View } from '../kernel';

/** Longer than any debit takes. One that has not reported by then no longer stops another payment. */
const CLEARING_MILLIS = 30 * DAY;

const clearing = prepared((db) =>
  db
    .select({ amount: onlinePayments.amount })
    .from(onlinePayments)
    .where(
      and(
        eq(onlinePayments.memberId, blank('memberId')),
        eq(onlinePayments.state, 'processing'),
        gt(onlinePayments.createdAt, blank('since')),
      ),
    )
    .prepare(),
);

/** What a member has paid online that their bank has yet to confirm. It is not in the ledger. */
export async function amountProcessing({ db, now }: View, memberId: string): Promise<Money> {
  const payments = await clearing(db).all({ memberId, since: addMillis(now, -CLEARING_MILLIS) });
  return payments.reduce((total, { amount }) => total + amount, 0);
}
