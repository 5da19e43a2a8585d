import { ledger } from '@carrel/db/schema/ledger';
import {
  CHARGE_CATEGORIES,
  chargeMember,
  correctCharge,
  PAYMENT_METHODS,
  refundCredit,
  refuse,
  takePayment,
  waive,
  type Draft,
  type LedgerEntry,
  type Money,
} from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  branchIdFor,
  command,
  id,
  positiveMoney,
  reason,
  text,
  type Input,
  type Tx,
} from '../../kernel';
import { applyRules, Slice } from '../../records';
import { receiptFor, type Receipt } from '../circulation';

const posting = {
  memberId: id,
  amount: positiveMoney,
  /** The decimal places under which the amount was typed. It is refused if they have changed. */
  currencyDigits: z.int().min(0).max(4).optional(),
  branchId: id.optional(),
};
const method = z.enum(PAYMENT_METHODS).default('cash');
const note = text(500).optional();

export const payInput = command({
  ...posting,
  method,
  note,
  /** By default the payment goes to the oldest charges. */
  chargeId: id.optional(),
  /** The payment's id in another system. Each is posted once. */
  reference: text(200).optional(),
  /** Take more than is owed, and keep the rest as credit. */
  allowCredit: z.boolean().optional(),
});
export const waiveInput = command({ ...posting, reason, chargeId: id.optional() });
export const correctInput = command({ ...posting, reason, chargeId: id });
export const chargeInput = command({
  ...posting,
  note,
  category: z.enum(CHARGE_CATEGORIES).default('fee'),
});
export const refundInput = command({ ...posting, method, note });

export interface Posted {
  entryIds: string[];
  balance: Money;
  receipt: Receipt | null;
}

const RECEIPT_EVENTS = { payment: 'ledger.paid', refund: 'ledger.refunded' } as const;

async function postFor<Command extends z.infer<z.ZodObject<typeof posting>>>(
  tx: Tx,
  input: Command,
  rule: (draft: Draft, command: Command & { branchId: string }) => LedgerEntry | LedgerEntry[],
  kind?: keyof typeof RECEIPT_EVENTS,
): Promise<Posted> {
  const { memberId, amount, currencyDigits } = input;
  if (currencyDigits !== undefined && currencyDigits !== tx.policy.settings.currencyDigits) {
    refuse(
      'CURRENCY_DIGITS_CHANGED',
      'The decimal places have changed, so this was not recorded. Load the page and enter it again.',
    );
  }
  const branchId = branchIdFor(tx.policy, tx.actor, input.branchId);
  const { result, actionId } = await applyRules(
    tx,
    await new Slice(tx.db).addLedgerOf(memberId),
    (draft) => ({
      entryIds: [rule(draft, { ...input, branchId })].flat().map((entry) => entry.id),
      balance: draft.members.get(memberId).balance,
    }),
    { action: kind && RECEIPT_EVENTS[kind] },
  );
  const figures = { at: tx.now, branchId, amount, balance: result.balance };
  return {
    ...result,
    receipt: kind ? receiptFor(tx.policy, actionId, { kind, ...figures }) : null,
  };
}

export async function pay(tx: Tx, input: Input<typeof payInput>): Promise<Posted> {
  const { reference } = input;
  if (
    reference &&
    (await tx.db.select().from(ledger).where(eq(ledger.reference, reference)).get())
  ) {
    refuse('PAYMENT_ALREADY_POSTED', 'A payment with that reference is in the ledger already.');
  }
  return postFor(tx, input, takePayment, 'payment');
}

export function waiveDebt(tx: Tx, input: Input<typeof waiveInput>): Promise<Posted> {
  return postFor(tx, input, waive);
}

export function correct(tx: Tx, input: Input<typeof correctInput>): Promise<Posted> {
  return postFor(tx, input, correctCharge);
}

export function charge(tx: Tx, input: Input<typeof chargeInput>): Promise<Posted> {
  return postFor(tx, input, chargeMember);
}

export function refund(tx: Tx, input: Input<typeof refundInput>): Promise<Posted> {
  return postFor(tx, input, refundCredit, 'refund');
}
