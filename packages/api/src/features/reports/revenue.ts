import { ledger } from '@carrel/db/schema/ledger';
import { PAYMENT_METHODS, type LedgerKind, type Money, type PaymentMethod } from '@carrel/domain';
import { and, between, sql } from 'drizzle-orm';
import { equalsIfGiven, type View } from '../../kernel';
import { periodsOf, sumOf, type OverTime, type OverTimeInput, type Period } from './periods';

/** All but `revenue` are positive. */
export interface Takings {
  charged: Money;
  paid: Money;
  refunded: Money;
  waived: Money;
  corrected: Money;
  /** Paid less refunded, by the day of the payment and not of the fine. */
  revenue: Money;
}

interface Sum {
  kind: LedgerKind;
  method: PaymentMethod | null;
  amount: Money;
}

function takingsOf(sums: Sum[]): Takings {
  const total = (kind: LedgerKind): Money =>
    Math.abs(sumOf(sums, (sum) => (sum.kind === kind ? sum.amount : 0)));
  const [paid, refunded] = [total('payment'), total('refund')];
  return {
    charged: total('charge'),
    paid,
    refunded,
    waived: total('waiver'),
    corrected: total('correction'),
    revenue: paid - refunded,
  };
}

export async function revenueOverTime(
  { db }: View,
  input: OverTimeInput,
): Promise<OverTime<Takings> & { byMethod: { method: PaymentMethod; revenue: Money }[] }> {
  const { interval, periods: spans } = periodsOf(input);
  const periods: (Period & Takings)[] = [];
  const all: Sum[] = [];
  for (const span of spans) {
    const sums = await db
      .select({
        kind: ledger.kind,
        method: ledger.method,
        amount: sql<Money>`sum(${ledger.amount})`,
      })
      .from(ledger)
      .where(
        and(
          between(ledger.postedOn, span.from, span.to),
          equalsIfGiven(ledger.branchId, input.branchId),
        ),
      )
      .groupBy(ledger.kind, ledger.method);
    all.push(...sums);
    periods.push({ ...span, ...takingsOf(sums) });
  }
  const byMethod = PAYMENT_METHODS.map((method) => ({
    method,
    revenue: takingsOf(all.filter((sum) => sum.method === method)).revenue,
  }));
  return { interval, periods, totals: takingsOf(all), byMethod };
}
