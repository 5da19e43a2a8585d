import { onlinePayments } from '@carrel/db/schema/payments';
import { addMillis, DAY, HOUR, MINUTE, Refused } from '@carrel/domain';
import { and, eq, gt, inArray } from 'drizzle-orm';
import { transact, viewOf, type Library, type PaymentGateway } from '../../kernel';
import { closePage, payableBy, PROVIDER } from './open-pages';
import { settlePayment, type OnlinePayment } from './settle-payment';
import { PAGE_LIFE_MILLIS } from './start-payment';

const FOLLOWED_MILLIS = 90 * DAY;
const ASK_EVERY_MILLIS = 6 * HOUR;
/** Time for the provider's own word that a page has expired. */
const GRACE_MILLIS = 5 * MINUTE;

async function review(
  library: Library,
  gateway: PaymentGateway,
  payment: OnlinePayment,
): Promise<void> {
  const view = await viewOf(library, PROVIDER);
  const { id, memberId, state, sessionId, createdAt, checkedAt } = payment;
  if (state === 'open') {
    const { payable, asked } = await payableBy(view, memberId);
    const isLate = addMillis(createdAt, PAGE_LIFE_MILLIS + GRACE_MILLIS) <= view.now;
    const asksTooMuch = asked > gateway.roundUp(payable, view.policy.settings);
    if (isLate || asksTooMuch) await closePage(library, gateway, payment);
    return;
  }
  if (sessionId === null || addMillis(checkedAt ?? createdAt, ASK_EVERY_MILLIS) > view.now) return;
  const report = await gateway.readCheckout(sessionId);
  await transact(library, PROVIDER, async (tx) => {
    if (report) await settlePayment(tx, report);
    await tx.db.update(onlinePayments).set({ checkedAt: tx.now }).where(eq(onlinePayments.id, id));
  });
}

/** Closes pages for debts that were settled another way, and asks after payments that are silent. */
export async function reviewPayments(library: Library, signal?: AbortSignal): Promise<void> {
  const gateway = library.services.payments?.gateway;
  if (!gateway) return;
  const isUnsettled = and(
    inArray(onlinePayments.state, ['open', 'processing']),
    gt(onlinePayments.createdAt, addMillis(library.clock(), -FOLLOWED_MILLIS)),
  );
  const unsettled = await library.database.read
    .select()
    .from(onlinePayments)
    .where(isUnsettled)
    .orderBy(onlinePayments.createdAt);
  for (const payment of unsettled) {
    if (signal?.aborted) return;
    await review(library, gateway, payment).catch((err: unknown) => {
      // The gateway has logged why it refused. One payment's trouble must not hold up the rest.
      if (!(err instanceof Refused)) library.log.error({ err }, 'A payment could not be reviewed');
    });
  }
}
