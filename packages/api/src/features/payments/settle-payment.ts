import { onlinePayments } from '@carrel/db/schema/payments';
import { parseMoney, takePayment } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { CheckoutReport, Tx } from '../../kernel';
import { applyRules, Slice } from '../../records';
import type { OnlinePayment } from './start-payment';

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

/** Acts on a verified webhook. Reports come any number of times and in any order. */
export async function settlePayment(tx: Tx, report: CheckoutReport): Promise<void> {
  const isThis = eq(onlinePayments.id, report.paymentId);
  const payment = await tx.db.select().from(onlinePayments).where(isThis).get();
  // The same Stripe account may sell other things.
  if (!payment || payment.sessionId !== report.sessionId || payment.state === 'paid') return;
  if (report.state === 'processing' && payment.state !== 'open') return;
  if (report.state === 'paid') await postToLedger(tx, payment, report);
  await tx.db.update(onlinePayments).set({ state: report.state }).where(isThis);
}
