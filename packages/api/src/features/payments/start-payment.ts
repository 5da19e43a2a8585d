import { randomBytes } from 'node:crypto';
import { onlinePayments } from '@carrel/db/schema/payments';
import { addMillis, formatMoney, HOUR, refuse, say, type Money } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import {
  command,
  id,
  memberIdFor,
  positiveMoney,
  prepareAndTransactOnce,
  Turns,
  viewOf,
  type Call,
  type Input,
  type PaymentGateway,
  type PaymentService,
  type Tx,
  type View,
} from '../../kernel';
import { memberInQuestion } from '../../records';
import { closePage, payableBy, type Payable } from './open-pages';
import type { OnlinePayment } from './settle-payment';

export const PAGE_LIFE_MILLIS = HOUR;

/** Without an amount, all that is owed and not already on its way. */
export const startPaymentInput = command({
  memberId: id.optional(),
  amount: positiveMoney.optional(),
}).prefault({});

type Order = Input<typeof startPaymentInput>;

interface StartedPayment {
  paymentId: string;
  url: string;
  amount: Money;
}

const sameMember = new Turns(1);

function refuseSecondPage(): never {
  return refuse(
    'PAYMENT_STARTED_ELSEWHERE',
    'Another payment page has just been opened for this account. Use that one, or try again.',
  );
}

function requirePayable({ policy }: View, { payable, processing }: Payable, amount: Money): void {
  const written = (money: Money): string =>
    formatMoney(money, policy.settings, policy.settings.locale);
  if (payable === 0 && processing > 0) {
    refuse(
      'PAYMENT_PROCESSING',
      say('A payment of {amount} is still clearing at the bank. There is no more to pay.', {
        amount: written(processing),
      }),
      { processing },
    );
  }
  if (payable === 0) refuse('NOTHING_OWED', 'There is nothing to pay.');
  if (amount > payable) {
    refuse(
      'AMOUNT_TOO_HIGH',
      say(
        'That is more than {what, select, debt {is owed} charge {the charge} other {the credit on this account}}. Enter {amount} or less.',
        { what: 'debt', amount: written(payable) },
      ),
      { limit: payable },
    );
  }
}

/** Closes the member's open pages if, with the new one, they would ask for more than is owed. */
async function makeRoom(view: View, gateway: PaymentGateway, order: Order): Promise<void> {
  const { id: memberId } = await memberInQuestion(view, order.memberId);
  const { payable, asked, openPages } = await payableBy(view, memberId);
  const { amount = payable } = order;
  if (amount > payable || asked + amount <= payable) return;
  for (const page of openPages) await closePage(view.library, gateway, page);
}

async function recordIntent(
  tx: Tx,
  gateway: PaymentGateway,
  order: Order,
): Promise<{ id: string }> {
  const { settings } = tx.policy;
  const { id: memberId, homeBranchId } = await memberInQuestion(tx, order.memberId);
  const owing = await payableBy(tx, memberId);
  const { amount = owing.payable } = order;
  requirePayable(tx, owing, amount);
  if (owing.asked + amount > owing.payable) refuseSecondPage();
  // Whoever holds this id may ask how the payment went, so it cannot be guessed.
  const paymentId = randomBytes(16).toString('hex');
  await tx.db.insert(onlinePayments).values({
    id: paymentId,
    memberId,
    branchId: tx.actor.branchId ?? homeBranchId,
    amount: gateway.roundUp(amount, settings),
    currency: settings.currency,
    state: 'open',
    createdAt: tx.now,
  });
  return { id: paymentId };
}

async function requirePayment(db: View['db'], paymentId: string): Promise<OnlinePayment> {
  const isThis = eq(onlinePayments.id, paymentId);
  const payment = await db.select().from(onlinePayments).where(isThis).get();
  return payment ?? refuse('PAYMENT_NOT_FOUND', 'There is no such payment.');
}

async function openPage(
  { library, policy }: View,
  { gateway, publicUrl }: PaymentService,
  { id: paymentId, amount, createdAt }: OnlinePayment,
): Promise<string> {
  const { sessionId, url } = await gateway.openCheckout({
    paymentId,
    amount,
    unit: policy.settings,
    description: policy.settings.name,
    returnUrl: `${publicUrl}/paid?payment=${paymentId}`,
    cancelUrl: `${publicUrl}/account`,
    expiresAt: addMillis(createdAt, PAGE_LIFE_MILLIS),
  });
  await library.database.write(async (db) => {
    // Another server closed it meanwhile. Nobody is given its address, so nobody can pay on it.
    const payment = await requirePayment(db, paymentId);
    if (payment.state === 'expired' && payment.sessionId === null) refuseSecondPage();
    await db.update(onlinePayments).set({ sessionId, url }).where(eq(onlinePayments.id, paymentId));
  });
  return url;
}

/** Opens the provider's page. Nothing reaches the ledger until the provider says that money came. */
export async function startPayment({
  ctx: { library, actor },
  input,
  path,
}: Call<Order & { requestId?: string }>): Promise<StartedPayment> {
  const service =
    library.services.payments ??
    refuse('PAY_AT_DESK', 'This library does not take payments online. Please pay at the desk.');
  const request = { procedure: path, requestId: input.requestId, input };
  return sameMember.take(library, memberIdFor(actor, input.memberId), async () => {
    const view = await viewOf(library, actor);
    const { id: paymentId } = await prepareAndTransactOnce(library, actor, request, async () => {
      await makeRoom(view, service.gateway, input);
      return (tx) => recordIntent(tx, service.gateway, input);
    });
    const payment = await requirePayment(view.db, paymentId);
    const url = payment.url ?? (await openPage(view, service, payment));
    return { paymentId, url, amount: payment.amount };
  });
}

export async function paymentStatus(
  { db }: View,
  { paymentId }: { paymentId: string },
): Promise<Pick<OnlinePayment, 'state' | 'amount'>> {
  const { state, amount } = await requirePayment(db, paymentId);
  return { state, amount };
}
