import { onlinePayments } from '@carrel/db/schema/payments';
import type { Money } from '@carrel/domain';
import { and, eq } from 'drizzle-orm';
import { systemActor, transact, type Library, type PaymentGateway, type View } from '../../kernel';
import { amountProcessing, requireMember } from '../../records';
import { settlePayment, type OnlinePayment } from './settle-payment';

// not translated: a company’s name
export const PROVIDER = systemActor('Stripe');

export interface Payable {
  /** The balance, less what is processing. */
  payable: Money;
  processing: Money;
  openPages: OnlinePayment[];
  /** What the open pages ask for together. */
  asked: Money;
}

export async function payableBy(view: View, memberId: string): Promise<Payable> {
  const { balance } = await requireMember(view.db, memberId);
  const processing = await amountProcessing(view, memberId);
  const openPages = await view.db
    .select()
    .from(onlinePayments)
    .where(and(eq(onlinePayments.memberId, memberId), eq(onlinePayments.state, 'open')));
  const asked = openPages.reduce((total, { amount }) => total + amount, 0);
  return { payable: Math.max(0, balance - processing), processing, openPages, asked };
}

/** Makes sure that nobody can pay on this page any more, and records it if somebody just has. */
export async function closePage(
  library: Library,
  gateway: PaymentGateway,
  { id, sessionId }: Pick<OnlinePayment, 'id' | 'sessionId'>,
): Promise<void> {
  const report = sessionId === null ? null : await gateway.closeCheckout(sessionId);
  await transact(library, PROVIDER, async (tx) => {
    if (report) return settlePayment(tx, report);
    // If its session has been saved meanwhile, its address has been given out, so it stays open.
    const isThis = eq(onlinePayments.id, id);
    const now = await tx.db.select().from(onlinePayments).where(isThis).get();
    if (now?.state !== 'open' || now.sessionId !== sessionId) return;
    await tx.db.update(onlinePayments).set({ state: 'expired' }).where(isThis);
  });
}
