import { onlinePayments } from '@carrel/db/schema/payments';
import { parseMoney, takePayment } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { CheckoutReport, Tx } from '../../kernel';
import { applyRules, Slice } from '../../records';

export type OnlinePayment = typeof onlinePayments.$inferSelect;

async function postToLedger(tx: Tx, payment: OnlinePayment, report: CheckoutReport): Promise<void> {
  const { memberId } = payment;
  const amount = parseMoney(report.amount, tx.policy.settings);
  if (report.currency !== tx.policy.settings.currency || amount === null) {
    throw new Error(
      `Stripe took ${report.amount} ${report.currency} in ${report.sessionId}, which the ledger cannot hold.`,
    );
  }
  const branchId =
    (tx.policy.branches.find(({ id }) => id === payment.branchId) ?? tx.policy.branches[0])?.id ??
    '';
  const slice = await new Slice(tx.db).addLedgerOf(memberId);
  await applyRules(tx, slice, (draft) =>
    // The money has been taken, so what is no longer owed becomes credit.
    takePayment(draft, {
      memberId,
      branchId,
      amount,
      method: 'online',
      reference: report.sessionId,
      allowCredit: true,
    }),
  );
}

/** Reports come any number of times and in any order, so a payment only ever moves down this list. */
const PROGRESS: OnlinePayment['state'][] = ['open', 'expired', 'processing', 'failed', 'paid'];

/** The same Stripe account may sell other things, or serve another library. */
function isForThisLibrary({ library }: Tx, { returnUrl }: CheckoutReport): boolean {
  return returnUrl?.startsWith(`${library.services.payments?.publicUrl}/paid?`) ?? false;
}

/** Acts on what the provider says. It throws rather than let money go unposted. */
export async function settlePayment(tx: Tx, report: CheckoutReport): Promise<void> {
  const { state, sessionId } = report;
  const isThis = eq(onlinePayments.id, report.paymentId);
  const payment = await tx.db.select().from(onlinePayments).where(isThis).get();
  if (!payment && state === 'paid' && isForThisLibrary(tx, report)) {
    throw new Error(
      `Stripe took ${report.amount} ${report.currency} in ${sessionId}, of which this library has no record. ` +
        'Find the payer in Stripe and record it at the desk.',
    );
  }
  // A report can overtake the saving of its session's id.
  if (!payment || (payment.sessionId ?? sessionId) !== sessionId) return;
  if (PROGRESS.indexOf(state) <= PROGRESS.indexOf(payment.state)) return;
  if (state === 'paid') await postToLedger(tx, payment, report);
  await tx.db.update(onlinePayments).set({ state, sessionId }).where(isThis);

  const news = { memberId: payment.memberId, data: { amount: payment.amount } };
  if (state === 'processing') await tx.emit({ type: 'payment.began_clearing', ...news });
  if (state === 'failed') await tx.emit({ type: 'payment.failed', ...news });
}
