import { phrase, withIssue } from '@carrel/domain';
import type { ReceiptLine } from '@carrel/ui';
import type { Receipt } from '../../shell/session';
import type { Wording } from '../../shell/wording';
import type { VisitState } from './machine/state';

const DONE: Record<Receipt['kind'], string> = {
  checkout: phrase('Borrowed'),
  renewal: phrase('Renewed'),
  return: phrase('Returned'),
  payment: phrase('Paid'),
  refund: phrase('Refunded'),
};

/** What was done in a visit, and what was only saved for later. It names nobody. */
export function receiptLines(
  { receipts, scans }: Pick<VisitState, 'receipts' | 'scans'>,
  { t, date, money }: Wording,
): ReceiptLine[] {
  const confirmed = receipts.map(({ kind, title, issue, barcode, dueOn, amount }) => ({
    title: withIssue(title ?? '', issue),
    details: [
      [t(DONE[kind]), barcode].filter(Boolean).join(' · '),
      ...(dueOn ? [t('Due {date}', { date: date(dueOn) })] : []),
      ...(amount > 0 ? [t('Fine: {amount}', { amount: money(amount) })] : []),
    ],
  }));
  const queued = scans
    .filter(({ outcome }) => outcome.state === 'queued')
    .toReversed()
    .map(({ kind, barcode }) => ({
      title: t('Item {barcode}', { barcode }),
      details: [t(kind === 'checkout' ? 'Borrowed' : 'Returned'), t('Not yet confirmed')],
    }));
  return [...confirmed, ...queued];
}
