import type { Instant, LocalDate } from '../time/dates';
import type { Money } from './money';

/** A correction lowers a charge that was too high; unlike a waiver, it can leave a credit. */
export const LEDGER_KINDS = ['charge', 'payment', 'waiver', 'correction', 'refund'] as const;
export type LedgerKind = (typeof LEDGER_KINDS)[number];

export const CHARGE_CATEGORIES = ['overdue', 'lost', 'damage', 'fee', 'carried_over'] as const;
export type ChargeCategory = (typeof CHARGE_CATEGORIES)[number];

export const PAYMENT_METHODS = ['cash', 'card', 'online', 'other'] as const;
export type PaymentMethod = (typeof PAYMENT_METHODS)[number];

export interface LedgerEntry {
  id: string;
  memberId: string;
  kind: LedgerKind;
  /** Charges and refunds are positive; payments, waivers and corrections are negative. */
  amount: Money;
  category: ChargeCategory | null;
  /** The loan that a charge arose from. */
  loanId: string | null;
  /** The charge that this entry reduces. A payment without one goes to the oldest. */
  chargeId: string | null;
  method: PaymentMethod | null;
  /** The payment's id in an outside system. Each is posted once. */
  reference: string | null;
  note: string | null;
  branchId: string;
  postedAt: Instant;
  /** Revenue is reported by this date. */
  postedOn: LocalDate;
}

/** What is still owed on each charge, oldest first, from a member's whole ledger in order. */
export function outstandingCharges(ledger: readonly LedgerEntry[]): Map<string, Money> {
  const owed = new Map<string, Money>();
  let credit = 0;

  function spendCreditOn(chargeId: string): void {
    const due = owed.get(chargeId) ?? 0;
    const spent = Math.min(due, credit);
    credit -= spent;
    if (spent === due) owed.delete(chargeId);
    else owed.set(chargeId, due - spent);
  }

  for (const entry of ledger) {
    if (entry.kind === 'charge') owed.set(entry.id, entry.amount);
    else credit -= entry.amount;
    if (entry.chargeId) spendCreditOn(entry.chargeId);
    for (const chargeId of owed.keys()) {
      if (credit > 0) spendCreditOn(chargeId);
    }
  }
  return owed;
}

/** The part of a charge that stands, paid or not: what was neither waived nor corrected. */
export function standingAmount(ledger: readonly LedgerEntry[], charge: LedgerEntry): Money {
  return ledger
    .filter((entry) => entry.chargeId === charge.id && entry.kind !== 'payment')
    .reduce((amount, entry) => amount + entry.amount, charge.amount);
}
