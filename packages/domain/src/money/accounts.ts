import type { Draft } from '../decision/draft';
import { refuse } from '../decision/refusal';
import { say } from '../text/sentences';
import {
  outstandingCharges,
  standingAmount,
  type ChargeCategory,
  type LedgerEntry,
  type PaymentMethod,
} from './ledger';
import { formatMoney, type Money } from './money';
import { post, postCorrection } from './post';

interface AccountCommand {
  memberId: string;
  branchId: string;
  amount: Money;
}

function requireAtMost(
  draft: Draft,
  amount: Money,
  most: Money,
  what: 'debt' | 'charge' | 'credit',
): void {
  if (amount <= most) return;
  const { settings } = draft.policy;
  const limit = Math.max(0, most);
  const shown = formatMoney(limit, settings, settings.locale);
  const message = say(
    'That is more than {what, select, debt {is owed} charge {the charge} other {the credit on this account}}. Enter {amount} or less.',
    { what, amount: shown },
  );
  refuse('AMOUNT_TOO_HIGH', message, { limit });
}

function chargeOf(draft: Draft, memberId: string, chargeId: string): LedgerEntry {
  const charge = draft.ledgerOf(memberId).find(({ id }) => id === chargeId);
  if (charge?.kind === 'charge') return charge;
  return refuse('CHARGE_NOT_FOUND', 'This account has no such charge.');
}

export function chargeMember(
  draft: Draft,
  command: AccountCommand & { category: ChargeCategory; note?: string },
): LedgerEntry {
  if (draft.members.get(command.memberId).status === 'closed') {
    refuse('MEMBER_CLOSED', 'This account is closed. Reopen it first.');
  }
  return post(draft, { ...command, kind: 'charge' });
}

export interface PaymentCommand extends AccountCommand {
  method: PaymentMethod;
  chargeId?: string;
  reference?: string;
  note?: string;
  /** Take more than is owed and keep the rest as credit. */
  allowCredit?: boolean;
}

export function takePayment(draft: Draft, command: PaymentCommand): LedgerEntry {
  const { memberId, amount, chargeId } = command;
  if (chargeId) chargeOf(draft, memberId, chargeId);
  if (!command.allowCredit) {
    requireAtMost(draft, amount, draft.members.get(memberId).balance, 'debt');
  }
  return post(draft, { ...command, kind: 'payment', amount: -amount });
}

/** Forgives what is still owed, on one charge or on the oldest. One entry for each charge. */
export function waive(
  draft: Draft,
  command: AccountCommand & { chargeId?: string; reason: string },
): LedgerEntry[] {
  const { memberId, branchId, reason: note } = command;
  if (command.chargeId) chargeOf(draft, memberId, command.chargeId);
  const owed = [...outstandingCharges(draft.ledgerOf(memberId))].filter(
    ([chargeId]) => chargeId === (command.chargeId ?? chargeId),
  );
  const total = owed.reduce((sum, [, amount]) => sum + amount, 0);
  requireAtMost(draft, command.amount, total, 'debt');

  const entries: LedgerEntry[] = [];
  let left = command.amount;
  for (const [chargeId, due] of owed) {
    const amount = Math.min(left, due);
    if (amount === 0) break;
    const { category } = draft.ledger.get(chargeId);
    const posting = { memberId, branchId, chargeId, category, note };
    entries.push(post(draft, { ...posting, kind: 'waiver', amount: -amount }));
    left -= amount;
  }
  return entries;
}

/** Lowers a charge that was too high. If it was paid, the member is left with a credit. */
export function correctCharge(
  draft: Draft,
  command: { memberId: string; chargeId: string; amount: Money; reason: string },
): LedgerEntry {
  const charge = chargeOf(draft, command.memberId, command.chargeId);
  const standing = standingAmount(draft.ledgerOf(command.memberId), charge);
  requireAtMost(draft, command.amount, standing, 'charge');
  return postCorrection(draft, charge, command.amount, command.reason);
}

/** Pays out credit. */
export function refundCredit(
  draft: Draft,
  command: AccountCommand & { method: PaymentMethod; note?: string },
): LedgerEntry {
  const credit = -draft.members.get(command.memberId).balance;
  requireAtMost(draft, command.amount, credit, 'credit');
  return post(draft, { ...command, kind: 'refund' });
}
