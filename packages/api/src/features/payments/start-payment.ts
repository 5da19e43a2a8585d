import { randomBytes } from 'node:crypto';
import { onlinePayments } from '@carrel/db/schema/payments';
import { addMillis, formatMoney, HOUR, refuse, say, type Money } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import {
  command,
  id,
  positiveMoney,
  transactOnce,
  viewOf,
  type Call,
  type Input,
  type PaymentGateway,
  type Tx,
  type View,
} from '../../kernel';
import { memberInQuestion } from '../../records';

export type OnlinePayment = typeof onlinePayments.$inferSelect;

/** Without an amount, all that is owed. */
export const startPaymentInput = command({
  memberId: id.optional(),
  amount: positiveMoney.optional(),
}).prefault({});

async function recordIntent(
  tx: Tx,
  gateway: PaymentGateway,
  input: Input<typeof startPaymentInput>,
): Promise<OnlinePayment> {
  const { settings } = tx.policy;
  const { id: memberId, balance, homeBranchId } = await memberInQuestion(tx, input.memberId);
  const { amount = balance } = input;
  if (balance <= 0) refuse('NOTHING_OWED', 'There is nothing to pay.');
  if (amount > balance) {
    refuse(
      'AMOUNT_TOO_HIGH',
      say(
        'That is more than {what, select, debt {is owed} charge {the charge} other {the credit on this account}}. Enter {amount} or less.',
        { what: 'debt', amount: formatMoney(balance, settings, settings.locale) },
      ),
      { limit: balance },
    );
  }
  const payment: OnlinePayment = {
    // Whoever holds this id may ask how the payment went, so it cannot be guessed.
    id: randomBytes(16).toString('hex'),
    memberId,
    branchId: tx.actor.branchId ?? homeBranchId,
    amount: gateway.roundUp(amount, settings),
    currency: settings.currency,
    state: 'open',
    sessionId: null,
    createdAt: tx.now,
  };
  await tx.db.insert(onlinePayments).values(payment);
  return payment;
}

/** Opens the provider's page. Nothing reaches the ledger until its webhook says that money came. */
export async function startPayment({
  ctx: { library, actor },
  input: { requestId, ...input },
  path,
}: Call<Input<typeof startPaymentInput> & { requestId?: string }>): Promise<{
  paymentId: string;
  url: string;
  amount: Money;
}> {
  const service =
    library.services.payments ??
    refuse('PAY_AT_DESK', 'This library does not take payments online. Please pay at the desk.');
  const {
    id: paymentId,
    amount,
    createdAt,
  } = await transactOnce(library, actor, { procedure: path, requestId }, (tx) =>
    recordIntent(tx, service.gateway, input),
  );
  const { policy } = await viewOf(library, actor);
  const { sessionId, url } = await service.gateway.openCheckout({
    paymentId,
    amount,
    unit: policy.settings,
    description: policy.settings.name,
    returnUrl: `${service.publicUrl}/paid?payment=${paymentId}`,
    cancelUrl: `${service.publicUrl}/account`,
    expiresAt: addMillis(createdAt, HOUR),
  });
  await library.database.write(async (db) =>
    db.update(onlinePayments).set({ sessionId }).where(eq(onlinePayments.id, paymentId)),
  );
  return { paymentId, url, amount };
}

export async function paymentStatus(
  { db }: View,
  { paymentId }: { paymentId: string },
): Promise<Pick<OnlinePayment, 'state' | 'amount'>> {
  const { state, amount } = onlinePayments;
  const payment = await db
    .select({ state, amount })
    .from(onlinePayments)
    .where(eq(onlinePayments.id, paymentId))
    .get();
  return payment ?? refuse('PAYMENT_NOT_FOUND', 'There is no such payment.');
}
