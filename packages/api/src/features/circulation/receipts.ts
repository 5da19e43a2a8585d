import { events } from '@carrel/db/schema/journal';
import {
  branchOf,
  refuse,
  type Instant,
  type LocalDate,
  type Money,
  type Policy,
} from '@carrel/domain';
import { asc, inArray } from 'drizzle-orm';
import { z } from 'zod';
import { isStaff, type View } from '../../kernel';
import { auditEntries, type AuditEntry } from '../audit';

export interface Receipt {
  /** The action's number in the audit trail. */
  id: number;
  kind: 'checkout' | 'renewal' | 'return' | 'payment' | 'refund';
  at: Instant;
  branchName: string;
  title: string | null;
  issue: string | null;
  barcode: string | null;
  dueOn: LocalDate | null;
  /** The fine on a return or renewal; what was paid or refunded otherwise. */
  amount: Money;
  /** What is owed after a payment or refund. */
  balance: Money | null;
}

type ReceiptFacts = Pick<Receipt, 'kind' | 'at'> &
  Partial<Omit<Receipt, 'id'>> & { branchId: string | null };

/** Null for a scan that changed nothing. */
export function receiptFor(
  policy: Policy,
  actionId: number | null,
  { branchId, ...facts }: ReceiptFacts,
): Receipt | null {
  if (actionId === null) return null;
  const blank = { title: null, issue: null, barcode: null, dueOn: null, amount: 0, balance: null };
  return { id: actionId, branchName: branchOf(policy, branchId).name, ...blank, ...facts };
}

const KINDS: Record<string, Receipt['kind'] | undefined> = {
  'loan.opened': 'checkout',
  'loan.renewed': 'renewal',
  'loan.returned': 'return',
  'ledger.paid': 'payment',
  'ledger.refunded': 'refund',
};

const eventFigures = z.object({
  dueOn: z.string().nullable().default(null),
  fine: z.number().default(0),
  amount: z.number().optional(),
  balance: z.number().nullable().default(null),
});

function receiptOf(policy: Policy, entry: AuditEntry): Receipt | null {
  const kind = KINDS[entry.type];
  if (!kind) return null;
  const { at, branchId, title, issue, barcode } = entry;
  const { dueOn, fine, amount = fine, balance } = eventFigures.parse(entry.data);
  return receiptFor(policy, entry.seq, {
    kind,
    at,
    branchId,
    title,
    issue,
    barcode,
    dueOn,
    balance,
    amount: Math.abs(amount),
  });
}

export const receiptIdsInput = z.object({ receiptIds: z.array(z.int().min(1)).min(1).max(200) });

/** Receipts made again from the audit trail. A member can have only their own. */
export async function getReceipts(
  { db, policy, actor }: View,
  { receiptIds }: { receiptIds: number[] },
): Promise<(Receipt & { memberId: string | null })[]> {
  const query = {
    where: inArray(events.seq, receiptIds),
    order: asc(events.seq),
    limit: receiptIds.length,
  };
  const receipts = (await auditEntries(db, query))
    .filter(({ memberId }) => isStaff(actor) || (memberId !== null && memberId === actor.memberId))
    .flatMap((entry) => {
      const receipt = receiptOf(policy, entry);
      return receipt ? { ...receipt, memberId: entry.memberId } : [];
    });
  if (receipts.length < new Set(receiptIds).size)
    refuse('RECEIPT_NOT_FOUND', 'There is no such receipt.');
  return receipts;
}
